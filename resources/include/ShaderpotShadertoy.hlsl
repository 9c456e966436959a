// SPDX-License-Identifier: MIT
// What surrounds a Shadertoy file: the inputs that it can read, and the two stages that call its mainImage. This
// is Cg, like all our includes, and the file sees these names with the types that GLSL calls vec4 and so on.

float4x4 unity_MatrixMVP;
float4 _Time;
float4 _ScreenParams;
float4 shaderpot_IsFullScreen; // x is 1 if the picture is the screen, and 0 if it is the mesh's UV square.

// The clock is the shader's time at 60 frames a second, so that a picture can be drawn again.
static float iTime = _Time.y;
static float iGlobalTime = _Time.y;
static float iTimeDelta = 1.0 / 60.0;
static float iFrameRate = 60.0;
static int iFrame = int(_Time.y * 60.0 + 0.5);
static float iChannelTime[4] = {_Time.y, _Time.y, _Time.y, _Time.y};
static float4 iDate = float4(2000.0, 0.0, 1.0, _Time.y);
static float iSampleRate = 44100.0;
static float3 iResolution = float3(shaderpot_IsFullScreen.x != 0.0 ? _ScreenParams.xy : _ScreenParams.yy, 1.0);
float4 iMouse;

// A plain `sampler` becomes a sampler2D or a samplerCube, whichever its first use needs.
sampler iChannel0, iChannel1, iChannel2, iChannel3;
float4 iChannel0_TexelSize, iChannel1_TexelSize, iChannel2_TexelSize, iChannel3_TexelSize;

// Each SHADERPOT_HAS_CHANNEL is true or false. A channel that the file never names has no size.
static float3 iChannelResolution[4] = {
    SHADERPOT_HAS_CHANNEL0 ? float3(iChannel0_TexelSize.zw, 1.0) : 0.0,
    SHADERPOT_HAS_CHANNEL1 ? float3(iChannel1_TexelSize.zw, 1.0) : 0.0,
    SHADERPOT_HAS_CHANNEL2 ? float3(iChannel2_TexelSize.zw, 1.0) : 0.0,
    SHADERPOT_HAS_CHANNEL3 ? float3(iChannel3_TexelSize.zw, 1.0) : 0.0};

static float4 gl_FragCoord;
static bool gl_FrontFacing;
// Only what mainImage returns is drawn. These exist so that files which also have a main() of their own compile.
static float4 gl_FragColor;
static float gl_FragDepth;
static float2 gl_PointCoord;

// The call of this is turned into one of the file's mainImage.
void shaderpot_MainImage(inout float4 color, inout float2 place) {}

float4 shaderpot_Vertex(float4 vertex : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION
{
    return mul(unity_MatrixMVP, float4(vertex.xyz, 1));
}

float4 shaderpot_Fragment(float4 pixel : SV_POSITION, float2 uv : TEXCOORD0, bool isFront : SV_IsFrontFace) : SV_Target
{
    gl_FragCoord = float4(shaderpot_IsFullScreen.x != 0.0 ? pixel.xy : uv * _ScreenParams.y, 0.0, 1.0);
    gl_FrontFacing = isFront;
    float4 result = 0.0;
    float2 place = gl_FragCoord.xy;
    shaderpot_MainImage(result, place);
    float3 color = saturate(result.rgb);
#ifdef SHADERPOT_IS_LINEAR
    // Shadertoy's colours are those of the display, which a linear scene must decode.
    color = color <= 0.04045 ? color / 12.92 : pow((color + 0.055) / 1.055, 2.4);
#endif
    return float4(color, 1.0);
}
