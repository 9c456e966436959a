// A texture under a reflection, worked out per pixel or per vertex.
Shader "Shaderpot/Cube decal"
{
    Properties
    {
        _MainTex ("Base texture", 2D) = "white" {}
        _Reflectivity ("Reflectivity", Range(0, 1)) = 0.5
        [Toggle] _PerVertex ("R per vertex", Float) = 0
        [NoScaleOffset] _Cubemap ("Cubemap", Cube) = "" {}
    }
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vertWithRay
            #pragma fragment frag
            #include "Shaderpot.cginc"

            sampler2D _MainTex;
            float4 _MainTex_ST;
            float _Reflectivity;
            float _PerVertex;
            samplerCUBE _Cubemap;

            v2f vertWithRay(appdata_base v, out float3 vertexR : TEXCOORD5)
            {
                v2f o = vert(v);
                vertexR = reflect(-ToEye(o.world), o.normal);
                return o;
            }

            half4 frag(v2f i, float3 vertexR : TEXCOORD5) : SV_Target
            {
                float3 pixelR = reflect(-ToEye(i.world), normalize(i.normal));
                half3 mirrored = texCUBE(_Cubemap, _PerVertex > 0 ? vertexR : pixelR).rgb;
                half3 base = tex2D(_MainTex, TRANSFORM_TEX(i.uv, _MainTex)).rgb;
                return half4(lerp(base, mirrored, _Reflectivity), 1);
            }
            ENDCG
        }
    }
    Fallback "VertexLit" // Casts the shadow.
}
