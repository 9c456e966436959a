// Stands in for the ShadowCaster pass of a built-in Fallback such as "VertexLit" or "Diffuse".
Shader "Shaderpot/Solid Caster"
{
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ShadowCaster" }
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag

            float4 vert(float4 vertex : POSITION) : SV_POSITION { return UnityObjectToClipPos(vertex); }
            half4 frag() : SV_Target { return 0; }
            ENDCG
        }
    }
}
