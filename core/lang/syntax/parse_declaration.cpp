#include "core/base/ascii.h"
#include "core/lang/syntax/parser_internal.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

using syntax::Expression;

namespace {

bool isStorageQualifier(std::string_view name)
{
    return ascii::isOneOf(name, {"static", "const", "uniform", "in", "out", "inout", "inline", "extern"});
}

/// These are qualifiers only in front of a type; elsewhere they are ordinary names.
bool isContextualQualifier(std::string_view name)
{
    return ascii::isOneOf(name,
                          {"nointerpolation", "noperspective", "centroid", "linear", "sample", "precise",
                           "row_major", "column_major", "shared", "volatile", "snorm", "unorm"});
}

bool isPrimitive(std::string_view name)
{
    return ascii::isOneOf(name, {"point", "line", "triangle", "lineadj", "triangleadj"});
}

/// How many vertices a primitive of this stream has. 0 if it is no stream.
int streamCorners(std::string_view name)
{
    return name == "PointStream" ? 1 : name == "LineStream" ? 2 : name == "TriangleStream" ? 3 : 0;
}

/// HLSL keeps these spellings from DirectX 9. They count only where a type is expected, because shaders
/// also use them as names, and `texture2D(...)` is a habit from GLSL.
std::optional<Type> lowerCaseTextureType(std::string_view name)
{
    constexpr std::pair<std::string_view, Base> types[] = {{"texture1D", Base::Sampler1D},
                                                           {"texture2D", Base::Sampler2D},
                                                           {"texture3D", Base::Sampler3D},
                                                           {"textureCUBE", Base::SamplerCube}};
    for (const auto& [spelling, base] : types) {
        if (name == spelling)
            return Type{base};
    }
    return std::nullopt;
}

/// The feature that a type belongs to, if that is one which we lack.
Message lackingFeatureOf(std::string_view name)
{
    if (ascii::isOneOf(name,
                       {"Buffer", "StructuredBuffer", "ByteAddressBuffer", "RWBuffer", "RWStructuredBuffer",
                        "RWByteAddressBuffer", "AppendStructuredBuffer", "ConsumeStructuredBuffer"}))
        return {"compute-buffers", "compute buffers"};
    if (ascii::isOneOf(name, {"RWTexture1D", "RWTexture2D", "RWTexture3D", "RWTexture2DArray"}))
        return {"writable-textures", "writable textures"};
    if (ascii::isOneOf(name, {"Texture2DMS", "Texture2DMSArray"}))
        return {"multisampled-textures", "multisampled textures"};
    if (ascii::isOneOf(name, {"InputPatch", "OutputPatch"}))
        return {"tessellation-feature", "tessellation"};
    if (name == "ConstantBuffer")
        return {"struct-constant-buffers", "structs as constant buffers"};
    if (name == "TextureCubeArray")
        return {"cubemap-arrays", "cubemap arrays"};
    return {};
}

} // namespace

bool Parser::isTypeName(const Token& token) const
{
    return token.kind == TokenKind::Name &&
           (builtInType(token.text) || module_.typeNames.contains(token.text));
}

bool Parser::startsDeclaration(size_t index) const
{
    const Token& first = at(index);
    const Token& second = at(index + 1);
    if (first.kind != TokenKind::Name)
        return false;
    if (isGlsl())
        return startsGlslDeclaration(index);
    if (isStorageQualifier(first.text) || first.is("struct") || first.is("typedef"))
        return true;
    if (first.is("vector") || first.is("matrix"))
        return second.kind == TokenKind::Name || (second.is("<") && isTypeName(at(index + 2)));
    if (builtInType(first.text))
        return !second.is("(");
    return !isKeyword(first.text) && second.kind == TokenKind::Name && !isKeyword(second.text) &&
           (!second.startsLine || isTypeName(first));
}

syntax::Qualifiers Parser::parseQualifiers()
{
    if (isGlsl())
        return parseGlslQualifiers();
    syntax::Qualifiers qualifiers;
    while (isStorageQualifier(peek().text) ||
           (isContextualQualifier(peek().text) && peek(1).kind == TokenKind::Name) ||
           (isPrimitive(peek().text) && peek(1).kind == TokenKind::Name && peek(2).kind == TokenKind::Name)) {
        const std::string_view word = take().text;
        qualifiers.isStatic |= word == "static";
        qualifiers.isConst |= word == "const";
        qualifiers.isUniform |= word == "uniform";
        qualifiers.isIn |= word == "in" || word == "inout";
        qualifiers.isOut |= word == "out" || word == "inout";
        if (word == "nointerpolation")
            qualifiers.interpolation = Interpolation::Flat;
        else if (word == "noperspective")
            qualifiers.interpolation = Interpolation::NoPerspective;
        else if (word == "centroid")
            qualifiers.interpolation = Interpolation::Centroid;
    }
    return qualifiers;
}

