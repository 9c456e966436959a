// The sky itself as a shader: tint, exposure and rotation.
Shader "Shaderpot/Skybox"
{
    Properties
    {
        _Tint ("Tint", Color) = (1, 1, 1, 1)
        _Exposure ("Exposure", Range(0, 4)) = 1
        _Rotation ("Rotation", Range(0, 360)) = 0
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Tags { "Queue" = "Background" "PreviewType" = "Skybox" }
        Pass
        {
            Cull Off ZWrite Off
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            half4 _Tint;
            float _Exposure;
            float _Rotation;
            samplerCUBE _Cubemap;

            struct v2f
            {
                float4 pos : SV_POSITION;
                float3 direction : TEXCOORD0;
            };

            v2f vert(float4 vertex : POSITION)
            {
                float s, c;
                sincos(radians(_Rotation), s, c);
                v2f o;
                o.pos = UnityObjectToClipPos(vertex);
                o.direction = float3(c * vertex.x - s * vertex.z, vertex.y, s * vertex.x + c * vertex.z);
                return o;
            }

            half4 frag(v2f i) : SV_Target
            {
                half3 sky = texCUBE(_Cubemap, i.direction).rgb;
                return half4(sky * _Tint.rgb * _Exposure, 1);
            }
            ENDCG
        }
    }
}
