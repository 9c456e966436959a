#include "tests/support/shaders.h"

namespace shaderpot::test {

QByteArray shaderWith(const ShaderParts& parts)
{
    return "Shader \"Test\" {\nProperties {\n" + parts.properties + "\n}\nSubShader { Pass {\n" +
           parts.state + R"(
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile_fwdbase
#include "Lighting.cginc"
#include "AutoLight.cginc"
struct v2f { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; float3 world : TEXCOORD1; float3 normal : NORMAL; SHADOW_COORDS(2) };
v2f vert(appdata_base v)
{
    v2f o;
    o.pos = UnityObjectToClipPos(v.vertex);
    o.uv = v.texcoord;
    o.world = mul(unity_ObjectToWorld, v.vertex);
    o.normal = UnityObjectToWorldNormal(v.normal);
    TRANSFER_SHADOW(o)
    return o;
}
)" + parts.declarations +
           "\nfloat4 frag(v2f i) : SV_Target\n{\n" + parts.fragment + "\n}\nENDCG\n} }\n" + parts.ending +
           "\n}\n";
}

QByteArray shaderAround(const QByteArray& program)
{
    return "Shader \"Test\" { SubShader { Pass {\nCull Off\nCGPROGRAM\n#pragma vertex vert\n#pragma fragment "
           "frag\n" +
           program + "\nENDCG\n} } }\n";
}

QByteArray numbered(const QString& pattern, int count)
{
    QByteArray text;
    for (int number = 1; number <= count; ++number)
        text += QString(pattern)
                    .replace("%1", QString::number(number))
                    .replace("%2", QString::number(number - 1))
                    .toUtf8();
    return text;
}

QByteArray helperFunctions(int lines)
{
    return numbered("float3 Step%1(float3 p, float k)\n{\n    float3 q = abs(p) * k - %1;\n"
                    "    float d = length(max(q, 0));\n    return lerp(p, normalize(q), saturate(d));\n}\n",
                    lines / 6);
}

QString messagesOf(const Compilation& compilation)
{
    QStringList lines;
    for (const Diagnostic& diagnostic : compilation.diagnostics)
        lines << QString::fromStdString(toString(diagnostic));
    return lines.join('\n');
}

} // namespace shaderpot::test