Type Parser::parseTemplateArguments(bool isMatrix)
{
    if (!accept("<"))
        return isMatrix ? Type::matrix(Base::Float, 4, 4) : Type::vector(Base::Float, 4);
    const std::optional<Type> scalar = builtInType(peek().text);
    if (!scalar || !scalar->isSingle())
        failExpected({"a-scalar-type", "a scalar type"});
    take();
    const auto parseSize = [this] {
        expect(",");
        if (!ascii::isOneOf(peek().text, {"1", "2", "3", "4"}))
            failExpected({"a-vector-size", "a size from 1 to 4"});
        return take().text[0] - '0';
    };
    const int first = parseSize();
    Type type = isMatrix ? Type::matrix(scalar->base, first, parseSize()) : Type::vector(scalar->base, first);
    expect(">");
    return type;
}

syntax::TypeName Parser::parseType()
{
    if (isGlsl())
        return parseGlslType();
    accept("struct");
    if (peek().is("unsigned") && peek(1).text.starts_with("int") && builtInType(peek(1).text)) {
        take();
        const syntax::Name name = take();
        return {name, builtInType(name.text)->withBase(Base::UInt)};
    }
    if (peek().kind != TokenKind::Name || isKeyword(peek().text))
        failExpected({"any-type", "a type"});
    const syntax::Name name = take();
    if (name.text == "vector" || name.text == "matrix")
        return {name, parseTemplateArguments(name.text == "matrix")};
    return module_.typeNames.contains(name.text) ? syntax::TypeName{name, builtInType(name.text)}
                                                 : parseObjectType(name);
}

/// What may follow the name of a texture, a stream or a buffer. Any other name is left as it is.
syntax::TypeName Parser::parseObjectType(const syntax::Name& name)
{
    syntax::TypeName type{name, builtInType(name.text)};
    if (name.text.starts_with("texture") && !type.builtIn)
        type.builtIn = lowerCaseTextureType(name.text);
    if (const Message feature = lackingFeatureOf(name.text); !feature.empty()) {
        sink_.unsupported(name.location, {"unsupported-type", "Shaderpot cannot run {} yet, which {} needs",
                                          feature, name.text});
        if (peek().is("<"))
            skipBracketed("<", ">");
        type.builtIn = Type();
    } else if (const int corners = streamCorners(name.text)) {
        expect("<");
        type.builtIn = Type{.base = Base::Stream, .columns = uint8_t(corners)};
        type.streamVertex = expectName({"a-struct-name", "the name of a struct"});
        expect(">");
    } else if (type.builtIn && name.text.substr(1).starts_with("exture") && accept("<")) {
        parseQualifiers();
        const std::optional<Type> texel = builtInType(peek().text);
        if (!texel || !texel->isNumeric() || texel->rows > 1)
            failExpected({"a-scalar-or-vector-type", "a scalar or vector type"});
        take();
        type.builtIn->texelComponents = texel->columns;
        expect(">");
    }
    return type;
}

void Parser::parseAttribute()
{
    if (!ascii::isOneOfAnyCase(peek(1).text, {"maxvertexcount", "instance"}) || !peek(2).is("("))
        return skipBracketed("[", "]");
    take();
    attributes_.push_back(parsePrimary());
    expect("]");
}

void Parser::parseTopLevel()
{
    const size_t start = position_;
    try {
        if (peek().kind == TokenKind::Module) {
            const auto isModule = [](const Token& token) { return token.kind == TokenKind::Module; };
            const syntax::Module* included =
                includes_[std::count_if(tokens_.begin(), tokens_.begin() + position_, isModule)];
            take();
            module_.typeNames.insert(included->typeNames.begin(), included->typeNames.end());
            module_.declarations.emplace_back(included);
        } else if (!isGlsl() && peek().is("[")) {
            parseAttribute();
        } else if (!isGlsl() && (accept("cbuffer") || accept("tbuffer"))) {
            const Nesting nesting(*this);
            syntax::Name ignored = expectName({"the-buffer-name", "the buffer's name"});
            parseSemantics(ignored);
            expect("{");
            while (!peek().is("}") && peek().kind != TokenKind::End)
                parseTopLevel();
            expect("}");
        } else if (peek().is("}")) {
            report(take().location, {"stray-closing-brace", "this '}}' closes nothing"});
        } else if (!accept(";")) {
            parseDeclaration(module_.declarations, true);
        }
    } catch (const Abort&) {
        skipBrokenText(start);
        if (peek().is("{"))
            parseFunctionBody(); // For its syntax errors.
    }
}

