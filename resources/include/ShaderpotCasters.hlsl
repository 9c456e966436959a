// SPDX-License-Identifier: MIT
// The entry points of both pipelines' ready-made shadow and depth passes. They draw the mesh as it is.
#ifndef SHADERPOT_CASTERS_INCLUDED
#define SHADERPOT_CASTERS_INCLUDED

#include "UnityShaderVariables.cginc"

#define SHADERPOT_CASTER(vertexName, fragmentName) \
    float4 vertexName(float3 position : POSITION) : SV_POSITION { return UnityObjectToClipPos(position); } \
    half4 fragmentName() : SV_Target { return 0; }
SHADERPOT_CASTER(vertShadowCaster, fragShadowCaster)
SHADERPOT_CASTER(ShadowPassVertex, ShadowPassFragment)
SHADERPOT_CASTER(DepthOnlyVertex, DepthOnlyFragment)
SHADERPOT_CASTER(DepthNormalsVertex, DepthNormalsFragment)

#endif
