// Lends its vertex stage and its state to a Shadertoy file, which takes the place of `frag`.
Shader "Shaderpot/Shadertoy"
{
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            float4 vert(float4 vertex : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION { return UnityObjectToClipPos(vertex); }
            half4 frag(float2 uv : TEXCOORD0) : SV_Target { return half4(uv, 0, 1); }
            ENDCG
        }
        Pass
        {
            Tags { "LightMode" = "ShadowCaster" }
        }
    }
}
