// SPDX-License-Identifier: MIT
// The everyday part of URP's Lighting.hlsl. The scene's point lights are its additional lights.
#ifndef UNIVERSAL_LIGHTING_INCLUDED
#define UNIVERSAL_LIGHTING_INCLUDED

#include "UniversalBsdf.hlsl"
#include "UniversalShadows.hlsl"

#define kDielectricSpec half4(0.04, 0.04, 0.04, 0.96)
#define kDieletricSpec kDielectricSpec
#define LIGHT_LOOP_BEGIN(count) for (uint lightIndex = 0; lightIndex < count; lightIndex++) {
#define LIGHT_LOOP_END }
#define DECLARE_LIGHTMAP_OR_SH(lightmap, harmonics, index) half3 harmonics : TEXCOORD##index
#define OUTPUT_LIGHTMAP_UV(uv, scaleOffset, output)
#define OUTPUT_SH(normal, output) output.xyz = SampleSHVertex(normal)
#define SAMPLE_SHADOWMASK(uv) unity_ProbesOcclusion
#define SAMPLE_GI(lightmap, harmonics, normal) SampleSHPixel(harmonics, normal)

struct Light
{
    half3 direction, color;
    float distanceAttenuation;
    half shadowAttenuation;
    uint layerMask;
};

struct SurfaceData
{
    half3 albedo, specular;
    half metallic, smoothness;
    half3 normalTS, emission;
    half occlusion, alpha, clearCoatMask, clearCoatSmoothness;
};

// ---- Lights

Light GetMainLight()
{
    Light light = { _MainLightPosition.xyz, _MainLightColor.rgb, 1, 1, 1 };
    return light;
}

Light GetMainLight(float4 shadowPlace, float3 world = 0, half4 mask = 1)
{
    Light light = GetMainLight();
    light.shadowAttenuation = MainLightRealtimeShadow(shadowPlace);
    return light;
}

static half4 _AdditionalLightsCount = half4(shaderpot_LightCount.x, 0, 0, 0), _MainLightOcclusionProbes = 0;
static half4 unity_LightData = half4(0, shaderpot_LightCount.x, 1, 0);

int GetAdditionalLightsCount() { return shaderpot_LightCount.x; }

// The inverse square, brought smoothly to zero at the light's range.
Light GetAdditionalLight(uint index, float3 world, half4 mask = 1)
{
    float3 offset = shaderpot_PointPlaces[index].xyz - world;
    float squared = max(dot(offset, offset), HALF_MIN);
    float fade = Sq(saturate(1 - Sq(squared * shaderpot_PointPlaces[index].w)));
    Light light = { offset * rsqrt(squared), shaderpot_PointColors[index].rgb, fade / squared, 1, 1 };
    return light;
}

int GetPerObjectLightIndex(uint index) { return index; }
Light GetAdditionalPerObjectLight(int index, float3 world) { return GetAdditionalLight(index, world); }
uint GetMeshRenderingLayer() { return 1; }
uint GetMeshRenderingLightLayer() { return 1; }
bool IsMatchingLightLayer(uint lights, uint mesh) { return (lights & mesh) != 0; }

// ---- Ambient occlusion. The scene has none of its own, which leaves the surface's.

struct AmbientOcclusionFactor { half indirectAmbientOcclusion, directAmbientOcclusion; };

half SampleAmbientOcclusion(float2 screen) { return 1; }
AmbientOcclusionFactor CreateAmbientOcclusionFactor(float2 screen, half occlusion) { return (AmbientOcclusionFactor)half2(min(occlusion, 1), 1); }
AmbientOcclusionFactor CreateAmbientOcclusionFactor(InputData input, SurfaceData s) { return CreateAmbientOcclusionFactor(0, s.occlusion); }
AmbientOcclusionFactor GetScreenSpaceAmbientOcclusion(float2 screen) { return CreateAmbientOcclusionFactor(screen, 1); }
Light GetMainLight(InputData input, half4 mask, AmbientOcclusionFactor occlusion) { return GetMainLight(input.shadowCoord); }
Light GetAdditionalLight(uint index, InputData input, half4 mask, AmbientOcclusionFactor occlusion) { return GetAdditionalLight(index, input.positionWS); }

// ---- Indirect light

half3 SampleLightmap(float2 uv, half3 normal) { return 0; } // There are none.
half3 SampleLightmap(float2 uv, float2 dynamicUv, half3 normal) { return 0; }
half3 SampleSH(half3 normal) { return max(shaderpot_Ambient(half4(normal, 1)), 0); }
half3 EvaluateAmbientProbe(half3 normal) { return SampleSH(normal); }
half3 SampleSHVertex(half3 normal) { return 0; }
half3 SampleSHPixel(half3 fromVertex, half3 normal) { return SampleSH(normal); }
half PerceptualRoughnessToMipmapLevel(half perceptualRoughness) { return shaderpot_ProbeLevel(perceptualRoughness); }
void MixRealtimeAndBakedGI(inout Light light, half3 normal, inout half3 baked, half4 mask = 0) {}

