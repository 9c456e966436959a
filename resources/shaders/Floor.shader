// A matt disc that fades into the background.
Shader "Shaderpot/Floor"
{
    Properties
    {
        _Color ("Colour", Color) = (0.66, 0.64, 0.61, 1)
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }
            Blend SrcAlpha OneMinusSrcAlpha

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include_with_pragmas "Paint.cginc"

            float _ShaderpotFloorRadius;

            half4 frag(Varyings i) : SV_Target
            {
                float2 cell = 2 * i.worldAndDepth.xz;
                float2 lines = saturate(1 - abs(frac(cell + 0.5) - 0.5) / fwidth(cell)) * saturate(1 - 4 * fwidth(cell));
                half3 albedo = _Color.rgb * (1 - 0.12 * max(lines.x, lines.y));
                half3 direct = _LightColor0.rgb * saturate(_WorldSpaceLightPos0.y) * SHADOW_ATTENUATION(i);
                half3 light = 0.25 + UNITY_LIGHTMODEL_AMBIENT.rgb + 0.85 * direct; // The constant stands for the sky.
                light += pointLight(i, float3(0, 1, 0));
                return fogged(i, half4(albedo * light, smoothstep(_ShaderpotFloorRadius, _ShaderpotFloorRadius - 1.2, length(i.worldAndDepth.xz))));
            }
            ENDCG
        }
        // Puts the disc into the camera's depth texture.
        Pass
        {
            Tags { "LightMode" = "ShadowCaster" }

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            float _ShaderpotFloorRadius;

            float4 vert(float4 vertex : POSITION, out float2 place : TEXCOORD0) : SV_POSITION
            {
                place = mul(unity_ObjectToWorld, vertex).xz;
                return UnityObjectToClipPos(vertex);
            }

            half4 frag(float2 place : TEXCOORD0) : SV_Target
            {
                clip(_ShaderpotFloorRadius - length(place));
                return 0;
            }
            ENDCG
        }
    }
}
