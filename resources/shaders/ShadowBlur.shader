// A Gaussian of nine texels along _Argument.xy. A lookup between two texels weighs both.
Shader "Shaderpot/Shadow Blur"
{
    SubShader
    {
        Pass
        {
            Cull Off ZWrite Off ZTest Always
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Picture.cginc"

            float4 pairAt(float2 uv, float distance)
            {
                return pictureAt(uv, distance * _Argument.xy) + pictureAt(uv, -distance * _Argument.xy);
            }

            float4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                return 0.204 * pictureAt(uv, 0) + 0.304 * pairAt(uv, 1.407) + 0.094 * pairAt(uv, 3.294);
            }
            ENDCG
        }
    }
}
