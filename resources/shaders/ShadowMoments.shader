// Turns each 2x2 block of the light's depth texture into the means and the mean squares of exp(_Argument.xy * depth).
Shader "Shaderpot/Shadow Moments"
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

            float4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                float4 sum = 0;
                for (int corner = 0; corner < 4; corner++)
                {
                    float depth = pictureAt(uv, float2(corner % 2, corner / 2) - 0.5).r;
                    float2 warped = exp(_Argument.xy * (depth - 0.5));
                    sum += float4(warped, warped * warped);
                }
                return sum / 4;
            }
            ENDCG
        }
    }
}
