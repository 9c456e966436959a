// A mirror: each pixel shows the sky in the direction that the view bounces off in.
// Edit anything, and the picture follows. Try refract(view, normal, 0.7) for glass.
Shader "Shaderpot/Reflection"
{
    Properties
    {
        _Tint ("Tint", Color) = (0.92, 0.93, 0.95, 1)
        _Blur ("Blur", Range(0, 8)) = 0
        [NoScaleOffset] _Sky ("Sky", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            Cull Off

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            fixed4 _Tint;
            float _Blur;
            samplerCUBE _Sky;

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
                float3 normal = normalize(i.normal);
                float3 view = normalize(i.world - _WorldSpaceCameraPos);
                float3 ray = reflect(view, normal);
                return _Tint * texCUBEbias(_Sky, float4(ray, _Blur));
            }
            ENDCG
        }
    }
}
