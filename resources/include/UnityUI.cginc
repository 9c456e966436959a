// SPDX-License-Identifier: MIT
#ifndef UNITY_UI_INCLUDED
#define UNITY_UI_INCLUDED

// 1 inside the rectangle, whose corners are xy and zw.
float UnityGet2DClipping(float2 position, float4 rectangle) { return all(position >= rectangle.xy && position <= rectangle.zw); }

fixed4 UnityGetUIDiffuseColor(float2 uv, sampler2D colors, sampler2D alphas, fixed4 added)
{
    return fixed4(tex2D(colors, uv).rgb, tex2D(alphas, uv).r) + added;
}

half3 UIGammaToLinear(half3 encoded) { return pow(encoded, 2.2); }

#endif
