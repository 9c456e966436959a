Shader "Twins/march"
{
    Properties
    {
        _Values ("Steps, radius", Vector) = (100, 0.2, 0, 0)
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "twin.cginc"

            float Distance(float3 p)
            {
                float ball = length(frac(p) - 0.5) - _Values.y;
                return min(ball, p.y + 0.8 + 0.1 * sin(3 * p.x) * cos(3 * p.z));
            }

            half4 frag(v2f i) : SV_Target
            {
                float3 ray = normalize(i.world - _WorldSpaceCameraPos);
                float t = 0;
                for (int n = 0; n < _Values.x; n++)
                {
                    float d = Distance(_WorldSpaceCameraPos + t * ray);
                    if (d < 0.001 || t > 20)
                        break;
                    t += d;
                }
                return half4(exp(-0.2 * t).xxx, 1);
            }
            ENDCG
        }
    }
}
