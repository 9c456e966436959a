// A tinted mirror over diffuse paint, with light and shadow.
Shader "Shaderpot/Lit reflection"
{
    Properties
    {
        _Color ("Colour", Color) = (0.8, 0.5, 0.12, 1)
        _ReflectColor ("Tint", Color) = (1, 0.8, 0.42, 1)
        _ReflectAmount ("Amount", Range(0, 1)) = 0.7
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
            half4 _ReflectColor;
            float _ReflectAmount;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                half3 diffuse = Diffuse(N, _Color.rgb);
                half3 mirrored = texCUBE(_Cubemap, reflect(-V, N)).rgb * _ReflectColor.rgb;
                return Shaded(i, lerp(diffuse, mirrored, _ReflectAmount));
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
