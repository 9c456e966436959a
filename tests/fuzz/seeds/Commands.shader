// The commands of ShaderLab that the presets do not use.
Shader "Seeds/Commands" {
Properties { [Header(A)] [Enum(Off,0,On,1)] _Z ("Z", Int) = 1 [HDR] _C ("C", Color) = (1,.5,-1,1) _T ("T", 2D) = "" { TexGen SphereMap } }
Category { Tags { "Queue" = "Transparent+1" } Fog { Mode Off } ColorMask RG Offset -1, [_Z]
SubShader { LOD 100 GrabPass { "_Behind" }
Pass { Name "FIXED" Material { Diffuse [_C] Shininess 0.5 } Lighting On SeparateSpecular On AlphaTest Greater 0.5
    BindChannels { Bind "Color", color } BlendOp Max ZWrite [_Z] AlphaToMask On
    SetTexture [_T] { constantColor (1,1,0,1) combine texture * primary DOUBLE, one - constant }
    SetTexture [_T] { combine previous lerp (texture) constant } }
UsePass "Seeds/Commands/FIXED" } }
Fallback "Diffuse" CustomEditor "Inspector" }
