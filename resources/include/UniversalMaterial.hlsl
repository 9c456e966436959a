// SPDX-License-Identifier: MIT
// The Properties of URP's own materials, as LitInput.hlsl, SimpleLitInput.hlsl and UnlitInput.hlsl declare them.
#ifndef UNIVERSAL_MATERIAL_INCLUDED
#define UNIVERSAL_MATERIAL_INCLUDED

#include "UniversalTextures.hlsl"

float4 _BaseMap_ST;
half4 _BaseColor, _SpecColor, _EmissionColor;
half _Cutoff, _Smoothness, _Metallic, _BumpScale, _Parallax, _OcclusionStrength, _Surface;
Texture2D _MetallicGlossMap, _SpecGlossMap, _OcclusionMap, _ParallaxMap;
SamplerState sampler_MetallicGlossMap, sampler_SpecGlossMap, sampler_OcclusionMap, sampler_ParallaxMap;

half SampleOcclusion(float2 uv)
{
#ifdef _OCCLUSIONMAP
    return LerpWhiteTo(tex2D(_OcclusionMap, uv).g, _OcclusionStrength);
#else
    return 1;
#endif
}

// The specular colour, or else the metallic value, and then the smoothness.
half4 SampleMetallicSpecGloss(float2 uv, half albedoAlpha)
{
#if defined(_METALLICSPECGLOSSMAP) && defined(_SPECULAR_SETUP)
    half4 finish = tex2D(_SpecGlossMap, uv);
#elif defined(_METALLICSPECGLOSSMAP)
    half4 finish = tex2D(_MetallicGlossMap, uv);
#elif defined(_SPECULAR_SETUP)
    half4 finish = half4(_SpecColor.rgb, 1);
#else
    half4 finish = half4(_Metallic.xxx, 1);
#endif
#ifdef _SMOOTHNESS_TEXTURE_ALBEDO_CHANNEL_A
    finish.a = albedoAlpha;
#endif
    return finish * half4(1, 1, 1, _Smoothness);
}

void InitializeStandardLitSurfaceData(float2 uv, out SurfaceData s)
{
    half4 base = tex2D(_BaseMap, uv);
    half4 finish = SampleMetallicSpecGloss(uv, base.a);
    s = (SurfaceData)0;
    s.albedo = base.rgb * _BaseColor.rgb;
    s.alpha = Alpha(base.a, _BaseColor, _Cutoff);
    s.smoothness = finish.a;
    s.normalTS = SampleNormal(uv, _BumpMap, sampler_BumpMap, _BumpScale);
    s.occlusion = SampleOcclusion(uv);
    s.emission = SampleEmission(uv, _EmissionColor.rgb, _EmissionMap, sampler_EmissionMap);
#ifdef _SPECULAR_SETUP
    s.specular = finish.rgb;
    s.metallic = 1;
#else
    s.metallic = finish.r;
#endif
}

#endif
