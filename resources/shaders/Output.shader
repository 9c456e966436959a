// Copies the finished scene, upside down if _Argument.x says so. As on Unity's screen, alpha is dropped.
Shader "Shaderpot/Output"
{
    SubShader
    {
        Pass
        {
            Cull Off ZWrite Off ZTest Always
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"
            #include "Picture.cginc"

            half4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                half3 color = pictureAt(float2(uv.x, _Argument.x ? 1 - uv.y : uv.y), 0).rgb;
                #ifndef UNITY_COLORSPACE_GAMMA
                color = LinearToGammaSpace(saturate(color));
                #endif
                return half4(color, 1);
            }
            ENDCG
        }
    }
}
