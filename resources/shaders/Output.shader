// Copies the finished picture and encodes it as sRGB. _Argument.x turns it upside down, and _Argument.y maps its tones.
// As on Unity's screen, alpha is dropped.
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

            // The same curve as toneMapped() in core/assets/image/pixels.cpp.
            float3 toneMapped(float3 light)
            {
                const float knee = 0.7;
                const float room = 1 - knee;
                float peak = max(light.r, max(light.g, light.b));
                float mapped = 1 - room * room / (peak - knee + room);
                return peak <= knee ? light : lerp(mapped, light * (mapped / peak), 1 / (1 + 0.15 * (peak - mapped)));
            }

            half4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                half3 color = pictureAt(float2(uv.x, _Argument.x ? 1 - uv.y : uv.y), 0).rgb;
                #ifdef UNITY_COLORSPACE_GAMMA
                if (_Argument.y)
                    color = shaderpot_Encoded(toneMapped(shaderpot_Decoded(min(color, 1e4))));
                #else
                color = shaderpot_Encoded(saturate(_Argument.y ? toneMapped(min(color, 1e5)) : color));
                #endif
                return half4(color, 1);
            }
            ENDCG
        }
    }
}
