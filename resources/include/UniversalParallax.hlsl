// SPDX-License-Identifier: MIT
// What URP's ParallaxMapping.hlsl brings.
#ifndef UNIVERSAL_PARALLAX_MAPPING_INCLUDED
#define UNIVERSAL_PARALLAX_MAPPING_INCLUDED

#include "UniversalCore.hlsl"

// The axes may be interpolated ones: all three are scaled by what makes the normal a unit long.
half3 GetViewDirectionTangentSpace(half4 tangent, half3 normal, half3 toEye)
{
    half across = dot(cross(normal, tangent.xyz), toEye);
    return half3(dot(tangent.xyz, toEye), tangent.w > 0 ? across : -across, dot(normal, toEye)) / length(normal);
}

half2 ParallaxOffset1Step(half height, half depth, half3 toEye) { return shaderpot_ParallaxOffset(height, depth, toEye); }

float2 ParallaxMapping(Texture2D heights, SamplerState state, half3 toEye, half depth, float2 uv)
{
    return ParallaxOffset1Step(heights.Sample(state, uv).g, depth, toEye);
}

#endif
