// For the shaders that turn one picture into another. The mesh is the quad, stretched over the target.
sampler2D _Picture;
float4 _Picture_TexelSize;
float4 _Argument;

float4 vert(float4 corner : POSITION, inout float2 uv : TEXCOORD0) : SV_POSITION
{
    return float4(2 * corner.xy, 0, 1);
}

float4 pictureAt(float2 uv, float2 texels)
{
    return tex2Dlod(_Picture, float4(uv + texels * _Picture_TexelSize.xy, 0, 0));
}
