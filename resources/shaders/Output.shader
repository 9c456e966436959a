// Copies the finished scene to the screen or to an image. As on Unity's screen, alpha is dropped.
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

            sampler2D _Picture;
            float _Flips;

            float4 vert(float4 corner : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION
            {
                uv.y = _Flips ? 1 - uv.y : uv.y;
                return float4(2 * corner.xy, 0, 1);
            }

            half4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                half3 color = tex2Dlod(_Picture, float4(uv, 0, 0)).rgb;
                #ifndef UNITY_COLORSPACE_GAMMA
                color = LinearToGammaSpace(saturate(color));
                #endif
                return half4(color, 1);
            }
            ENDCG
        }
    }
}
