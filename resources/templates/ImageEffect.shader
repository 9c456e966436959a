// An image effect: _MainTex is the rendered scene. In Unity, a script draws it with Graphics.Blit.
Shader "Shaderpot/Image Effect"
{
    Properties
    {
        [HideInInspector] _MainTex ("The scene", 2D) = "white" {}
        _Saturation ("Saturation", Range(0, 2)) = 0.4
        _Vignette ("Vignette", Range(0, 4)) = 1.6
    }
    SubShader
    {
        Cull Off ZWrite Off ZTest Always

        Pass
        {
            CGPROGRAM
            #pragma vertex vert_img
            #pragma fragment frag
            #include "UnityCG.cginc"

            sampler2D _MainTex;
            half _Saturation, _Vignette;

            half4 frag(v2f_img i) : SV_Target
            {
                half3 color = tex2D(_MainTex, i.uv).rgb;
                color = lerp(Luminance(color), color, _Saturation);
                float2 fromMiddle = i.uv - 0.5;
                return half4(color * saturate(1 - _Vignette * dot(fromMiddle, fromMiddle)), 1);
            }
            ENDCG
        }
    }
}
