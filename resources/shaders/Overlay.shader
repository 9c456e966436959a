// Lays a picture with premultiplied alpha over the finished scene: upside down if _Argument.x says so.
Shader "Shaderpot/Overlay"
{
    SubShader
    {
        Pass
        {
            Cull Off ZWrite Off ZTest Always
            Blend One OneMinusSrcAlpha

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Picture.cginc"

            // The picture's bytes are in the order of QImage's.
            half4 frag(float2 uv : TEXCOORD0) : SV_Target { return pictureAt(float2(uv.x, _Argument.x ? 1 - uv.y : uv.y), 0).bgra; }
            ENDCG
        }
    }
}
