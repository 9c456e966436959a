// SPDX-License-Identifier: MIT
// The everyday part of URP's Core.hlsl, and of the core library under it.
#ifndef UNIVERSAL_PIPELINE_CORE_INCLUDED
#define UNIVERSAL_PIPELINE_CORE_INCLUDED

#include "ShaderpotMacros.hlsl"
#include "UnityInstancing.cginc"

#define real float
#define real2 float2
#define real3 float3
#define real4 float4
#define real2x2 float2x2
#define real3x3 float3x3
#define real3x4 float3x4
#define real4x4 float4x4
#define REAL_MIN FLT_MIN
#define REAL_MAX FLT_MAX
#define REAL_EPS FLT_EPS
#define ZERO_INITIALIZE(type, name) name = (type)0;
#define FRONT_FACE_TYPE bool
#define FRONT_FACE_SEMANTIC SV_IsFrontFace
#define IS_FRONT_VFACE(facing, front, back) ((facing) ? (front) : (back))
#define VERTEXID_SEMANTIC SV_VertexID
#define UNITY_RAW_FAR_CLIP_VALUE (1.0)
#define UNITY_Z_0_FAR_FROM_CLIPSPACE(z) (z)
#define UNITY_MATRIX_I_P unity_CameraInvProjection
#define UNITY_MATRIX_I_VP mul(UNITY_MATRIX_I_V, UNITY_MATRIX_I_P)
#define MAX_VISIBLE_LIGHTS 4
#define _ScaledScreenParams _ScreenParams
#define _ScreenSize float4(_ScreenParams.xy, 1 / _ScreenParams.xy)
#define _TimeParameters float4(_Time.y, _SinTime.w, _CosTime.w, 0)

float4 _MainLightPosition;
half4 _MainLightColor;
SamplerState sampler_PointClamp, sampler_LinearClamp, sampler_PointRepeat, sampler_LinearRepeat, sampler_TrilinearClamp, sampler_TrilinearRepeat;
static const float2 _GlobalMipBias = float2(0, 1);

struct InputData
{
    float3 positionWS;
    float4 positionCS;
    float3 normalWS;
    half3 viewDirectionWS;
    float4 shadowCoord;
    half fogCoord;
    half3 vertexLighting, bakedGI;
    float2 normalizedScreenSpaceUV;
    half4 shadowMask;
    half3x3 tangentToWorld;
};

// ---- Numbers

float3 SafeNormalize(float3 any) { return shaderpot_Direction(any); }
float DegToRad(float angle) { return radians(angle); }
float RadToDeg(float angle) { return degrees(angle); }
float Smoothstep01(float x) { return smoothstep(0, 1, x); }
float Remap01(float x, float scale, float scaledStart) { return saturate(x * scale - scaledStart); }
float Remap(float fromLow, float fromHigh, float toLow, float toHigh, float x) { return lerp(toLow, toHigh, (x - fromLow) / (fromHigh - fromLow)); }
float RangeRemap(float low, float high, float x) { return saturate((x - low) / (high - low)); }
bool IsNaN(float x) { return isnan(x); }
bool IsInf(float x) { return isinf(x); }
float Length2(float3 any) { return dot(any, any); }
float Avg3(float a, float b, float c) { return (a + b + c) / 3; }
float SafeSqrt(float x) { return sqrt(max(x, 0)); }
float SafeDiv(float a, float b) { return a == b ? 1 : a / b; }
float3 Orthonormalize(float3 tangent, float3 normal) { return normalize(tangent - normal * dot(tangent, normal)); }
half LerpWhiteTo(half value, half amount) { return lerp(1, value, amount); }
half3 LerpWhiteTo(half3 color, half amount) { return lerp(1, color, amount); }
float PerceptualSmoothnessToPerceptualRoughness(float smoothness) { return 1 - smoothness; }
float PerceptualSmoothnessToRoughness(float smoothness) { return Sq(1 - smoothness); }
float PerceptualRoughnessToRoughness(float perceptual) { return Sq(perceptual); }
float RoughnessToPerceptualRoughness(float roughness) { return sqrt(roughness); }
float RoughnessToPerceptualSmoothness(float roughness) { return 1 - sqrt(roughness); }
float PerceptualRoughnessToPerceptualSmoothness(float perceptual) { return 1 - perceptual; }

// ---- From one space to another

float4x4 GetObjectToWorldMatrix() { return UNITY_MATRIX_M; }
float4x4 GetWorldToObjectMatrix() { return UNITY_MATRIX_I_M; }
float4x4 GetWorldToViewMatrix() { return UNITY_MATRIX_V; }
float4x4 GetViewToWorldMatrix() { return UNITY_MATRIX_I_V; }
float4x4 GetWorldToHClipMatrix() { return UNITY_MATRIX_VP; }
float4x4 GetViewToHClipMatrix() { return UNITY_MATRIX_P; }
float GetOddNegativeScale() { return unity_WorldTransformParams.w; }
float3 GetAbsolutePositionWS(float3 world) { return world; }
float3 GetCameraRelativePositionWS(float3 world) { return world; }

