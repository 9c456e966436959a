// Glossy paint: diffuse light, blended to a reflection by Schlick's curve.
Shader "Shaderpot/Fresnel paint"
{
    Properties
    {
        _Color ("Colour", Color) = (0.75, 0.06, 0.04, 1)
        _FresnelScale ("F0, head on", Range(0, 1)) = 0.15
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
            float _FresnelScale;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                half3 diffuse = Diffuse(N, _Color.rgb);
                half3 mirrored = texCUBE(_Cubemap, reflect(-V, N)).rgb;
                float F = _FresnelScale + (1 - _FresnelScale) * pow(Grazing(N, V), 5);
                return Shaded(i, lerp(diffuse, mirrored, F));
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
