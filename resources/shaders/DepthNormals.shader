// Stands in for an object's own shader in the camera's depth-normals texture, or with _IsWorldNormal in URP's normals
// texture. It gets the values of the object's material.
Shader "Shaderpot/Depth Normals"
{
    Properties
    {
        _ShaderpotFloorRadius ("Nothing is drawn further than this from the y axis", Float) = 1000000
        _MainTex ("Texture", 2D) = "white" {}
        _Cutoff ("Nothing is drawn where the texture's alpha is below this", Float) = 0
    }
    CGINCLUDE
    #include "UnityCG.cginc"

    float _ShaderpotFloorRadius, _Cutoff, _IsWorldNormal;
    sampler2D _MainTex;
    float4 _MainTex_ST;

    struct Varyings
    {
        float4 pos : SV_POSITION;
        float4 normalAndDepth : TEXCOORD0;
        float4 placeAndUv : TEXCOORD1;
    };

    Varyings vert(appdata_base v)
    {
        Varyings o = { UnityObjectToClipPos(v.vertex), COMPUTE_VIEW_NORMAL, COMPUTE_DEPTH_01,
                       mul(unity_ObjectToWorld, v.vertex).xz, TRANSFORM_TEX(v.texcoord, _MainTex) };
        return o;
    }

    half4 frag(Varyings i) : SV_Target
    {
        clip(float2(_ShaderpotFloorRadius - length(i.placeAndUv.xy), tex2D(_MainTex, i.placeAndUv.zw).a - _Cutoff));
        if (_IsWorldNormal)
            return half4(normalize(mul(i.normalAndDepth.xyz, (float3x3)UNITY_MATRIX_V)), 0);
        return EncodeDepthNormal(i.normalAndDepth.w, normalize(i.normalAndDepth.xyz));
    }
    ENDCG
    SubShader
    {
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            ENDCG
        }
    }
}
