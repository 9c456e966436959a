// A mirror of the scene: its cubemap is drawn anew as things move.
Shader "Shaderpot/Scene Reflection"
{
    Properties
    {
        _Tint ("Tint", Color) = (1, 1, 1, 1)
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "Shaderpot.cginc"

            half4 _Tint;
            samplerCUBE _Cubemap; // In Unity, a script fills this.

            half4 frag(v2f i) : SV_Target
            {
                float3 N = normalize(i.normal);
                float3 R = reflect(-ToEye(i.world), N);
                return half4(texCUBE(_Cubemap, R).rgb * _Tint.rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
