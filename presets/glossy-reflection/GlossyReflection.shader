// Rough metal: each mipmap of the probe is the sky, blurred further.
Shader "Shaderpot/Glossy Reflection"
{
    Properties
    {
        _Roughness ("Roughness", Range(0, 1)) = 0.22
        _Tint ("Tint", Color) = (1, 1, 1, 1)
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Shaderpot.cginc"

            float _Roughness;
            half4 _Tint;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 R = reflect(-ToEye(i.world), N);
                return half4(GlossyProbe(R, _Roughness) * _Tint.rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
