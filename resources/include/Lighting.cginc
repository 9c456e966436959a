// SPDX-License-Identifier: MIT
// The light's colour, and the two classic lighting models.
#ifndef LIGHTING_INCLUDED
#define LIGHTING_INCLUDED

#include "UnityGlobalIllumination.cginc"

struct SurfaceOutput { fixed3 Albedo, Normal, Emission; half Specular; fixed Gloss, Alpha; };

fixed4 UnityLambertLight(SurfaceOutput surface, UnityLight light)
{
    return fixed4(max(dot(surface.Normal, light.dir), 0) * light.color * surface.Albedo, surface.Alpha);
}

fixed4 UnityBlinnPhongLight(SurfaceOutput surface, half3 toEye, UnityLight light)
{
    half alignment = max(dot(surface.Normal, normalize(light.dir + toEye)), 0);
    half3 highlight = surface.Gloss * pow(alignment, 128 * surface.Specular) * light.color * _SpecColor.rgb;
    return UnityLambertLight(surface, light) + fixed4(highlight, 0);
}

fixed4 LightingLambert(SurfaceOutput surface, UnityGI gi)
{
    return UnityLambertLight(surface, gi.light) + fixed4(surface.Albedo * gi.indirect.diffuse, 0);
}

fixed4 LightingBlinnPhong(SurfaceOutput surface, half3 toEye, UnityGI gi)
{
    return UnityBlinnPhongLight(surface, toEye, gi.light) + fixed4(surface.Albedo * gi.indirect.diffuse, 0);
}

void LightingLambert_GI(SurfaceOutput surface, UnityGIInput data, inout UnityGI gi) { gi = UnityGI_Base(data, 1, surface.Normal); }
void LightingBlinnPhong_GI(SurfaceOutput surface, UnityGIInput data, inout UnityGI gi) { gi = UnityGI_Base(data, 1, surface.Normal); }

#endif
