// SPDX-License-Identifier: MIT
// How much of the light reaches a pixel. The light is directional and casts no shadow, so all of it does.
#ifndef AUTOLIGHT_INCLUDED
#define AUTOLIGHT_INCLUDED

#include "UnityCG.cginc"

#define SHADOW_COORDS(index)
#define TRANSFER_SHADOW(output)
#define SHADOW_ATTENUATION(input) 1.0

#define UNITY_SHADOW_COORDS(index) SHADOW_COORDS(index)
#define UNITY_TRANSFER_SHADOW(output, lightmapUv) TRANSFER_SHADOW(output)
#define UNITY_SHADOW_ATTENUATION(input, worldPosition) SHADOW_ATTENUATION(input)
#define UNITY_LIGHT_ATTENUATION(name, input, worldPosition) fixed name = SHADOW_ATTENUATION(input);

#define LIGHTING_COORDS(lightIndex, shadowIndex) SHADOW_COORDS(shadowIndex)
#define TRANSFER_VERTEX_TO_FRAGMENT(output) TRANSFER_SHADOW(output)
#define LIGHT_ATTENUATION(input) SHADOW_ATTENUATION(input)
#define UNITY_LIGHTING_COORDS(lightIndex, shadowIndex) SHADOW_COORDS(shadowIndex)
#define UNITY_TRANSFER_LIGHTING(output, lightmapUv) TRANSFER_SHADOW(output)

#endif
