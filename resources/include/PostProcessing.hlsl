// SPDX-License-Identifier: MIT
// For effects written for the post-processing stack, version 2.
#ifndef UNITY_POSTFX_STDLIB
#define UNITY_POSTFX_STDLIB

#include "ShaderpotMacros.hlsl"

#define EPSILON 1e-4
#define TEXTURE2D_SAMPLER2D(map, state) Texture2D map; SamplerState state
#define TEXTURE3D_SAMPLER3D(map, state) Texture3D map; SamplerState state
#define SAMPLER2D(name) SamplerState name
// This package has these two the other way round.
#define TEXTURE2D_ARGS(map, state) Texture2D map, SamplerState state
#define TEXTURE2D_PARAM(map, state) map, state
#define TransformStereoScreenSpaceTex(uv, w) (uv)

struct AttributesDefault { float3 vertex : POSITION; };
struct VaryingsDefault { float4 vertex : SV_POSITION; float2 texcoord : TEXCOORD0, texcoordStereo : TEXCOORD1; };

float LinearEyeDepth(float stored) { return rcp(dot(_ZBufferParams.zw, float2(stored, 1))); }
float Linear01Depth(float stored) { return rcp(dot(_ZBufferParams.xy, float2(stored, 1))); }
float2 TransformTriangleVertexToUV(float2 corner) { return (corner + 1) / 2; }

VaryingsDefault VertDefault(float3 corner : POSITION, float2 uv : TEXCOORD0)
{
    VaryingsDefault output = { UnityObjectToClipPos(corner), uv, uv };
    return output;
}

#endif
