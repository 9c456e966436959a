// A perfect mirror: the sky, seen along the reflected ray.
Shader "Shaderpot/Reflection"
{
    Properties
    {
        _Tint ("Tint", Color) = (1, 1, 1, 1)
        _Blur ("Blur", Range(0, 8)) = 0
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

            half4 _Tint;
            float _Blur;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                float3 R = 2 * dot(N, V) * N - V;
                half3 sky = texCUBEbias(_Cubemap, float4(R, _Blur)).rgb;
                return half4(sky * _Tint.rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