#define SHADERPOT_SPACE(Name, matrix, normalises) \
    float3 Transform##Name(float3 position) { return mul(matrix, float4(position, 1)).xyz; } \
    float3 Transform##Name##Dir(float3 direction, bool toUnit = normalises) { return shaderpot_Turned(matrix, direction, toUnit); }

float3 shaderpot_Turned(float4x4 turn, float3 direction, bool toUnit)
{
    direction = mul((float3x3)turn, direction);
    return toUnit ? SafeNormalize(direction) : direction;
}

SHADERPOT_SPACE(ObjectToWorld, UNITY_MATRIX_M, true)
SHADERPOT_SPACE(WorldToObject, UNITY_MATRIX_I_M, true)
SHADERPOT_SPACE(WorldToView, UNITY_MATRIX_V, false)
SHADERPOT_SPACE(ViewToWorld, UNITY_MATRIX_I_V, false)

float4 TransformObjectToHClip(float3 local) { return UnityObjectToClipPos(local); }
float4 TransformWorldToHClip(float3 world) { return mul(UNITY_MATRIX_VP, float4(world, 1)); }
float4 TransformWViewToHClip(float3 view) { return mul(UNITY_MATRIX_P, float4(view, 1)); }
float3 TransformWorldToHClipDir(float3 world, bool toUnit = false) { return shaderpot_Turned(UNITY_MATRIX_VP, world, toUnit); }
float3 TransformWorldToViewNormal(float3 world, bool toUnit = false) { return TransformWorldToViewDir(world, toUnit); }
float3 TransformObjectToWorldNormal(float3 local, bool toUnit = true) { return shaderpot_Turned(transpose(UNITY_MATRIX_I_M), local, toUnit); }
float3 TransformWorldToObjectNormal(float3 world, bool toUnit = true) { return shaderpot_Turned(transpose(UNITY_MATRIX_M), world, toUnit); }

float3x3 CreateTangentToWorld(float3 normal, float3 tangent, float side) { return float3x3(tangent, side * GetOddNegativeScale() * cross(normal, tangent), normal); }
float3 TransformTangentToWorld(float3 mapped, float3x3 axes, bool toUnit = false) { return toUnit ? SafeNormalize(mul(mapped, axes)) : mul(mapped, axes); }
float3 TransformWorldToTangent(float3 world, float3x3 axes, bool toUnit = true) { return TransformTangentToWorld(world, transpose(axes), toUnit); }
float3 TransformTangentToObject(float3 mapped, float3x3 axes) { return TransformWorldToObjectNormal(TransformTangentToWorld(mapped, axes)); }
float3 TransformObjectToTangent(float3 local, float3x3 axes) { return TransformWorldToTangent(TransformObjectToWorldNormal(local), axes); }
#define TransformTangentToWorldDir TransformTangentToWorld
#define TransformWorldToTangentDir TransformWorldToTangent

struct VertexPositionInputs { float3 positionWS, positionVS; float4 positionCS, positionNDC; };
struct VertexNormalInputs { float3 tangentWS, bitangentWS, normalWS; };

// xy / w runs from 0 to 1 across the screen.
float4 ComputeScreenPos(float4 clipPosition) { return float4((clipPosition.xy + clipPosition.w) / 2, clipPosition.zw); }

VertexPositionInputs GetVertexPositionInputs(float3 local)
{
    float3 world = TransformObjectToWorld(local);
    float4 clipPosition = TransformObjectToHClip(local);
    VertexPositionInputs places = { world, TransformWorldToView(world), clipPosition, ComputeScreenPos(clipPosition) };
    return places;
}

VertexNormalInputs GetVertexNormalInputs(float3 normal, float4 tangent)
{
    return (VertexNormalInputs)CreateTangentToWorld(TransformObjectToWorldNormal(normal), TransformObjectToWorldDir(tangent.xyz), tangent.w);
}

VertexNormalInputs GetVertexNormalInputs(float3 normal)
{
    VertexNormalInputs axes = { 1, 0, 0, 0, 1, 0, TransformObjectToWorldNormal(normal) };
    return axes;
}

float3 NormalizeNormalPerVertex(float3 normal) { return normalize(normal); }
float3 NormalizeNormalPerPixel(float3 normal) { return normalize(normal); }

// ---- The camera, the screen and depth

