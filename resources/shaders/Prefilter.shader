// One face of one level of a glossy cubemap. _Argument is the roughness, the number of samples and the source's
// size, and the object's matrix is the face's frame. Each GGX sample reads the mipmap that covers its share of the lobe.
Shader "Shaderpot/Prefilter"
{
    SubShader
    {
        Pass
        {
            Cull Off ZWrite Off ZTest Always
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            samplerCUBE _Picture;
            float4 _Argument;

            float4 vert(float4 corner : POSITION, out float3 direction : TEXCOORD0) : SV_POSITION
            {
                direction = mul((float3x3)unity_ObjectToWorld, float3(2 * corner.xy, 1));
                return float4(2 * corner.xy, 0, 1);
            }

            half4 frag(float3 direction : TEXCOORD0) : SV_Target
            {
                float3 N = normalize(direction);
                float3 T = normalize(cross(N, abs(N.y) < 0.99 ? float3(0, 1, 0) : float3(1, 0, 0)));
                float3 B = cross(N, T);
                float alpha2 = max(pow(_Argument.x, 4), 1e-9);
                float texelAngle = 4 * UNITY_PI / (6 * _Argument.z * _Argument.z);
                float4 sum = 0;
                for (float i = 0.5; i < _Argument.y; i++)
                {
                    // Only the share of the lobe whose light comes from above the horizon is sampled.
                    float share = i / _Argument.y / (1 + alpha2);
                    float sin2 = alpha2 * share / (1 + (alpha2 - 1) * share);
                    float height = 1 - 2 * sin2;
                    float3 L = height * N + sqrt(1 - height * height) * (cos(2.39996 * i) * T + sin(2.39996 * i) * B);
                    float spread = alpha2 + (1 - alpha2) * sin2;
                    float sampleAngle = 4 * UNITY_PI * spread * spread / (alpha2 * (1 + alpha2) * _Argument.y);
                    half3 color = texCUBElod(_Picture, float4(L, 0.5 * log2(sampleAngle / texelAngle))).rgb;
                    sum += height * float4(IsGammaSpace() ? color * color : color, 1);
                }
                return half4(IsGammaSpace() ? sqrt(sum.rgb / sum.a) : sum.rgb / sum.a, 1);
            }
            ENDCG
        }
    }
}
