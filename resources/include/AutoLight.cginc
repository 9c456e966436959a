// SPDX-License-Identifier: MIT
// How much of the directional light reaches a pixel. Shadows need `#pragma multi_compile_fwdbase`.
#ifndef AUTOLIGHT_INCLUDED
#define AUTOLIGHT_INCLUDED

#include "UnityCG.cginc"

#ifdef SHADOWS_SCREEN

// Means and mean squares of two exponentials of the casters' depth, blurred. One lookup gives a soft edge.
sampler2D shaderpot_ShadowMoments;
float4x4 shaderpot_ClipToShadow;
float2 shaderpot_ShadowExponents;

half shaderpot_Shadow(float3 place)
{
    float4 moments = tex2Dlod(shaderpot_ShadowMoments, float4(place.xy, 0, 0));
    float2 depth = exp(shaderpot_ShadowExponents * (saturate(place.z) - 0.5));
    float2 leastSpread = 0.0004 * shaderpot_ShadowExponents * depth;
    float2 variance = max(moments.zw - moments.xy * moments.xy, leastSpread * leastSpread);
    float2 behind = max((depth - moments.xy) * float2(1, -1), 0);
    // Chebyshev's bound on the share of the neighbourhood that lies behind this point. Its tail is cut off.
    float2 lit = variance / (variance + behind * behind);
    return any(abs(place.xy - 0.5) > 0.5) ? 1 : smoothstep(0.06, 0.96, min(lit.x, lit.y));
}

#define unityShadowCoord4 float4
#define SHADOW_COORDS(index) float4 _ShadowCoord : TEXCOORD##index;
#define TRANSFER_SHADOW(output) output._ShadowCoord = mul(shaderpot_ClipToShadow, float4(output.pos.xyw, 1));
#define SHADOW_ATTENUATION(input) shaderpot_Shadow(input._ShadowCoord.xyz)

#else

#define SHADOW_COORDS(index)
#define TRANSFER_SHADOW(output)
#define SHADOW_ATTENUATION(input) 1.0

#endif

#define UNITY_SHADOW_COORDS(index) SHADOW_COORDS(index)
#define UNITY_TRANSFER_SHADOW(output, lightmapUv) TRANSFER_SHADOW(output)
#define UNITY_SHADOW_ATTENUATION(input, worldPosition) SHADOW_ATTENUATION(input)
#define UNITY_LIGHT_ATTENUATION(name, input, worldPosition) fixed name = SHADOW_ATTENUATION(input);

#define LIGHTING_COORDS(lightIndex, shadowIndex) SHADOW_COORDS(shadowIndex)
#define TRANSFER_VERTEX_TO_FRAGMENT(output) TRANSFER_SHADOW(output)
#define LIGHT_ATTENUATION(input) SHADOW_ATTENUATION(input)
#define UNITY_LIGHTING_COORDS(lightIndex, shadowIndex) SHADOW_COORDS(shadowIndex)
#define UNITY_TRANSFER_LIGHTING(output, lightmapUv) TRANSFER_SHADOW(output)

#endif
