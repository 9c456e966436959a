// SPDX-License-Identifier: MIT
// Colour, ambient light, fog and the parts of a microfacet model, for both pipelines.
#ifndef SHADERPOT_SHADING_INCLUDED
#define SHADERPOT_SHADING_INCLUDED

#include "UnityShaderVariables.cginc"

#ifdef UNITY_COLORSPACE_GAMMA
bool IsGammaSpace() { return true; }
#else
bool IsGammaSpace() { return false; }
#endif

// The sRGB curves.
half3 shaderpot_Decoded(half3 encoded) { return encoded <= 0.04045 ? encoded / 12.92 : pow(max(encoded + 0.055, 0) / 1.055, 2.4); }
half3 shaderpot_Encoded(half3 light) { return light <= 0.0031308 ? max(light, 0) * 12.92 : 1.055 * pow(max(light, 0), 1 / 2.4) - 0.055; }

half3 shaderpot_LinearHarmonics(half4 normal) { return mul(half3x4(unity_SHAr, unity_SHAg, unity_SHAb), normal); }

half3 shaderpot_QuadraticHarmonics(half3 n)
{
    half4 products = half4(n.x * n.y, n.y * n.z, n.z * n.z, n.z * n.x);
    return mul(half3x4(unity_SHBr, unity_SHBg, unity_SHBb), products) + unity_SHC.rgb * (n.x * n.x - n.y * n.y);
}

half3 shaderpot_Ambient(half4 normal)
{
    half3 light = shaderpot_LinearHarmonics(normal) + shaderpot_QuadraticHarmonics(normal.xyz);
    return IsGammaSpace() ? shaderpot_Encoded(light) : light;
}

// A per-pixel point light, by its squared distance over its squared range. It fades out over the last fifth.
half shaderpot_Falloff(float squared) { return saturate((1 - squared) / 0.36) / (1 + 25 * squared); }

// The share of a colour that is left at this distance.
half shaderpot_Clearness(float distance)
{
#if defined(FOG_LINEAR)
    return saturate(distance * unity_FogParams.z + unity_FogParams.w);
#elif defined(FOG_EXP)
    return saturate(exp2(-distance * unity_FogParams.y));
#elif defined(FOG_EXP2)
    return exp2(-pow(distance * unity_FogParams.x, 2));
#else
    return 1;
#endif
}

// x is red times alpha, so that both an ordinary map and one with x in alpha work.
half3 shaderpot_MappedNormal(half4 texel, float strength)
{
    float2 slope = (2 * float2(texel.r * texel.a, texel.g) - 1) * strength;
    return half3(slope, sqrt(saturate(1 - dot(slope, slope))));
}

float2 shaderpot_ParallaxOffset(half height, half depth, half3 toEye)
{
    toEye = normalize(toEye);
    return (height - 0.5) * depth * toEye.xy / (toEye.z + 0.42);
}

// Where a ray leaves a probe's box, as seen from the probe. `centre.w` is 0 for a probe without a box.
float3 shaderpot_BoxProjected(float3 direction, float3 start, float4 centre, float3 low, float3 high)
{
    if (centre.w <= 0)
        return direction;
    float3 steps = ((direction > 0 ? high : low) - start) / (direction == 0 ? -1e-9 : direction);
    return start + direction * min(steps.x, min(steps.y, steps.z)) - centre.xyz;
}

half shaderpot_ProbeLevel(half perceptualRoughness) { return UNITY_SPECCUBE_LOD_STEPS * perceptualRoughness * (1.7 - 0.7 * perceptualRoughness); }

// The GGX distribution of normals, times pi.
float shaderpot_Ggx(float cosine, float roughness)
{
    float spread = roughness / (1 + cosine * cosine * (roughness * roughness - 1) + 1e-7);
    return spread * spread;
}

float3 shaderpot_Direction(float3 any) { return any * rsqrt(max(dot(any, any), 1e-12)); }

#endif