half4 CalculateShadowMask(InputData input) { return 1; }

half3 BoxProjectedCubemapDirection(half3 direction, float3 world, float4 probe, float4 low, float4 high)
{
    return shaderpot_BoxProjected(direction, world, probe, low.xyz, high.xyz);
}

half3 GlossyEnvironmentReflection(half3 direction, half perceptualRoughness, half occlusion)
{
    return occlusion * texCUBElod(unity_SpecCube0, float4(direction, shaderpot_ProbeLevel(perceptualRoughness))).rgb;
}

half3 GlossyEnvironmentReflection(half3 direction, float3 world, half perceptualRoughness, half occlusion, float2 screen = 0)
{
    direction = shaderpot_BoxProjected(direction, world, unity_SpecCube0_ProbePosition, unity_SpecCube0_BoxMin.xyz, unity_SpecCube0_BoxMax.xyz);
    return GlossyEnvironmentReflection(direction, perceptualRoughness, occlusion);
}

// ---- Lighting models

half3 shaderpot_Arriving(Light light) { return light.color * light.distanceAttenuation * light.shadowAttenuation; }
half3 LightingLambert(half3 color, half3 toLight, half3 normal) { return color * saturate(dot(normal, toLight)); }

half3 LightingSpecular(half3 color, half3 toLight, half3 normal, half3 toEye, half4 specular, half power)
{
    return color * specular.rgb * pow(saturate(dot(normal, SafeNormalize(toLight + toEye))), power);
}

half3 VertexLighting(float3 world, half3 normal) { return 0; } // Every additional light is per pixel.

struct BRDFData
{
    half3 albedo, diffuse, specular;
    half reflectivity, perceptualRoughness, roughness, roughness2, grazingTerm, normalizationTerm, roughness2MinusOne;
};

half ReflectivitySpecular(half3 specular) { return Max3(specular.r, specular.g, specular.b); }
half OneMinusReflectivityMetallic(half metallic) { return (1 - metallic) * kDielectricSpec.a; }

void InitializeBRDFData(half3 albedo, half metallic, half3 specular, half smoothness, inout half alpha, out BRDFData brdf)
{
#ifdef _SPECULAR_SETUP
    brdf.reflectivity = ReflectivitySpecular(specular);
    brdf.specular = specular;
#else
    brdf.reflectivity = 1 - OneMinusReflectivityMetallic(metallic);
    brdf.specular = lerp(kDielectricSpec.rgb, albedo, metallic);
#endif
    brdf.albedo = albedo;
    brdf.diffuse = albedo * (1 - brdf.reflectivity);
#ifdef _ALPHAPREMULTIPLY_ON
    brdf.diffuse *= alpha;
#endif
    brdf.perceptualRoughness = 1 - smoothness;
    brdf.roughness = max(Sq(1 - smoothness), HALF_MIN_SQRT);
    brdf.roughness2 = Sq(brdf.roughness);
    brdf.roughness2MinusOne = brdf.roughness2 - 1;
    brdf.grazingTerm = saturate(smoothness + brdf.reflectivity);
    brdf.normalizationTerm = 2 + 4 * brdf.roughness;
}

void InitializeBRDFData(inout SurfaceData s, out BRDFData brdf) { InitializeBRDFData(s.albedo, s.metallic, s.specular, s.smoothness, s.alpha, brdf); }

// GGX, with one cheap term for both shadowing and Fresnel.
half DirectBRDFSpecular(BRDFData brdf, half3 normal, half3 toLight, half3 toEye)
{
    float3 H = SafeNormalize(toLight + toEye);
    return shaderpot_Ggx(saturate(dot(normal, H)), brdf.roughness) / (brdf.normalizationTerm * max(Sq(dot(toLight, H)), 0.1));
}

half3 DirectBRDF(BRDFData brdf, half3 normal, half3 toLight, half3 toEye) { return brdf.diffuse + brdf.specular * DirectBRDFSpecular(brdf, normal, toLight, toEye); }
#define DirectBDRF DirectBRDF

half3 EnvironmentBRDFSpecular(BRDFData brdf, half fresnel) { return lerp(brdf.specular, brdf.grazingTerm, fresnel) / (1 + brdf.roughness2); }
half3 EnvironmentBRDF(BRDFData brdf, half3 ambient, half3 reflected, half fresnel) { return ambient * brdf.diffuse + reflected * EnvironmentBRDFSpecular(brdf, fresnel); }

