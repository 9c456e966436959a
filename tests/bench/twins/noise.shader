Shader "Twins/noise"
{
    Properties
    {
        _Values ("Scale", Vector) = (9, 0, 0, 0)
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "twin.cginc"

            half4 frag(v2f i) : SV_Target
            {
                float2 p = i.world.xy * _Values.x;
                float sum = 0, weight = 0.5;
                for (int octave = 0; octave < 8; octave++)
                {
                    sum += weight * abs(sin(p.x + cos(p.y)) * (2 * frac(p.y) - 1));
                    p = mul(float2x2(1.6, 1.2, -1.2, 1.6), p);
                    weight *= 0.5;
                }
                return half4(sum.xxx, 1);
            }
            ENDCG
        }
    }
}
