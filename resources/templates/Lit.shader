// Paint under one light: ambient, Lambert's diffuse term, and a Blinn-Phong highlight.
Shader "Shaderpot/Lit"
{
    Properties
    {
        _Color ("Colour", Color) = (0.75, 0.2, 0.16, 1)
        _MainTex ("Texture", 2D) = "white" {}
        _Gloss ("Gloss", Range(1, 256)) = 64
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
            sampler2D _MainTex;
            float4 _MainTex_ST;
            float _Gloss;

            struct v2f
            {
                float4 pos : SV_POSITION;
                float2 uv : TEXCOORD0;
                float3 world : TEXCOORD1;
                float3 normal : TEXCOORD2;
                SHADOW_COORDS(3)
            };

            v2f vert(appdata_base v)
            {
                v2f o;
                o.pos = UnityObjectToClipPos(v.vertex);
                o.uv = TRANSFORM_TEX(v.texcoord, _MainTex);
                o.world = mul(unity_ObjectToWorld, v.vertex).xyz;
                o.normal = UnityObjectToWorldNormal(v.normal);
                TRANSFER_SHADOW(o)
                return o;
            }

            fixed4 frag(v2f i) : SV_Target
            {
                float3 normal = normalize(i.normal);
                float3 toLight = _WorldSpaceLightPos0.xyz;
                float3 toEye = normalize(UnityWorldSpaceViewDir(i.world));
                float3 halfway = normalize(toLight + toEye);

                fixed3 paint = _Color.rgb * tex2D(_MainTex, i.uv).rgb;
                fixed3 light = _LightColor0.rgb * SHADOW_ATTENUATION(i);
                float diffuse = saturate(dot(normal, toLight));
                float highlight = pow(saturate(dot(normal, halfway)), _Gloss);
                fixed3 ambient = paint * UNITY_LIGHTMODEL_AMBIENT.rgb;
                return fixed4(ambient + light * diffuse * (paint + highlight), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit"
}
