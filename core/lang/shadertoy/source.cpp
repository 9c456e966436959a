#include "core/lang/shadertoy/source.h"

#include "core/base/ascii.h"
#include "core/lang/shadertoy/fragment_stage.h"
#include "core/lang/shadertoy/loops.h"
#include "core/lang/shadertoy/size_limits.h"
#include "core/lang/source/lexer.h"
#include "core/lang/source/number.h"
#include "core/lang/source/preprocessor.h"

#include <fmt/format.h>

#include <map>

namespace shaderpot::shadertoy {

using lang::Token;
using lang::TokenKind;
using shaderlab::PropertyType;

namespace {

/// 1 to 4 for a scalar or a vector, otherwise 0.
int componentsOf(std::string_view type)
{
    if (ascii::isOneOf(type, {"float", "int", "uint", "bool"}))
        return 1;
    const bool isVector =
        !type.empty() && ascii::isOneOf(type.substr(0, type.size() - 1), {"vec", "ivec", "uvec", "bvec"});
    return isVector && type.back() >= '2' && type.back() <= '4' ? type.back() - '0' : 0;
}

bool isPlainType(std::string_view type)
{
    return componentsOf(type) > 0 || ascii::isOneOf(type, {"mat2", "mat3", "mat4"});
}

/// Free in WebGL, and taken in the GLSL that we compile; or taken by the code that we add.
bool needsRenaming(std::string_view name)
{
    return ascii::isOneOf(name, {"main",
                                 "buffer",
                                 "shared",
                                 "sample",
                                 "patch",
                                 "precise",
                                 "sampler",
                                 "subroutine",
                                 "coherent",
                                 "restrict",
                                 "readonly",
                                 "writeonly",
                                 "fma",
                                 "frexp",
                                 "ldexp",
                                 "noise1",
                                 "noise2",
                                 "noise3",
                                 "noise4",
                                 "bitCount",
                                 "findLSB",
                                 "findMSB",
                                 "bitfieldExtract",
                                 "bitfieldInsert",
                                 "bitfieldReverse",
                                 "barrier",
                                 "packUnorm4x8",
                                 "unpackUnorm4x8",
                                 "packSnorm4x8",
                                 "unpackSnorm4x8",
                                 "textureGather",
                                 "fs",
                                 "varying0",
                                 "outColor"});
}

class Preparer {
public:
    Preparer(const SourceFile& file, DiagnosticSink& sink) : file_(file), sink_(sink)
    {
        bool inDirective = false;
        for (const Token& token : lang::tokenize(file)) {
            inDirective = token.startsLine || all_.empty() ? token.is("#") : inDirective;
            all_.push_back(token);
            if (!inDirective)
                code_.push_back(token);
        }
    }

    Source run()
    {
        for (size_t i = 0; i < all_.size(); ++i)
            visitAnyToken(i);
        for (size_t i = 0; i < code_.size(); ++i)
            visitCodeToken(i);
        blankUnicodeSpaces();
        if (!source_.names.contains("mainImage"))
            sink_.error({{&file_}},
                        {"missing-main-image",
                         "a Shadertoy file needs 'void mainImage(out vec4 fragColor, in vec2 fragCoord)'"});

        size_t position = 0;
        for (const auto& [offset, edit] : edits_) {
            source_.text.append(file_.text().substr(position, offset - position)).append(edit.text);
            position = offset + edit.length;
        }
        source_.text.append(file_.text().substr(position));
        return std::move(source_);
    }

private:
    struct Edit {
        size_t length;
        std::string text;
    };

    const Token& at(size_t index) const { return index < code_.size() ? code_[index] : end_; }
    void replace(const Token& token, std::string text)
    {
        edits_[token.location.span.offset] = {token.location.span.length, std::move(text)};
    }

    static std::string spellingOf(const Token& token)
    {
        if (ascii::isOneOf(token.text, {"texture2D", "textureCube"}))
            return "texture";
        if (ascii::isOneOf(token.text,
                           {"texture2DLod", "texture2DLodEXT", "textureCubeLod", "textureCubeLodEXT"}))
            return "textureLod";
        if (ascii::isOneOf(token.text, {"gl_FragCoord", "gl_FragColor"}) || needsRenaming(token.text))
            return renamedPrefix + std::string(token.text);
        return std::string(token.text);
    }

