// SPDX-License-Identifier: MIT
// The entry points of both pipelines' ready-made shadow and depth passes. They draw the mesh as it is,
// but URP's shadow pass leaves out what the alpha test does.
#ifndef SHADERPOT_CASTERS_INCLUDED
#define SHADERPOT_CASTERS_INCLUDED

#include "UnityShaderVariables.cginc"

#define SHADERPOT_CASTER(vertexName, fragmentName) \
    float4 vertexName(float3 position : POSITION) : SV_POSITION { return UnityObjectToClipPos(position); } \
    half4 fragmentName() : SV_Target { return 0; }
SHADERPOT_CASTER(vertShadowCaster, fragShadowCaster)
SHADERPOT_CASTER(DepthOnlyVertex, DepthOnlyFragment)
SHADERPOT_CASTER(DepthNormalsVertex, DepthNormalsFragment)

#if defined(_ALPHATEST_ON) && defined(UNIVERSAL_TEXTURES_INCLUDED)
float4 ShadowPassVertex(float3 position : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION
{
    uv = TRANSFORM_TEX(uv, _BaseMap);
    return UnityObjectToClipPos(position);
}

half4 ShadowPassFragment(float2 uv : TEXCOORD0) : SV_Target { return Alpha(tex2D(_BaseMap, uv).a, _BaseColor, _Cutoff); }
#else
SHADERPOT_CASTER(ShadowPassVertex, ShadowPassFragment)
#endif

#endif
