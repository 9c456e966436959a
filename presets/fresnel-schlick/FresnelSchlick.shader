// Schlick's curve for how much light a surface reflects.
Shader "Shaderpot/Fresnel, Schlick"
{
    Properties
    {
        _FresnelScale ("F0, head on", Range(0, 1)) = 0.2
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

            float _FresnelScale;
            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                float F0 = _FresnelScale;
                float F = F0 + (1 - F0) * pow(1 - saturate(dot(N, V)), 5);
                return half4(texCUBE(_Cubemap, reflect(-V, N)).rgb * F, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