    void blankUnicodeSpaces()
    {
        const std::string_view text = file_.text();
        auto next = all_.begin();
        for (size_t i = 0; i < text.size(); ++i) {
            for (; next != all_.end() && next->location.span.offset == i; ++next)
                i += next->location.span.length;
            if (const size_t length =
                    i < text.size() && (text[i] & 0x80) ? lang::unicodeSpaceLength(text.substr(i)) : 0)
                edits_[i] = {length, " "};
        }
    }

    void visitAnyToken(size_t index)
    {
        const Token& token = all_[index];
        if (token.kind == TokenKind::Name)
            source_.names.emplace(token.text);
        if (Token invalid = token; token.kind == TokenKind::Invalid && (token.text[0] & 0x80))
            lang::repairInvalidToken(invalid, sink_);
        if (std::string spelling = spellingOf(token); spelling != token.location.span.text())
            replace(token, std::move(spelling));
        if (index == 0 || !all_[index - 1].is("#"))
            return;
        if (token.is("version") || token.is("extension"))
            replace(all_[index - 1], "//");
        else if (token.is("include"))
            sink_.error(token.location,
                        {"include-in-shadertoy", "Shadertoy has no #include; paste that code here"});
    }

    void visitCodeToken(size_t& index)
    {
        const Token& token = code_[index];
        const Token& previous = at(index - 1);
        brackets_ += token.is("(") - token.is(")");
        if (token.is("{"))
            blocks_.push_back(previous.is("struct") || at(index - 2).is("struct"));
        else if (token.is("}") && !blocks_.empty())
            blocks_.pop_back();

        const bool isGlobal = blocks_.empty() && brackets_ == 0;
        const bool inStruct = !blocks_.empty() && blocks_.back();
        if (isGlobal && token.is("uniform"))
            takeUniform(index);
        else if (isGlobal && ascii::isOneOf(token.text, {"in", "out", "varying"}))
            replace(token, ""); // Of a wrapper around mainImage, which is never called.
        else if (token.is("out") && at(index - 2).is("mainImage"))
            replace(token, "inout");
        else if (isPlainType(token.text) && !inStruct &&
                 (brackets_ == 0 || (previous.is("(") && at(index - 2).is("for"))))
            initializeVariables(index);
    }

    /// Where the declarator that starts here ends.
    size_t endOfDeclarator(size_t index) const
    {
        for (int depth = 0; index < code_.size() && !at(index).is(";") && !at(index).is("{") &&
                            (depth > 0 || !at(index).is(","));
             ++index)
            depth += at(index).is("(") + at(index).is("[") - at(index).is(")") - at(index).is("]");
        return index;
    }

    /// WebGL starts every variable at zero, and short shaders count on it.
    void initializeVariables(size_t type)
    {
        for (size_t name = type + 1; at(name).kind == TokenKind::Name && !at(name + 1).is("(");) {
            const size_t end = endOfDeclarator(name);
            if (end == name + 1)
                replace(at(name), fmt::format("{} = {}(0)", spellingOf(at(name)), at(type).text));
            if (!at(end).is(","))
                return;
            name = end + 1;
        }
    }

    void readDefault(Input& input, size_t first, size_t end)
    {
        std::vector<float> numbers;
        for (size_t i = first; i < end; ++i) {
            const std::optional<lang::Number> number =
                at(i).kind == TokenKind::Number ? lang::parseNumber(at(i).text) : std::nullopt;
            const bool isSign = at(i).is("-") && ascii::isOneOf(at(i - 1).text, {"=", "(", ","});
            if (number || at(i).is("true") || at(i).is("false"))
                numbers.push_back(number ? float(at(i - 1).is("-") ? -number->value : number->value)
                                         : float(at(i).is("true")));
            else if (!isSign && !ascii::isOneOf(at(i).text, {"=", "(", ")", ",", input.type}))
                return sink_.error(at(i).location,
                                   {"bad-uniform-value",
                                    "a uniform's value must be plain numbers, such as vec2(0.5, -1.0)"});
        }
        for (int i = 0; i < componentsOf(input.type) && !numbers.empty(); ++i)
            input.property.defaultValue[i] = numbers[std::min<size_t>(i, numbers.size() - 1)];
    }