void Parser::parseDeclaration(Declarations& output, bool mayBeFunction)
{
    if (acceptPrecisionStatement())
        return;
    const Location start = peek().location;
    const bool isTypedef = !isGlsl() && accept("typedef");
    const syntax::Qualifiers qualifiers = parseQualifiers();
    const bool definesStruct =
        peek().is("struct") &&
        !(peek(1).kind == TokenKind::Name && peek(2).kind == TokenKind::Name && !peek(2).startsLine);
    const syntax::TypeName type = definesStruct ? parseStruct(output) : parseType();
    // A name on the next line is taken for the start of something new, after a forgotten ';', unless it is
    // plainly declared with this struct as its type.
    const bool nameFollows = peek(1).is(";") || (isGlsl() && !isTypeName(peek()) &&
                                                 ascii::isOneOf(peek(1).text, {",", "=", "[", "("}));
    const bool endsAfterStruct =
        definesStruct && !isTypedef && (peek().is(";") || (peek().startsLine && !nameFollows));
    if (endsAfterStruct || (isGlsl() && peek().is(";"))) { // GLSL lets a declaration declare nothing.
        expectSemicolon();
        return;
    }
    if (mayBeFunction && peek(1).is("(") && !isTypedef) {
        parseFunction(start, type, output);
        return;
    }
    if (isGlsl()) // Its grammar lets the first name of a list be left out, as in `struct Ray {...}, ray;`.
        accept(",");
    do {
        syntax::Variable variable{qualifiers, type, expectName({"a-name", "a name"})};
        // It is declared even if the rest of it fails to parse, so that its uses stay quiet.
        if (isTypedef) {
            module_.typeNames.insert(variable.name.text);
            parseDeclarator(std::get<syntax::Typedef>(output.emplace_back(syntax::Typedef{variable})).alias);
        } else {
            parseDeclarator(std::get<syntax::Variable>(output.emplace_back(std::move(variable))));
        }
    } while (accept(","));
    expectSemicolon();
}

std::vector<Expression> Parser::parseArraySizes(const syntax::Name& owner)
{
    std::vector<Expression> sizes;
    while (accept("[")) {
        sizes.push_back(peek().is("]") ? Expression{Expression::Kind::Empty, owner} : parseAssignment());
        expect("]");
    }
    return sizes;
}

void Parser::parseDeclarator(syntax::Variable& variable)
{
    const std::vector<Expression> sizesOfType = std::exchange(variable.type.dimensions, {});
    const syntax::TypeName declaredType = variable.type;
    variable.type.builtIn = Type(); // Until its sizes are known.
    variable.dimensions = parseArraySizes(variable.name);
    variable.dimensions.insert(variable.dimensions.end(), sizesOfType.begin(), sizesOfType.end());
    parseSemantics(variable.semantic);
    if (!isGlsl() && peek().is("<"))
        skipBracketed("<", ">"); // Annotations are notes for other tools.
    if (peek().is("{") && declaredType.name.text.starts_with("Sampler"))
        skipBracketed("{", "}"); // Unity ignores these too, and goes by the name.
    // Anything else here may be a function that lost its '(', or a value that lost its '='.
    if (peek().startsLine || ascii::isOneOf(peek().text, {"=", ";", ",", ")", "}"}))
        variable.type = declaredType;
    if (!accept("="))
        return;
    if (!isGlsl() && accept("sampler_state")) {
        skipBracketed("{", "}");
        return;
    }
    variable.initializer = Expression{Expression::Kind::Error, variable.name};
    variable.initializer = parseInitializer();
}

void Parser::parseSemantics(syntax::Name& semantic)
{
    while (!isGlsl() && accept(":")) {
        if (accept("register") || accept("packoffset"))
            skipBracketed("(", ")");
        else
            semantic = expectName({"a-semantic", "a semantic such as TEXCOORD0"});
    }
}

