#include "app/editor/shader_lexer.h"

#include "core/base/ascii.h"
#include "core/lang/source/types.h"

#include "core/lang/shadertoy/toy_inputs.h"
#include <Qsci/qsciscintilla.h>

namespace shaderpot {

namespace {

bool isCgKeyword(std::string_view name)
{
    return ascii::isOneOf(name,
                          {"break",         "case",    "cbuffer", "centroid", "const",  "continue",
                           "default",       "discard", "do",      "else",     "extern", "false",
                           "for",           "if",      "in",      "inline",   "inout",  "nointerpolation",
                           "noperspective", "out",     "return",  "static",   "struct", "switch",
                           "true",          "typedef", "uniform", "while"});
}

bool isShaderLabKeyword(std::string_view name)
{
    return ascii::isOneOfAnyCase(name, {"AlphaTest",    "Combine",     "Material",   "SeparateSpecular",
                                        "SetTexture",   "AlphaToMask", "Blend",      "BlendOp",
                                        "Category",     "ColorMask",   "Comp",       "Cull",
                                        "CustomEditor", "Fail",        "Fallback",   "Fog",
                                        "GrabPass",     "Lighting",    "LOD",        "Name",
                                        "Offset",       "Pass",        "Properties", "ReadMask",
                                        "Ref",          "Shader",      "Stencil",    "SubShader",
                                        "Tags",         "UsePass",     "WriteMask",  "ZFail",
                                        "ZTest",        "ZWrite"});
}

bool isPropertyType(std::string_view name)
{
    return ascii::isOneOfAnyCase(name, {"2D", "2DArray", "3D", "Color", "Cube", "CubeArray", "Float", "Int",
                                        "Integer", "Range", "Vector"});
}

bool isUnityName(std::string_view name)
{
    return name.starts_with("unity_") || name.starts_with("UNITY_") || name.starts_with("_WorldSpace") ||
           ascii::isOneOf(name, {"_Time", "_SinTime", "_CosTime", "_LightColor0", "_ScreenParams",
                                 "_ProjectionParams", "_ZBufferParams", "_Object2World", "_World2Object"});
}

bool isShadertoyName(std::string_view name)
{
    return shadertoy::isSuppliedInput(name) || name.starts_with("iChannel");
}

bool isSemantic(std::string_view name)
{
    const std::string stem = ascii::upper(name.substr(0, name.find_last_not_of("0123456789") + 1));
    return stem.starts_with("SV_") || ascii::isOneOf(stem, {"POSITION", "NORMAL", "TANGENT", "TEXCOORD",
                                                            "COLOR", "DEPTH", "VPOS", "VFACE"});
}

size_t wordLength(std::string_view text, bool isNumber)
{
    size_t length = 1;
    while (length < text.size() &&
           (ascii::isNameCharacter(text[length]) || (isNumber && text[length] == '.')))
        ++length;
    return length;
}

} // namespace

ShaderLexer::Style ShaderLexer::styleOfName(std::string_view name, std::string_view before,
                                            std::string_view after, State& state)
{
    const bool startsCg =
        ascii::isOneOfAnyCase(name, {"CGPROGRAM", "CGINCLUDE", "HLSLPROGRAM", "HLSLINCLUDE"});
    if (startsCg || ascii::isOneOfAnyCase(name, {"ENDCG", "ENDHLSL"})) {
        state.isInCg = startsCg;
        state.depth += startsCg ? 1 : -1;
        return Directive;
    }
    if (!state.isInCg)
        return isShaderLabKeyword(name) ? Keyword
               : isPropertyType(name)   ? Type
               : name.starts_with('_')  ? Plain
                                        : BuiltIn;
    if (before.ends_with('.'))
        return Plain;
    if (isCgKeyword(name))
        return Keyword;
    if (lang::builtInType(name) || lang::builtInType(name, lang::Dialect::Glsl))
        return Type;
    if (isUnityName(name) || isShadertoyName(name) || (before.ends_with(':') && isSemantic(name)))
        return BuiltIn;
    return after.starts_with('(') ? Function : Plain;
}

std::pair<ShaderLexer::Style, size_t> ShaderLexer::scan(std::string_view line, size_t position, State& state)
{
    const std::string_view rest = line.substr(position);
    if (state.isInComment || rest.starts_with("/*")) {
        const size_t end = rest.find("*/", state.isInComment ? 0 : 2);
        state.isInComment = end == rest.npos;
        return {Comment, state.isInComment ? rest.size() : end + 2};
    }
    if (rest.starts_with("//"))
        return {Comment, rest.size()};
    if (rest[0] == '"')
        return {String, std::min(rest.find('"', 1), rest.size() - 1) + 1};
    if (rest[0] == '#')
        return {Directive, wordLength(rest, false)};
    if (ascii::isDigit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && ascii::isDigit(rest[1]))) {
        const size_t length = wordLength(rest, true);
        return {!state.isInCg && isPropertyType(rest.substr(0, length)) ? Type : Number, length};
    }
    if (ascii::isNameCharacter(rest[0])) {
        const size_t length = wordLength(rest, false);
        return {styleOfName(rest.substr(0, length), ascii::trimmed(line.substr(0, position)),
                            ascii::trimmed(rest.substr(length)), state),
                length};
    }
    state.depth += int(rest[0] == '{') - int(rest[0] == '}');
    return {rest[0] > ' ' ? Operator : Plain, 1};
}

void ShaderLexer::styleText(int start, int end)
{
    using Sci = QsciScintilla;
    const Sci& view = *editor();
    const int first = int(view.SendScintilla(Sci::SCI_LINEFROMPOSITION, start));
    const int last = int(view.SendScintilla(Sci::SCI_LINEFROMPOSITION, end));
    const int packed =
        first == 0 ? 2 * int(startsInCg_) : int(view.SendScintilla(Sci::SCI_GETLINESTATE, first - 1));
    State state{(packed & 1) != 0, (packed & 2) != 0, packed >> 2};

    int lineStart = int(view.SendScintilla(Sci::SCI_POSITIONFROMLINE, first));
    startStyling(lineStart);
    for (int number = first; number <= last; ++number) {
        const int length = view.lineLength(number);
        const QByteArray bytes = view.bytes(lineStart, lineStart + length);
        const std::string_view line(bytes.constData(), length);
        const int depthBefore = state.depth;
        for (size_t position = 0; position < line.size();) {
            const auto [style, size] = scan(line, position, state);
            setStyling(int(size), style);
            position += size;
        }
        state.depth = std::clamp(state.depth, 0, 1000);
        const int header = state.depth > depthBefore ? Sci::SC_FOLDLEVELHEADERFLAG : 0;
        view.SendScintilla(Sci::SCI_SETFOLDLEVEL, number, (Sci::SC_FOLDLEVELBASE + depthBefore) | header);
        view.SendScintilla(Sci::SCI_SETLINESTATE, number,
                           int(state.isInComment) | int(state.isInCg) << 1 | state.depth << 2);
        lineStart += length;
    }
}

} // namespace shaderpot
