// SPDX-License-Identifier: MIT
// Shaderpot runs no tessellation. These let a shader compile once its `tessellate:` option is taken out.
#ifndef TESSELLATION_CGINC_INCLUDED
#define TESSELLATION_CGINC_INCLUDED

#include "UnityShaderVariables.cginc"

float4 UnityDistanceBasedTess(float4 a, float4 b, float4 c, float near, float far, float factor) { return 1; }
float4 UnityEdgeLengthBasedTess(float4 a, float4 b, float4 c, float edgeLength) { return 1; }
float4 UnityEdgeLengthBasedTessCull(float4 a, float4 b, float4 c, float edgeLength, float displacement) { return 1; }

#endif