syntax::TypeName Parser::parseStruct(Declarations& output)
{
    const Nesting nesting(*this);
    syntax::Struct structure{take()};
    if (peek().is("{"))
        structure.name.text = "(unnamed struct)";
    else
        structure.name = expectName({"the-struct-name", "the struct's name"});
    module_.typeNames.insert(structure.name.text);
    if (!accept("{")) {
        reportExpected(quotedCode("{"));
        structure.isDamaged = true;
    }
    parseFields(structure);
    syntax::TypeName type{structure.name};
    output.emplace_back(std::move(structure));
    if (isGlsl())
        type.dimensions = parseArraySizes(type.name);
    return type;
}

void Parser::parseFields(syntax::Struct& structure)
{
    while (!accept("}")) {
        const size_t start = position_;
        const bool atFunction = startsFunctionDefinition();
        if (peek().kind == TokenKind::End || (peek().is("struct") && peek(2).is("{")) ||
            (atFunction && !peek().location.macroBody.file &&
             peek().location.span.file->indentation(peek().location.span.offset) <=
                 structure.name.location.span.file->indentation(structure.name.location.span.offset))) {
            report(structure.name.location,
                   {"unclosed-struct", "struct '{}' has no closing '}};'", structure.name.text});
            return;
        }
        Declarations members;
        try {
            if (atFunction)
                fail(peek(1).location, {"function-in-struct",
                                        "functions inside a struct are not supported yet; move it outside"});
            if (!accept(";"))
                parseDeclaration(members, false);
        } catch (const Abort&) {
            structure.isDamaged = true;
            skipBrokenText(start);
            if (peek().is("{"))
                parseBlock();
        }
        for (syntax::Declaration& member : members) {
            if (auto* field = std::get_if<syntax::Variable>(&member))
                structure.fields.push_back(std::move(*field));
        }
    }
}

void Parser::parseFunction(const Location& start, const syntax::TypeName& returnType, Declarations& output)
{
    auto function = std::make_shared<syntax::Function>();
    function->returnType = returnType;
    function->attributes = std::exchange(attributes_, {});
    function->start = function->attributes.empty() ? start.span : function->attributes[0].token.location.span;
    if (!function->attributes.empty() && !function->attributes[0].token.location.macroBody.file)
        function->start.offset = uint32_t(std::min<size_t>(
            function->start.file->text().rfind('[', function->start.offset), function->start.offset));
    function->name = expectName({"the-function-name", "the function's name"});
    expect("(");
    if (peek().is("void") && peek(1).is(")"))
        take();
    while (!accept(")")) {
        if (!function->parameters.empty() && !accept(","))
            failExpected({"comma-or-bracket", "',' or ')'"});
        const syntax::Qualifiers qualifiers = parseQualifiers();
        syntax::Variable parameter{qualifiers, parseType()};
        // A prototype may leave the names out.
        const bool isUnnamed =
            (peek().is(",") || peek().is(")")) &&
            (parameter.type.builtIn || (isGlsl() && module_.typeNames.contains(parameter.type.name.text)));
        parameter.name = isUnnamed ? syntax::Name{"", peek().location}
                                   : expectName({"the-parameter-name", "the parameter's name"});
        parseDeclarator(parameter);
        function->parameters.push_back(std::move(parameter));
    }
    parseSemantics(function->semantic);
    if (!accept(";")) {
        function->body = parseFunctionBody();
        function->isDamaged = skippedText_ || bracesAreWrong_;
    }
    output.emplace_back(std::move(function));
}

syntax::Statement Parser::parseFunctionBody()
{
    skippedText_ = false;
    bracesAreWrong_ = false;
    suspectBrace_.reset();
    syntax::Statement body{.location = peek().location};
    if (!accept("{")) {
        reportExpected(quotedCode("{"));
        bracesAreWrong_ = true;
    }
    parseUntilClosingBrace(body);
    while (const std::optional<size_t> surplus = findSurplusBrace()) {
        if (*surplus == position_ && !bracesAreWrong_) {
            report(suspectBrace_.value_or(peek().location),
                   {"stray-closing-brace", "this '}}' closes nothing"});
            take();
            continue;
        }
        if (!std::exchange(bracesAreWrong_, true)) {
            report(suspectBrace_.value_or(at(position_ - 1).location),
                   {"early-closing-brace",
                    "this '}}' ends the function too early; remove it, or add the '{{' that it closes"});
        }
        parseUntilClosingBrace(body);
    }
    body.end = at(position_ - 1).location.span;
    if (bracesAreWrong_)
        body.children.clear(); // Its scopes are not what the user meant.
    return body;
}

} // namespace shaderpot::lang
