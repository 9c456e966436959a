// Stands in for the ShadowCaster pass of a built-in Fallback such as "Transparent/Cutout/VertexLit".
// The values are those of the shader that falls back.
Shader "Shaderpot/Cutout Caster"
{
    Properties
    {
        _MainTex ("Texture", 2D) = "white" {}
        _Color ("Colour", Color) = (1, 1, 1, 1)
        _Cutoff ("Cutoff", Float) = 0.5
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ShadowCaster" }
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            sampler2D _MainTex;
            float4 _MainTex_ST;
            fixed4 _Color;
            float _Cutoff;

            float4 vert(float4 vertex : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION
            {
                uv = TRANSFORM_TEX(uv, _MainTex);
                return UnityObjectToClipPos(vertex);
            }

            half4 frag(float2 uv : TEXCOORD0) : SV_Target
            {
                float opacity = any(_Color) ? _Color.a : 1; // All zero if the shader has no _Color.
                clip(tex2D(_MainTex, uv).a * opacity - _Cutoff);
                return 0;
            }
            ENDCG
        }
    }
}
