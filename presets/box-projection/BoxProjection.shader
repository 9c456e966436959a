// A reflection that knows where the walls are, and lines up with them.
Shader "Shaderpot/Box Projection"
{
    Properties
    {
        [Toggle] _BoxProjection ("Box projection", Float) = 1
        _Roughness ("Roughness", Range(0, 1)) = 0
        _Tint ("Tint", Color) = (0.62, 0.82, 1, 1)
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Shaderpot.cginc"

            float _BoxProjection;
            float _Roughness;
            half4 _Tint;

            // Follows the ray to the probe's box, and returns the way to that point from the probe.
            float3 BoxProjected(float3 start, float3 R)
            {
                float3 walls = R > 0 ? unity_SpecCube0_BoxMax.xyz : unity_SpecCube0_BoxMin.xyz;
                float3 steps = abs(walls - start) / max(abs(R), 1e-6);
                float3 hit = start + R * min(steps.x, min(steps.y, steps.z));
                return hit - unity_SpecCube0_ProbePosition.xyz;
            }

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 R = reflect(-ToEye(i.world), N);
                if (_BoxProjection)
                    R = BoxProjected(i.world, R);
                return half4(GlossyProbe(R, _Roughness) * _Tint.rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
