// See-through bands that climb the mesh. _Time.y counts seconds.
Shader "Shaderpot/Animated"
{
    Properties
    {
        _Color ("Colour", Color) = (0.1, 0.6, 1, 1)
        _Bands ("Bands", Range(1, 40)) = 14
        _Speed ("Speed", Float) = 0.8
    }
    SubShader
    {
        Tags { "Queue" = "Transparent" }
        Pass
        {
            Blend SrcAlpha OneMinusSrcAlpha
            ZWrite Off

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            fixed4 _Color;
            float _Bands;
            float _Speed;

            struct v2f
            {
                float4 pos : SV_POSITION;
                float3 world : TEXCOORD0;
                float3 normal : TEXCOORD1;
            };

            v2f vert(appdata_base v)
            {
                v2f o;
                o.pos = UnityObjectToClipPos(v.vertex);
                o.world = mul(unity_ObjectToWorld, v.vertex).xyz;
                o.normal = UnityObjectToWorldNormal(v.normal);
                return o;
            }

            fixed4 frag(v2f i) : SV_Target
            {
                float3 toEye = normalize(UnityWorldSpaceViewDir(i.world));
                float rim = 1 - saturate(dot(normalize(i.normal), toEye));
                float phase = i.world.y * _Bands - _Time.y * _Speed;
                float band = 0.5 + 0.5 * sin(UNITY_TWO_PI * phase);
                return fixed4(_Color.rgb + rim * rim, _Color.a * saturate(0.7 * band + rim));
            }
            ENDCG
        }
    }
}