half3 GlobalIllumination(BRDFData brdf, half3 ambient, half occlusion, half3 normal, half3 toEye)
{
    half3 reflected = GlossyEnvironmentReflection(reflect(-toEye, normal), brdf.perceptualRoughness, 1);
    return occlusion * EnvironmentBRDF(brdf, ambient, reflected, Pow4(1 - saturate(dot(normal, toEye))));
}

half3 GlobalIllumination(BRDFData brdf, half3 ambient, half occlusion, float3 world, half3 normal, half3 toEye)
{
    return GlobalIllumination(brdf, ambient, occlusion, normal, toEye);
}

half3 LightingPhysicallyBased(BRDFData brdf, half3 color, half3 toLight, half attenuation, half3 normal, half3 toEye, bool isMatt = false)
{
    return LightingLambert(color * attenuation, toLight, normal) * (isMatt ? brdf.diffuse : DirectBRDF(brdf, normal, toLight, toEye));
}

half3 LightingPhysicallyBased(BRDFData brdf, Light light, half3 normal, half3 toEye, bool isMatt = false)
{
    return LightingPhysicallyBased(brdf, shaderpot_Arriving(light), light.direction, 1, normal, toEye, isMatt);
}

half3 CalculateBlinnPhong(Light light, InputData input, SurfaceData s)
{
    half3 color = s.albedo * LightingLambert(shaderpot_Arriving(light), light.direction, input.normalWS);
#if defined(_SPECGLOSSMAP) || defined(_SPECULAR_COLOR)
    color += LightingSpecular(shaderpot_Arriving(light), light.direction, input.normalWS, input.viewDirectionWS, half4(s.specular, 1), exp2(1 + 10 * s.smoothness));
#endif
    return color;
}

// ---- Adding the lights up

struct LightingData { half3 giColor, mainLightColor, additionalLightsColor, vertexLightingColor, emissionColor; };

LightingData CreateLightingData(InputData input, SurfaceData s)
{
    LightingData parts = { input.bakedGI, (half3x3)0, s.emission };
    return parts;
}

half3 CalculateLightingColor(LightingData parts, half3 albedo)
{
    return parts.emissionColor + albedo * (parts.giColor + parts.mainLightColor + parts.additionalLightsColor + parts.vertexLightingColor);
}

half4 CalculateFinalColor(LightingData parts, half alpha) { return half4(CalculateLightingColor(parts, 1), alpha); }
half4 CalculateFinalColor(LightingData parts, half3 albedo, half alpha, float fog) { return half4(MixFog(CalculateLightingColor(parts, albedo), fog), alpha); }

#ifdef _ADDITIONAL_LIGHTS
#define SHADERPOT_LIGHT_COUNT (1 + GetAdditionalLightsCount())
#else
#define SHADERPOT_LIGHT_COUNT 1
#endif

Light shaderpot_AnyLight(int index, InputData input)
{
    if (index == 0)
        return GetMainLight(input.shadowCoord);
    return GetAdditionalLight(index - 1, input.positionWS);
}

half4 UniversalFragmentPBR(InputData input, SurfaceData s)
{
    BRDFData brdf;
    InitializeBRDFData(s, brdf);
    half3 color = s.emission + GlobalIllumination(brdf, input.bakedGI, s.occlusion, input.normalWS, input.viewDirectionWS);
    for (int i = 0; i < SHADERPOT_LIGHT_COUNT; i++)
        color += LightingPhysicallyBased(brdf, shaderpot_AnyLight(i, input), input.normalWS, input.viewDirectionWS);
    return half4(color, s.alpha);
}

half4 UniversalFragmentPBR(InputData input, half3 albedo, half metallic, half3 specular, half smoothness, half occlusion, half3 emission, half alpha)
{
    SurfaceData s = { albedo, specular, metallic, smoothness, 0, 0, 1, emission, occlusion, alpha, 0, 1 };
    return UniversalFragmentPBR(input, s);
}

half4 UniversalFragmentBlinnPhong(InputData input, SurfaceData s)
{
    half3 color = s.emission + s.albedo * input.bakedGI;
    for (int i = 0; i < SHADERPOT_LIGHT_COUNT; i++)
        color += CalculateBlinnPhong(shaderpot_AnyLight(i, input), input, s);
    return half4(color, s.alpha);
}

half4 UniversalFragmentBlinnPhong(InputData input, half3 albedo, half4 specular, half smoothness, half3 emission, half alpha, half3 mapped = 0)
{
    SurfaceData s = { albedo, specular.rgb, 0, smoothness, mapped, emission, 1, alpha, 0, 1 };
    return UniversalFragmentBlinnPhong(input, s);
}

#endif
