// A Fresnel curve with three knobs, to be tuned by eye.
Shader "Shaderpot/Fresnel, by eye"
{
    Properties
    {
        _Color ("Colour", Color) = (0.04, 0.25, 0.3, 1)
        _Bias ("Bias", Range(-1, 1)) = 0.1
        _Scale ("Scale", Range(0, 4)) = 1.3
        _Power ("Power", Range(0.1, 8)) = 2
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
            float _Bias;
            float _Scale;
            float _Power;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                half3 diffuse = Diffuse(N, _Color.rgb);
                half3 mirrored = texCUBE(_Cubemap, reflect(-V, N)).rgb;
                float F = saturate(_Bias + _Scale * pow(Grazing(N, V), _Power));
                return Shaded(i, lerp(diffuse, mirrored, F));
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
