// Clear glass: the sky, seen along the ray that Snell's law bends.
Shader "Shaderpot/Refraction"
{
    Properties
    {
        _RefractRatio ("Ratio", Range(0.3, 1.5)) = 0.67
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Shaderpot.cginc"

            float _RefractRatio;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                float3 T = refract(-V, N, _RefractRatio);
                // No ray gets through: total internal reflection.
                if (!any(T))
                    T = reflect(-V, N);
                return half4(texCUBE(_Cubemap, T).rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
