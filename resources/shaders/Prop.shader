// The coloured things that stand around the object.
Shader "Shaderpot/Prop"
{
    Properties
    {
        _Color ("Colour", Color) = (1, 1, 1, 1)
    }
    SubShader
    {
        Pass
        {
            Tags { "LightMode" = "ForwardBase" }

            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include_with_pragmas "Paint.cginc"

            half4 frag(Varyings i) : SV_Target { return painted(i, _Color.rgb); }
            ENDCG
        }
    }
    Fallback "VertexLit"
}
