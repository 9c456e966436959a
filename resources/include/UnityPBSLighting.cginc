// SPDX-License-Identifier: MIT
// The Standard and StandardSpecular lighting models.
#ifndef UNITY_PBS_LIGHTING_INCLUDED
#define UNITY_PBS_LIGHTING_INCLUDED

#include "UnityGlobalIllumination.cginc"

#ifndef UNITY_BRDF_PBS
#define UNITY_BRDF_PBS BRDF1_Unity_PBS
#endif
#define UNITY_GI(result, s, data) result = UnityGlobalIllumination(data, s.Occlusion, s.Smoothness, s.Normal);

struct SurfaceOutputStandard
{
    fixed3 Albedo;
    float3 Normal;
    half3 Emission;
    half Metallic, Smoothness, Occlusion;
    fixed Alpha;
};

struct SurfaceOutputStandardSpecular
{
    fixed3 Albedo, Specular;
    float3 Normal;
    half3 Emission;
    half Smoothness, Occlusion;
    fixed Alpha;
};

half4 shaderpot_Standard(half4 diffuse, half3 specular, half absorbed, half smoothness, float3 normal, float3 toEye, UnityGI gi)
{
    half coverage;
    diffuse.rgb = PreMultiplyAlpha(diffuse.rgb, diffuse.a, absorbed, coverage);
    return half4(UNITY_BRDF_PBS(diffuse.rgb, specular, absorbed, smoothness, normalize(normal), toEye, gi.light, gi.indirect).rgb, coverage);
}

half4 LightingStandard(SurfaceOutputStandard s, float3 toEye, UnityGI gi)
{
    half3 specular;
    half absorbed;
    half3 diffuse = DiffuseAndSpecularFromMetallic(s.Albedo, s.Metallic, specular, absorbed);
    return shaderpot_Standard(half4(diffuse, s.Alpha), specular, absorbed, s.Smoothness, s.Normal, toEye, gi);
}

half4 LightingStandardSpecular(SurfaceOutputStandardSpecular s, float3 toEye, UnityGI gi)
{
    half absorbed;
    half3 diffuse = EnergyConservationBetweenDiffuseAndSpecular(s.Albedo, s.Specular, absorbed);
    return shaderpot_Standard(half4(diffuse, s.Alpha), s.Specular, absorbed, s.Smoothness, s.Normal, toEye, gi);
}

// The deferred versions are never drawn, but custom models that wrap them must compile.
#define SHADERPOT_STANDARD_MODEL(Model) \
    void Lighting##Model##_GI(SurfaceOutput##Model s, UnityGIInput data, inout UnityGI gi) { UNITY_GI(gi, s, data) } \
    half4 Lighting##Model##_Deferred(SurfaceOutput##Model s, float3 toEye, UnityGI gi, out half4 first, out half4 second, out half4 third) \
    { \
        return half4(s.Emission + Lighting##Model(s, toEye, gi).rgb, 1); \
    }
SHADERPOT_STANDARD_MODEL(Standard)
SHADERPOT_STANDARD_MODEL(StandardSpecular)

#endif