    void takeUniform(size_t& index)
    {
        size_t first = index;
        if (at(index - 1).is(")")) { // layout(...)
            while (first > 0 && !at(first).is("layout") && !at(first - 1).is(";"))
                --first;
        }
        const size_t type = index + 1 + ascii::isOneOf(at(index + 1).text, {"lowp", "mediump", "highp"});
        index = type;
        do {
            const size_t name = index + 1;
            index = endOfDeclarator(name);
            std::optional<Input> input = inputOf(at(type).text, at(name).text);
            const auto isSame = [&](const Input& each) { return each.property.name == at(name).text; };
            if (isSuppliedUniform(at(name).text) || std::ranges::any_of(source_.inputs, isSame))
                continue;
            if (!input || at(name).kind != TokenKind::Name || at(name + 1).is("[") ||
                needsRenaming(at(name).text))
                return sink_.error(at(type - 1).location,
                                   {"bad-uniform-type", "a uniform must be a scalar, a vector, a sampler2D "
                                                        "or a samplerCube, with a name that is free"});
            readDefault(*input, name + 1, index);
            source_.inputs.push_back(std::move(*input));
        } while (at(index).is(","));
        for (size_t i = first; i <= index && i < code_.size(); ++i)
            replace(code_[i], "");
    }

    const SourceFile& file_;
    DiagnosticSink& sink_;
    std::vector<Token> all_;
    std::vector<Token> code_; ///< Without the directives.
    const Token end_;
    std::vector<bool> blocks_; ///< Whether each that is open is a struct.
    int brackets_ = 0;
    std::map<size_t, Edit> edits_;
    Source source_;
};

} // namespace

std::optional<Input> inputOf(std::string_view type, std::string_view name)
{
    Input input{std::string(type), {std::string(name), std::string(name)}};
    shaderlab::Property& property = input.property;
    const int components = componentsOf(type);
    if (ascii::isOneOf(type, {"sampler2D", "samplerCube", "sampler3D"})) {
        property.type = type == "sampler2D"   ? PropertyType::Texture2D
                        : type == "sampler3D" ? PropertyType::Texture3D
                                              : PropertyType::Cube;
        property.defaultTexture = "black";
        property.attributes = {{"NoScaleOffset"}};
    } else if (components == 0) {
        return std::nullopt;
    } else if (components == 1) {
        property.type = type == "float" ? PropertyType::Float : PropertyType::Int;
        if (type == "bool")
            property.attributes = {{"ToggleUI"}};
    } else {
        const bool isColor =
            components >= 3 && type[0] == 'v' && ascii::upper(name).find("COL") != std::string::npos;
        property.type = isColor ? PropertyType::Color : PropertyType::Vector;
        property.defaultValue[3] = isColor && components == 3 ? 1 : 0;
    }
    return input;
}

Source prepareSource(const SourceFile& file, lang::BuiltInIncludes& builtIns, DiagnosticSink& sink)
{
    Source source = Preparer(file, sink).run();
    if (sink.errorCount() > 0)
        return source;
    const SourceFile prepared(file.name(), source.text);
    const std::vector<Token> tokens = lang::tokenize(prepared, &sink);
    const lang::PreprocessedProgram expanded = lang::preprocess(
        {.blocks = {tokens}, .defines = {{"HW_PERFORMANCE", "1"}, {"__VERSION__", "450"}}}, builtIns, sink);
    const TokenTree tree(expanded.tokens);
    checkSizeLimits(tree, sink);
    GuardedText guarded = sink.errorCount() > 0 ? GuardedText() : guardLoops(tree, sink);
    source.text = std::move(guarded.text);
    source.loops = std::move(guarded.loops);
    return source;
}

} // namespace shaderpot::shadertoy
