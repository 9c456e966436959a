// The yard's tiled floor and panelled walls. Their straight lines show whether a reflection is in the right place.
Shader "Shaderpot/Yard"
{
    Properties
    {
        _Color ("Colour", Color) = (1, 1, 1, 1)
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include_with_pragmas "Paint.cginc"

            // How much of a pixel lies within `halfWidth` of a whole number.
            float2 stripes(float2 place, float2 halfWidth)
            {
                float2 pixel = max(fwidth(place), 1e-5);
                float2 sharp = saturate((halfWidth - abs(frac(place + 0.5) - 0.5)) / pixel + 0.5);
                return lerp(sharp, 2 * halfWidth, saturate(2 * pixel - 0.5));
            }

            half4 frag(Varyings i) : SV_Target
            {
                float2 odd = stripes(6 * i.uv + 0.25, 0.25);
                half3 tiles = _Color.rgb * lerp(1, 0.62, odd.x + odd.y - 2 * odd.x * odd.y);
                float2 trim = stripes(float2(6, 1) * i.uv, float2(0.05, 0.07));
                half3 wall = lerp(_Color.rgb, 0.85, max(trim.x, trim.y));
                return painted(i, i.normal.y > 0.5 * length(i.normal) ? tiles : wall);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Its ShadowCaster pass puts the yard into the camera's depth texture.
}
