// Reflections from one photograph of a mirror ball.
Shader "Shaderpot/Sphere map"
{
    Properties
    {
        [NoScaleOffset] _SphereMap ("Sphere map", 2D) = "gray" {}
        _MainTex ("Base texture", 2D) = "white" {}
        _Reflectivity ("Reflectivity", Range(0, 1)) = 0.5
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Shaderpot.cginc"

            sampler2D _SphereMap;
            sampler2D _MainTex;
            float4 _MainTex_ST;
            float _Reflectivity;

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 V = ToEye(i.world);
                // In view space, +Z points at the viewer.
                float3 R = mul((float3x3)UNITY_MATRIX_V, reflect(-V, N));
                float m = 2 * length(R + float3(0, 0, 1));
                half3 mirrored = tex2D(_SphereMap, R.xy / max(m, 1e-5) + 0.5).rgb;
                half3 base = tex2D(_MainTex, TRANSFORM_TEX(i.uv, _MainTex)).rgb;
                return half4(lerp(base, mirrored, _Reflectivity), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
