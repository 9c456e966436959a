// Matt paint, for the scenery.
#pragma target 3.0
#pragma multi_compile_fwdbase
#pragma multi_compile_fog
#pragma multi_compile _ _ADDITIONAL_LIGHTS
#include "Lighting.cginc"
#include "AutoLight.cginc"

fixed4 _Color;

struct Varyings
{
    float4 pos : SV_POSITION;
    float3 normal : NORMAL;
    float2 uv : TEXCOORD0;
    float4 worldAndDepth : TEXCOORD2;
    SHADOW_COORDS(1)
};

Varyings vert(appdata_base v)
{
    Varyings o;
    o.pos = UnityObjectToClipPos(v.vertex);
    o.normal = UnityObjectToWorldNormal(v.normal);
    o.uv = v.texcoord.xy;
    o.worldAndDepth = float4(mul(unity_ObjectToWorld, v.vertex).xyz, o.pos.z);
    TRANSFER_SHADOW(o)
    return o;
}

half3 pointLight(Varyings i, float3 normal)
{
    half3 sum = 0;
#ifdef _ADDITIONAL_LIGHTS
    for (int index = 0; index < shaderpot_LightCount.x; index++)
    {
        float3 offset = shaderpot_PointPlaces[index].xyz - i.worldAndDepth.xyz;
        half falloff = shaderpot_Falloff(dot(offset, offset) * shaderpot_PointPlaces[index].w);
        sum += shaderpot_PointColors[index].rgb * falloff * saturate(dot(normal, normalize(offset)));
    }
#endif
    return sum;
}

half4 fogged(Varyings i, half4 color)
{
    UNITY_APPLY_FOG(i.worldAndDepth.w, color);
    return color;
}

half4 painted(Varyings i, half3 albedo)
{
    float3 normal = normalize(i.normal);
    half3 direct = _LightColor0.rgb * saturate(dot(normal, _WorldSpaceLightPos0.xyz)) * SHADOW_ATTENUATION(i);
    half3 around = 0.3 + UNITY_LIGHTMODEL_AMBIENT.rgb; // The constant stands for the sky and the other walls.
    return fogged(i, half4(albedo * ((1 + 0.15 * normal.y) * around + 0.7 * direct + pointLight(i, normal)), 1));
}
