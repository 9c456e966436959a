// Glass that is clear head on, and a mirror at its outline.
Shader "Shaderpot/Fresnel glass"
{
    Properties
    {
        _RefractRatio ("Ratio", Range(0.3, 1.5)) = 0.67
        _FresnelPower ("Fresnel power", Range(0.1, 8)) = 1.5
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
            float _FresnelPower;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                half3 through = texCUBE(_Cubemap, RefractOrReflect(N, V, _RefractRatio)).rgb;
                half3 mirrored = texCUBE(_Cubemap, reflect(-V, N)).rgb;
                float F = pow(1 - saturate(dot(N, V)), _FresnelPower);
                return half4(lerp(through, mirrored, F), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
