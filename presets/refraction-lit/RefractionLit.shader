// Tinted, cloudy glass, with light and shadow.
Shader "Shaderpot/Lit refraction"
{
    Properties
    {
        _Color ("Colour", Color) = (0.35, 0.8, 0.6, 1)
        _RefractColor ("Tint", Color) = (0.6, 1, 0.85, 1)
        _RefractAmount ("Amount", Range(0, 1)) = 0.75
        _RefractRatio ("Ratio", Range(0.3, 1.5)) = 0.67
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #pragma multi_compile_fwdbase
            #include "Shaderpot.cginc"

            half4 _Color;
            half4 _RefractColor;
            float _RefractAmount;
            float _RefractRatio;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                half3 diffuse = Diffuse(N, _Color.rgb);
                float3 T = RefractOrReflect(N, V, _RefractRatio);
                half3 through = texCUBE(_Cubemap, T).rgb * _RefractColor.rgb;
                return Shaded(i, lerp(diffuse, through, _RefractAmount));
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
