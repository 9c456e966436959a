// Matt paint, for the things on the stage.
#include "Lighting.cginc"
#include "AutoLight.cginc"

fixed4 _Color;

struct Varyings
{
    float4 pos : SV_POSITION;
    float3 normal : NORMAL;
    float2 uv : TEXCOORD0;
    SHADOW_COORDS(1)
};

Varyings vert(appdata_base v)
{
    Varyings o;
    o.pos = UnityObjectToClipPos(v.vertex);
    o.normal = UnityObjectToWorldNormal(v.normal);
    o.uv = v.texcoord.xy;
    TRANSFER_SHADOW(o)
    return o;
}

half4 painted(Varyings i, half3 albedo)
{
    float3 normal = normalize(i.normal);
    half3 direct = _LightColor0.rgb * saturate(dot(normal, _WorldSpaceLightPos0.xyz)) * SHADOW_ATTENUATION(i);
    half3 around = 0.3 + UNITY_LIGHTMODEL_AMBIENT.rgb; // The constant stands for the sky and the other walls.
    return half4(albedo * ((1 + 0.15 * normal.y) * around + 0.7 * direct), 1);
}
