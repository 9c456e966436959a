// Puts a picture under the pass of a full-screen effect, which may blend with it or leave parts of it.
Shader "Shaderpot/Copy"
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

            float4 frag(float2 uv : TEXCOORD0) : SV_Target { return pictureAt(uv, 0); }
            ENDCG
        }
    }
}
