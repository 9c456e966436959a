// The environment behind the scene. The mesh is the quad, stretched over the screen.
Shader "Shaderpot/Sky"
{
    SubShader
    {
        Pass
        {
            Cull Off ZWrite Off ZTest Always

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            samplerCUBE _Environment;

            float4 vert(float4 corner : POSITION, out float3 ray : TEXCOORD0) : SV_POSITION
            {
                float2 screen = 2 * corner.xy;
                ray = mul((float3x3)UNITY_MATRIX_I_V, float3(screen / UNITY_MATRIX_P._m00_m11, -1));
                return float4(screen, 0, 1);
            }

            half4 frag(float3 ray : TEXCOORD0) : SV_Target
            {
                return half4(texCUBE(_Environment, ray).rgb, 1);
            }
            ENDCG
        }
    }
}
