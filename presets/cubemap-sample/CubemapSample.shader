// Looks a cubemap up by the position on the mesh.
Shader "Shaderpot/Cubemap sample"
{
    Properties
    {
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

            samplerCUBE _Cubemap;

            half4 frag(v2f i) : SV_Target
            {
                // Only the direction matters, so there is no need to normalise it.
                return half4(texCUBE(_Cubemap, i.local).rgb, 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
