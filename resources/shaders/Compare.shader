// Shows _Frozen to the left of the divider at _Argument.y, and _Picture to its right. If _Argument.z is above 0, it shows
// their difference multiplied by that instead. If _Argument.x is set, the result is turned upside down.
Shader "Shaderpot/Compare"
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

            sampler2D _Frozen;

            half4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                float2 place = float2(uv.x, _Argument.x ? 1 - uv.y : uv.y);
                half3 a = tex2Dlod(_Frozen, float4(place, 0, 0)).rgb;
                half3 b = pictureAt(place, 0).rgb;
                if (_Argument.z > 0)
                    return half4(abs(a - b) * _Argument.z, 1);

                // A line with a grip in its middle, outlined so that it shows on anything.
                float2 pixels = (uv - float2(_Argument.y, 0.5)) * _Picture_TexelSize.zw;
                float size = max(1, _Picture_TexelSize.w / 800);
                float distance = min(abs(pixels.x) - 0.7 * size, length(float2(pixels.x, max(abs(pixels.y) - 14 * size, 0))) - 4 * size);
                half3 color = (pixels.x < 0 ? a : b) * lerp(0.35, 1, saturate(distance - size));
                return half4(lerp(1, color, saturate(distance + 0.5)), 1);
            }
            ENDCG
        }
    }
}
