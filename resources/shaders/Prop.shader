// Matt paint, for the things on the stage.
Shader "Shaderpot/Prop"
{
    Properties
    {
        _Color ("Colour", Color) = (1, 1, 1, 1)
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #pragma multi_compile_fwdbase
            #include "Lighting.cginc"
            #include "AutoLight.cginc"

            fixed4 _Color;

            struct Varyings
            {
                float4 pos : SV_POSITION;
                float3 normal : NORMAL;
                SHADOW_COORDS(0)
            };

            Varyings vert(appdata_base v)
            {
                Varyings o;
                o.pos = UnityObjectToClipPos(v.vertex);
                o.normal = UnityObjectToWorldNormal(v.normal);
                TRANSFER_SHADOW(o)
                return o;
            }

            half4 frag(Varyings i) : SV_Target
            {
                float3 normal = normalize(i.normal);
                half3 direct = _LightColor0.rgb * saturate(dot(normal, _WorldSpaceLightPos0.xyz)) * SHADOW_ATTENUATION(i);
                return half4(_Color.rgb * ((1.5 + 0.4 * normal.y) * UNITY_LIGHTMODEL_AMBIENT.rgb + 0.8 * direct), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit"
}
