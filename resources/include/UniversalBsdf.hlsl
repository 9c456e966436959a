// SPDX-License-Identifier: MIT
// The terms of a microfacet model, under the names of the core library's BSDF.hlsl and CommonMaterial.hlsl.
#ifndef UNITY_BSDF_INCLUDED
#define UNITY_BSDF_INCLUDED

#include "UniversalCore.hlsl"

#define DEFAULT_SPECULAR_VALUE 0.04
#define CLEAR_COAT_IOR 1.5
#define CLEAR_COAT_F0 0.04
#define CLEAR_COAT_ROUGHNESS 0.01
#define CLEAR_COAT_PERCEPTUAL_ROUGHNESS 0.1

float3 ComputeDiffuseColor(float3 base, float metallic) { return (1 - metallic) * base; }
float3 ComputeFresnel0(float3 base, float metallic, float dielectric) { return lerp(dielectric, base, metallic); }

#define SHADERPOT_FRESNEL(Type) \
    Type F_Schlick(Type headOn, float grazing, float cosine) { return lerp(headOn, grazing, pow(1 - cosine, 5)); } \
    Type F_Schlick(Type headOn, float cosine) { return F_Schlick(headOn, 1, cosine); } \
    Type IorToFresnel0(Type inside, Type outside = 1) { return Sq((inside - outside) / (inside + outside)); } \
    Type Fresnel0ToIor(Type headOn) { return 2 / (1 - min(sqrt(headOn), 0.9999)) - 1; } \
    Type ConvertF0ForAirInterfaceToF0ForClearCoat15(Type headOn) { return IorToFresnel0(Fresnel0ToIor(headOn), (Type)CLEAR_COAT_IOR); }
SHADERPOT_FRESNEL(float)
SHADERPOT_FRESNEL(float3)

float Lambert() { return INV_PI; }
float LambertNoPI() { return 1; }
float D_GGXNoPI(float NH, float roughness) { return shaderpot_Ggx(NH, roughness); }
float D_GGX(float NH, float roughness) { return shaderpot_Ggx(NH, roughness) / PI; }

// The visibility terms take in the 1 / (4 NL NV) of the model.
float V_Kelemen(float LH) { return rcp(4 * max(LH * LH, HALF_MIN)); }

float V_SmithJointGGX(float NL, float NV, float roughness)
{
    float2 stretched = sqrt(lerp(Sq(float2(NV, NL)), 1, Sq(roughness)));
    return 0.5 / max(dot(float2(NL, NV), stretched), FLT_MIN);
}

float DV_SmithJointGGX(float NH, float NL, float NV, float roughness) { return D_GGX(NH, roughness) * V_SmithJointGGX(NL, NV, roughness); }

#endif
