// Solid glass: the ray bends where it enters and again where it leaves.
// The first pass draws the far side, GrabPass keeps it, and the last pass finds the way out in that picture.
Shader "Shaderpot/Thick Glass"
{
    Properties
    {
        _Index ("Index of refraction", Range(1, 2.5)) = 1.45
        _Dispersion ("Dispersion", Range(0, 0.2)) = 0.012
        _Color ("Tint at a depth of 1", Color) = (0.85, 0.96, 0.93, 1)
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }

    CGINCLUDE
    #include "Shaderpot.cginc"

    // Depth is kept from 0 to 1 around the object's middle, so that it fits any render target.
    static const float depthSpan = 4;

    float DepthBehindMiddle(float3 world)
    {
        return -mul(UNITY_MATRIX_V, float4(world - unity_ObjectToWorld._m03_m13_m23, 0)).z;
    }
    ENDCG

    SubShader
    {
        Tags { "Queue" = "Transparent" }

        Pass
        {
            Name "FARSIDE"
            Cull Front

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            float4 frag(v2f i) : SV_Target
            {
                return float4(0.5 + 0.5 * normalize(i.normal), 0.5 + DepthBehindMiddle(i.world) / depthSpan);
            }
            ENDCG
        }

        GrabPass { }

        Pass
        {
            Name "GLASS"

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            float _Index, _Dispersion;
            half4 _Color;
            samplerCUBE _Cubemap;
            sampler2D _GrabTexture;

            // The far side on the line of sight through a point: its normal, and how much deeper it lies.
            // False beside the object, where the picture holds the background, with an alpha of 1.
            bool FarSideBehind(float3 world, out float3 normal, out float gap)
            {
                float4 screen = ComputeGrabScreenPos(mul(UNITY_MATRIX_VP, float4(world, 1)));
                float4 far = tex2Dlod(_GrabTexture, float4(screen.xy / screen.w, 0, 0));
                normal = 2 * far.xyz - 1;
                gap = (far.w - 0.5) * depthSpan - DepthBehindMiddle(world);
                return far.w < 0.99 && abs(length(normal) - 1) < 0.1;
            }

            // Walks along the ray until it is behind the far side, then closes in by halves.
            float FindExit(float3 entry, float3 ray, inout float3 normal)
            {
                float inside = 0;
                float stride = 0.08;
                bool hasLeft = false;
                while (stride >= 0.001 && inside < depthSpan)
                {
                    float3 found;
                    float gap;
                    if (FarSideBehind(entry + (inside + stride) * ray, found, gap) && gap > 0)
                    {
                        inside += stride;
                        normal = found;
                    }
                    else
                    {
                        hasLeft = true;
                    }
                    stride *= hasLeft ? 0.5 : 1.15;
                }
                normal = normalize(normal);
                return inside;
            }

            half3 SeenThrough(float3 V, float3 entryNormal, float3 exitNormal, float index)
            {
                float3 inner = refract(-V, entryNormal, 1 / index);
                float3 outer = refract(inner, -exitNormal, index);
                // Total internal reflection. The bounces that follow are not traced.
                if (!any(outer))
                    outer = reflect(inner, -exitNormal);
                return texCUBEbias(_Cubemap, float4(outer, -0.5)).rgb;
            }

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);

                float3 exitNormal = -N; // As for a thin sheet, until the far side is found.
                float path = FindExit(i.world, refract(-V, N, 1 / _Index), exitNormal);

                // Blue bends most.
                half3 through = half3(SeenThrough(V, N, exitNormal, _Index - _Dispersion / 2).r,
                                      SeenThrough(V, N, exitNormal, _Index).g,
                                      SeenThrough(V, N, exitNormal, _Index + _Dispersion / 2).b);
                through *= pow(max(_Color.rgb, 1e-4), path);

                float headOn = pow((_Index - 1) / (_Index + 1), 2);
                float fresnel = lerp(headOn, 1, pow(1 - saturate(dot(N, V)), 5));
                return half4(lerp(through, texCUBE(_Cubemap, reflect(-V, N)).rgb, fresnel), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
