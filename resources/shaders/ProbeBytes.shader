// OpenGL reads back bytes only. This spreads each pixel over four, which hold the bits of its four floats.
Shader "Shaderpot/Probe Bytes"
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

            float4 frag(float4 pixel : SV_POSITION) : SV_Target
            {
                uint bits = asuint(tex2Dfetch(_Picture, float4(pixel.x / 4, pixel.y, 0, 0))[int(pixel.x) & 3]);
                return float4((bits.xxxx >> uint4(0, 8, 16, 24)) & 255) / 255;
            }
            ENDCG
        }
    }
}
