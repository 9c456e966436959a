// The light's handle: solid where it is in front of the object, and faint where it is behind.
Shader "Shaderpot/Handle"
{
    Properties
    {
        _Color ("Colour", Color) = (1, 1, 1, 1)
    }

    CGINCLUDE
    fixed4 _Color;
    float4 vert(float4 vertex : POSITION) : SV_POSITION { return UnityObjectToClipPos(vertex); }
    half4 faint() : SV_Target { return half4(_Color.rgb, 0.35); }
    half4 solid() : SV_Target { return _Color; }
    ENDCG

    SubShader
    {
        Tags { "Queue" = "Overlay" }
        ZWrite Off
        Pass
        {
            ZTest Greater
            Blend SrcAlpha OneMinusSrcAlpha
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment faint
            ENDCG
        }
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment solid
            ENDCG
        }
    }
}