bool IsPerspectiveProjection() { return true; }
float3 GetCameraPositionWS() { return _WorldSpaceCameraPos; }
float3 GetCurrentViewPosition() { return _WorldSpaceCameraPos; }
float3 GetViewForwardDir() { return -UNITY_MATRIX_V[2].xyz; }
float3 GetWorldSpaceViewDir(float3 world) { return _WorldSpaceCameraPos - world; }
float3 GetWorldSpaceNormalizeViewDir(float3 world) { return normalize(_WorldSpaceCameraPos - world); }
float3 GetObjectSpaceNormalizeViewDir(float3 local) { return normalize(TransformWorldToObject(_WorldSpaceCameraPos) - local); }
float4 GetScaledScreenParams() { return _ScreenParams; }
float2 GetNormalizedScreenSpaceUV(float2 pixel) { return pixel / _ScreenParams.xy; }
void TransformScreenUV(inout float2 pixel, float height = 0) {} // Rows count from the bottom already.
void TransformNormalizedScreenUV(inout float2 uv) {}

float LinearDepthToEyeDepth(float share) { return lerp(_ProjectionParams.y, _ProjectionParams.z, share); }
float LinearEyeDepth(float stored, float4 parameters) { return rcp(dot(parameters.zw, float2(stored, 1))); }
float LinearEyeDepth(float3 world, float4x4 view) { return abs(mul(view, float4(world, 1)).z); }
float Linear01Depth(float stored, float4 parameters) { return rcp(dot(parameters.xy, float2(stored, 1))); }
float4 ComputeClipSpacePosition(float2 uv, float depth) { return float4(2 * uv - 1, depth, 1); }

float3 ComputeWorldSpacePosition(float2 uv, float depth, float4x4 clipToWorld)
{
    float4 world = mul(clipToWorld, ComputeClipSpacePosition(uv, depth));
    return world.xyz / world.w;
}

// Its z is the distance in front of the camera.
float3 ComputeViewSpacePosition(float2 uv, float depth, float4x4 clipToView) { return ComputeWorldSpacePosition(uv, depth, clipToView) * float3(1, 1, -1); }

float3 ComputeNormalizedDeviceCoordinatesWithZ(float3 position, float4x4 toClip)
{
    float4 screen = ComputeScreenPos(mul(toClip, float4(position, 1)));
    return screen.xyz / screen.w;
}

float2 ComputeNormalizedDeviceCoordinates(float3 position, float4x4 toClip) { return ComputeNormalizedDeviceCoordinatesWithZ(position, toClip); }

// In full-screen mode the mesh is a quad whose corners are numbered from the lower left, row by row.
float2 GetFullScreenTriangleTexCoord(uint corner) { return uint2(corner & 1, corner >> 1); }
float4 GetFullScreenTriangleVertexPosition(uint corner, float z = -1) { return float4(2 * GetFullScreenTriangleTexCoord(corner) - 1, z, 1); }

// ---- Textures and fog

half3 UnpackNormal(half4 texel) { return shaderpot_MappedNormal(texel, 1); }
half3 UnpackNormalScale(half4 texel, half strength) { return shaderpot_MappedNormal(texel, strength); }
half3 UnpackNormalmapRGorAG(half4 texel, half strength = 1) { return shaderpot_MappedNormal(texel, strength); }
half3 UnpackNormalRGB(half4 texel, half strength = 1) { return (2 * texel.rgb - 1) * half3(strength, strength, 1); }
half3 BlendNormal(half3 a, half3 b) { return normalize(half3(a.xy + b.xy, a.z * b.z)); }
half3 UnpackNormalAG(half4 texel, half strength = 1) { return shaderpot_MappedNormal(half4(1, texel.gba), strength); }

// Turns the detail as +Z would have to turn to reach the base.
half3 BlendNormalRNM(half3 base, half3 detail)
{
    half3 halfway = normalize(base + half3(0, 0, 1));
    return reflect(detail * half3(1, 1, -1), halfway);
}

half3 DecodeHDREnvironment(half4 texel, half4 decoding) { return texel.rgb * decoding.x * lerp(1, texel.a, decoding.w); }

half AlphaDiscard(half alpha, half cutoff, half offset = 0)
{
#ifdef _ALPHATEST_ON
    clip(alpha - cutoff + offset);
#endif
    return alpha;
}

bool IsSurfaceTypeTransparent(half surface) { return surface == 1; }
half OutputAlpha(half alpha, bool isTransparent = false) { return isTransparent ? alpha : 1; }

half3 AlphaModulate(half3 albedo, half alpha)
{
#ifdef _ALPHAMODULATE_ON
    return LerpWhiteTo(albedo, alpha);
#else
    return albedo;
#endif
}

// The factor is the distance from the camera.
float ComputeFogFactor(float clipZ) { return (clipZ - UNITY_MATRIX_P._m23) / -UNITY_MATRIX_P._m22; }
float InitializeInputDataFog(float4 world, float factor) { return LinearEyeDepth(world.xyz, UNITY_MATRIX_V); }
half ComputeFogIntensity(float factor) { return shaderpot_Clearness(factor); }
half3 MixFogColor(half3 color, half3 fog, float factor) { return lerp(fog, color, shaderpot_Clearness(factor)); }
half3 MixFog(half3 color, float factor) { return MixFogColor(color, unity_FogColor.rgb, factor); }

#endif
