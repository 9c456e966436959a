// SPDX-License-Identifier: MIT
// The Standard shader's model: Burley's diffuse, and GGX with Smith's shadowing and Schlick's Fresnel.
#ifndef UNITY_STANDARD_BRDF_INCLUDED
#define UNITY_STANDARD_BRDF_INCLUDED

#include "UnityCG.cginc"
#include "UnityLightingCommon.cginc"

float PerceptualRoughnessToRoughness(float perceptual) { return perceptual * perceptual; }
float RoughnessToPerceptualRoughness(float roughness) { return sqrt(roughness); }
float SmoothnessToPerceptualRoughness(float smoothness) { return 1 - smoothness; }
float SmoothnessToRoughness(float smoothness) { return pow(1 - smoothness, 2); }
half PerceptualRoughnessToSpecPower(half perceptual) { return max(2 / max(pow(perceptual, 4), 1e-4) - 2, 1e-4); }

#define SHADERPOT_POWERS(Type) Type Pow4(Type x) { return pow(x, 4); } Type Pow5(Type x) { return pow(x, 5); }
SHADERPOT_POWERS(half)
SHADERPOT_POWERS(half2)
SHADERPOT_POWERS(half3)
SHADERPOT_POWERS(half4)

float3 Unity_SafeNormalize(float3 any) { return shaderpot_Direction(any); }
half DotClamped(half3 a, half3 b) { return saturate(dot(a, b)); }
half LambertTerm(half3 normal, half3 toLight) { return DotClamped(normal, toLight); }
half BlinnTerm(half3 normal, half3 halfway) { return DotClamped(normal, halfway); }

half3 FresnelLerp(half3 headOn, half3 grazing, half cosine) { return lerp(headOn, grazing, pow(1 - cosine, 5)); }
half3 FresnelLerpFast(half3 headOn, half3 grazing, half cosine) { return lerp(headOn, grazing, pow(1 - cosine, 4)); }
half3 FresnelTerm(half3 headOn, half cosine) { return FresnelLerp(headOn, 1, cosine); }

// Not divided by pi.
half DisneyDiffuse(half NV, half NL, half LH, half perceptualRoughness)
{
    half2 edges = 1 + (2 * perceptualRoughness * LH * LH - 0.5) * pow(1 - half2(NV, NL), 5);
    return edges.x * edges.y;
}

// The visibility terms take in the 1 / (4 NL NV) of the microfacet model, but for SmithVisibilityTerm's 4.
half SmithVisibilityTerm(half NL, half NV, half k) { return rcp(lerp(NL, 1, k) * lerp(NV, 1, k) + 1e-5); }
half SmithBeckmannVisibilityTerm(half NL, half NV, half roughness) { return SmithVisibilityTerm(NL, NV, roughness * sqrt(2 / UNITY_PI)) / 4; }
float SmithJointGGXVisibilityTerm(float NL, float NV, float roughness) { return 0.5 / (lerp(2 * NL * NV, NL + NV, roughness) + 1e-5); }
float GGXTerm(float NH, float roughness) { return shaderpot_Ggx(NH, roughness) / UNITY_PI; }
half NDFBlinnPhongNormalizedTerm(half NH, half power) { return pow(NH, power) * (power + 2) / UNITY_TWO_PI; }

// As in Unity, a light's colour is what it gives a white matt surface, so the whole is multiplied by pi.
half4 BRDF1_Unity_PBS(half3 diffuse, half3 specular, half absorbed, half smoothness, float3 N, float3 V, UnityLight light, UnityIndirect around)
{
    float3 H = shaderpot_Direction(light.dir + V);
    float NV = abs(dot(N, V)), NL = saturate(dot(N, light.dir)), NH = saturate(dot(N, H)), LH = saturate(dot(light.dir, H));
    float roughness = max(SmoothnessToRoughness(smoothness), 0.002);

    float lobe = shaderpot_Ggx(NH, roughness) * SmithJointGGXVisibilityTerm(NL, NV, roughness);
    lobe = any(specular) * (IsGammaSpace() ? sqrt(max(lobe, 1e-4)) : lobe);
    half3 direct = diffuse * DisneyDiffuse(NV, NL, LH, 1 - smoothness) + lobe * FresnelTerm(specular, LH);

    half scattered = IsGammaSpace() ? 1 - 0.28 * roughness * (1 - smoothness) : rcp(1 + roughness * roughness);
    half3 mirrored = scattered * FresnelLerp(specular, saturate(smoothness + 1 - absorbed), NV);
    return half4(NL * light.color * direct + around.diffuse * diffuse + around.specular * mirrored, 1);
}

// Unity's cheaper models for phones.
#define BRDF2_Unity_PBS BRDF1_Unity_PBS
#define BRDF3_Unity_PBS BRDF1_Unity_PBS

#endif
