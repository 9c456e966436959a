// The surface of a stand-in for one of Unity's built-in shaders. The words of its name decide the STAND_IN macros.
sampler2D _MainTex, _BumpMap, _Illum;
samplerCUBE _Cube;
half4 _Color, _ReflectColor;
half _Glossiness, _Metallic, _Shininess;

struct Input
{
    float2 uv_MainTex, uv_BumpMap, uv_Illum;
    float3 worldRefl;
    INTERNAL_DATA
};

#ifdef STAND_IN_STANDARD
void surf(Input input, inout SurfaceOutputStandard surface)
#else
void surf(Input input, inout SurfaceOutput surface)
#endif
{
    half4 texel = tex2D(_MainTex, input.uv_MainTex);
    surface.Alpha = texel.a * _Color.a;
#ifdef STAND_IN_BUMPED
    surface.Normal = UnpackNormal(tex2D(_BumpMap, input.uv_BumpMap));
#endif
#if !defined(STAND_IN_UNLIT)
    surface.Albedo = texel.rgb * _Color.rgb;
#elif !defined(STAND_IN_REFLECTIVE)
    surface.Emission = texel.rgb * _Color.rgb;
#endif
#ifdef STAND_IN_REFLECTIVE
    surface.Emission += texel.a * _ReflectColor.rgb * texCUBE(_Cube, WorldReflectionVector(input, surface.Normal)).rgb;
#endif
#ifdef STAND_IN_GLOWING
    surface.Emission += surface.Albedo * tex2D(_Illum, input.uv_Illum).a;
#endif
#ifdef STAND_IN_STANDARD
    surface.Metallic = _Metallic;
    surface.Smoothness = _Glossiness;
#elif defined(STAND_IN_SHINY)
    surface.Gloss = texel.a;
    surface.Specular = _Shininess;
#endif
}
