Shader "Twins/glass"
{
    Properties
    {
        _Values ("Ratio, power", Vector) = (0.67, 1.5, 0, 0)
        _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "twin.cginc"

            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = normalize(UnityWorldSpaceViewDir(i.world));
                half3 through = texCUBE(_Cubemap, refract(-V, N, _Values.x)).rgb;
                half3 mirrored = texCUBE(_Cubemap, reflect(-V, N)).rgb;
                return half4(lerp(through, mirrored, pow(1 - saturate(dot(N, V)), _Values.y)), 1);
            }
            ENDCG
        }
    }
}
