// Much of the language in little room, for the fuzzer to start from.
Shader "Seeds/Language" {
Properties { [KeywordEnum(A, B)] _Mode ("Mode", Float) = 0  _N ("N", Range(0, 9)) = 3  _Tex ("Tex", 2D) = "white" {} }
SubShader { Pass { Blend SrcAlpha One Stencil { Ref [_N] Comp Equal Pass Replace }
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile _MODE_A _MODE_B
#define JOIN(a, b) a##b
#if defined(_MODE_A) && 1 + 2 > 2
typedef float3 Colour;
#else
#define Colour half3
#endif
Texture2D _Tex; SamplerState sampler_Tex;
cbuffer Values { int _N; float3x4 _M; bool2 _Flags; };
static const float table[3] = {1, 2, 3};
static uint seed = 0x1Fu;
struct Ray { float3 from, to; float2x2 turn; int steps[2]; };
struct v2f { float4 pos : SV_POSITION; nointerpolation int id : TEXCOORD1; float2 uv[2] : TEXCOORD2; };
float next(inout uint state, float scale = 2) { state ^= state << 13; return asfloat(state >> 9 | 0x3f800000) * scale; }
float2 next(float2 p, out Ray ray) { ray = (Ray)0; ray.turn._m00_m11 = p; return mul(ray.turn, p) % 2; }
v2f vert(float4 p : POSITION, uint id : SV_VertexID) { v2f o = (v2f)0; while (p.w < _N) p.w++; o.pos = p; o.id = id; return o; }
float4 frag(v2f i, fixed face : VFACE, out float depth : SV_Depth) : SV_Target {
    Ray ray; Colour JOIN(c, 0) = mul(_M, i.pos);
    for (int k = 0; k < 3 && face > 0; k++) { c0[k] += table[k] * next(seed); if (_Flags.x) continue; }
    do { c0.xy -= next(i.uv[1], ray); } while (any(c0 > 1));
    switch (i.id) { case 0: discard; case 1: sincos(c0.x, c0.y, c0.z); break; default: clip(c0); }
    depth = _Flags.y ? ray.steps[k & 1] : determinant(ray.turn * 2);
    return float4(c0, 1) + _Tex.Sample(sampler_Tex, i.uv[0]).bgra;
}
ENDCG
} } }
