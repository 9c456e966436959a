// SPDX-License-Identifier: MIT
// What the presets share. In a Unity project, keep this file beside the shader.
#ifndef SHADERPOT_INCLUDED
#define SHADERPOT_INCLUDED

#include "UnityCG.cginc"
#include "Lighting.cginc"
#include "AutoLight.cginc"

// ---- From the mesh to the pixel

struct v2f
{
    float4 pos : SV_POSITION;
    float2 uv : TEXCOORD0;
    float3 local : TEXCOORD1;  // The position in object space,
    float3 world : TEXCOORD2;  // and in world space.
    float3 normal : TEXCOORD3; // In world space.
    SHADOW_COORDS(4)
};

v2f vert(appdata_base v)
{
    v2f o;
    o.pos = UnityObjectToClipPos(v.vertex);
    o.uv = v.texcoord.xy;
    o.local = v.vertex.xyz;
    o.world = mul(unity_ObjectToWorld, v.vertex).xyz;
    o.normal = UnityObjectToWorldNormal(v.normal);
    TRANSFER_SHADOW(o)
    return o;
}

// ---- Optics. N is the unit normal, and V the unit direction to the eye.

float3 ToEye(float3 world)
{
    return normalize(_WorldSpaceCameraPos - world);
}

// refract() gives zero where no light can cross the surface. There, all of it is reflected.
float3 RefractOrReflect(float3 N, float3 V, float ratio)
{
    float3 T = refract(-V, N, ratio);
    return any(T) ? T : reflect(-V, N);
}

// 0 where the surface faces the eye, and 1 at its outline.
float Grazing(float3 N, float3 V)
{
    return 1 - saturate(dot(N, V));
}

// The reflection probe along R. Each of its mipmaps is blurred for a roughness.
half3 GlossyProbe(float3 R, float roughness)
{
    float mip = 6 * roughness * (1.7 - 0.7 * roughness);
    return DecodeHDR(UNITY_SAMPLE_TEXCUBE_LOD(unity_SpecCube0, R, mip), unity_SpecCube0_HDR);
}

half3 Diffuse(float3 N, half3 paint)
{
    return _LightColor0.rgb * paint * saturate(dot(N, _WorldSpaceLightPos0.xyz));
}

// Adds the ambient light to what the shadow leaves of `color`.
half4 Shaded(v2f i, half3 color)
{
    UNITY_LIGHT_ATTENUATION(shadow, i, i.world);
    return half4(UNITY_LIGHTMODEL_AMBIENT.rgb + color * shadow, 1);
}

// ---- Buildings. In room space each room is a unit cube, and a corner of the building is the origin.

#define BUILDING_CORNER float3(-0.5, -1, -0.5)

struct RoomRay
{
    float3 start;     // Where the view enters the facade.
    float3 direction; // Where the view goes from there.
    float3 room;      // The lowest corner of the room that it enters.
};

// `counts` is the rooms to a unit of length, along each axis of the object.
RoomRay EnterRoom(v2f i, float3 counts)
{
    float3 eye = mul(unity_WorldToObject, float4(_WorldSpaceCameraPos, 1)).xyz;
    float3 outward = normalize(mul(i.normal, (float3x3)unity_ObjectToWorld));
    RoomRay ray;
    ray.start = (i.local - BUILDING_CORNER) * counts;
    ray.direction = normalize(i.local - eye) * counts;
    ray.direction += (ray.direction == 0) * 1e-9;
    // The facade lies on the boundary between two rooms, so step a little way in.
    ray.room = floor(ray.start - 0.01 * outward);
    return ray;
}

// Three numbers from 0 to 1 that belong to a room. There is no sine in it, since GPUs disagree on those.
float3 RoomHash(float3 room)
{
    float3 mixed = frac((room + 0.5) * float3(0.7549, 0.5698, 0.8192));
    return frac((mixed + dot(mixed, mixed.yzx + 3.1)) * float3(7.31, 11.77, 17.13));
}

// Warm or cool lamps in the share `lit` of the rooms, and a little daylight in the rest.
half3 RoomLight(float3 hash, float lit)
{
    half3 lamp = lerp(half3(1.15, 1, 0.78), half3(1, 1.03, 1.05), hash.z * hash.z);
    return hash.y < lit ? lamp : half3(0.2, 0.23, 0.3);
}

// 1 inside a box and 0 outside, with an edge as soft as a pixel.
float Inside(float2 uv, float2 low, float2 high, float2 pixel)
{
    float2 cover = saturate((uv - low) / pixel + 0.5) - saturate((uv - high) / pixel + 0.5);
    return cover.x * cover.y;
}

// x is how much of a pixel falls in a room's window, and y how much of it on the glass.
float2 Window(float2 uv, float2 pixel)
{
    pixel = max(pixel, 1e-5);
    uv.x = abs(uv.x - 0.5);
    return float2(Inside(uv, float2(-1, 0.1), float2(0.45, 0.93), pixel),
                  Inside(uv, float2(-1, 0.125), float2(0.43, 0.905), pixel) -
                  Inside(uv, float2(0.24, 0.125), float2(0.255, 0.905), pixel));
}

// Puts a wall, a window frame and glass that reflects `sky` in front of a room.
half4 Facade(v2f i, RoomRay ray, half3 interior, samplerCUBE sky, half3 wall, float gloss)
{
    float3 N = normalize(i.normal);
    float3 V = ToEye(i.world);
    float3 facing = abs(normalize(mul(N, (float3x3)unity_ObjectToWorld)));
    float3 inRoom = ray.start - ray.room;
    float3 pixel = fwidth(ray.start);
    float2 window = facing.x > facing.z ? Window(inRoom.zy, pixel.zy) : Window(inRoom.xy, pixel.xy);
    window *= facing.y < 0.9; // The roof has none.

    float F = gloss + (1 - gloss) * pow(Grazing(N, V), 5);
    half3 glass = lerp(interior, texCUBE(sky, reflect(-V, N)).rgb, F);
    UNITY_LIGHT_ATTENUATION(shadow, i, i.world);
    half3 light = 2 * UNITY_LIGHTMODEL_AMBIENT.rgb + Diffuse(N, 0.8) * shadow;
    half3 solid = lerp(wall, half3(0.13, 0.14, 0.15), window.x) * light;
    return half4(lerp(solid, glass, window.y), 1);
}

#endif
