#pragma once

#include "core/lang/syntax/parser.h"

#include <array>

namespace shaderpot::lang {

/// Recursive descent. The parse_*.cpp files hold one part of the grammar each.
class Parser {
public:
    Parser(std::span<const Token> tokens, std::span<const syntax::Module* const> includes, Dialect dialect,
           const Location& end, DiagnosticSink& sink);

    syntax::Module parseModule();
    syntax::Expression parseWholeExpression(const syntax::Module& context);

private:
    using Declarations = std::vector<syntax::Declaration>;

    /// Thrown after a syntax error has been reported. The nearest statement or declaration catches it, skips
    /// the broken text and goes on.
    struct Abort {};

    /// Counts one level of recursion while it lives, and gives up when there are too many.
    class Nesting {
    public:
        enum Kind { Brackets, Blocks, ElseIfs };
        explicit Nesting(Parser& parser, Kind kind = Brackets);
        ~Nesting() { --depth_; }

    private:
        int& depth_;
    };

    // parser.cpp: the cursor, errors and recovery
    bool isGlsl() const { return dialect_ == Dialect::Glsl; }
    bool isKeyword(std::string_view word) const { return lang::isKeyword(word, dialect_); }
    std::optional<Type> builtInType(std::string_view name) const { return lang::builtInType(name, dialect_); }
    const Token& at(size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
    const Token& peek(size_t ahead = 0) const { return at(position_ + ahead); }
    syntax::Name take();
    bool accept(std::string_view spelling);
    void expect(std::string_view spelling);
    void expectSemicolon();
    syntax::Name expectName(const Message& what);
    void report(const Location& location, Message message, Fix fix = {});
    void reportExpected(const Message& what);
    [[noreturn]] void failExpected(const Message& what);
    [[noreturn]] void fail(const Location& location, Message message, Fix fix = {});
    [[noreturn]] void giveUp(Message message);
    void skipBrokenText(size_t start);
    void skipBracketed(std::string_view open, std::string_view close);
    bool startsFunctionDefinition() const;
    bool startsFunctionDefinition(size_t index) const;
    std::optional<size_t> findSurplusBrace() const;

    // parse_declaration.cpp
    bool isTypeName(const Token& token) const;
    bool startsDeclaration(size_t index) const;
    syntax::Qualifiers parseQualifiers();
    syntax::TypeName parseType();
    Type parseTemplateArguments(bool isMatrix);
    syntax::TypeName parseObjectType(const syntax::Name& name);
    void parseAttribute();
    void parseTopLevel();
    void parseDeclaration(Declarations& output, bool mayBeFunction);
    std::vector<syntax::Expression> parseArraySizes(const syntax::Name& owner);
    void parseDeclarator(syntax::Variable& variable);
    void parseSemantics(syntax::Name& semantic);
    syntax::TypeName parseStruct(Declarations& output);
    void parseFields(syntax::Struct& structure);
    void parseFunction(const Location& start, const syntax::TypeName& returnType, Declarations& output);
    syntax::Statement parseFunctionBody();

    // parse_glsl.cpp: where GLSL's grammar is not Cg's
    bool startsGlslDeclaration(size_t index) const;
    bool startsGlslConstructor() const;
    /// The index of the token after any `[...]` that start at `index`.
    size_t pastArraySizes(size_t index) const;
    syntax::Qualifiers parseGlslQualifiers();
    syntax::TypeName parseGlslType();
    /// Skips `precision highp float;`, which means nothing on a desktop. False if that is not what comes
    /// next.
    bool acceptPrecisionStatement();
    /// GLSL lets a loop's condition declare a variable, as in `while (bool hit = march())`. Then the
    /// declaration is added to `declarations`, and the condition becomes an assignment to it.
    syntax::Expression parseLoopCondition(Declarations& declarations);

    // parse_statement.cpp
    syntax::Statement parseBlock();
    void parseUntilClosingBrace(syntax::Statement& block);
    syntax::Statement parseStatement(Nesting::Kind nesting = Nesting::Blocks);
    void parseStatementInto(syntax::Statement& statement);
    void parseSimpleStatement(syntax::Statement& statement);
    void parseLoop(syntax::Statement& statement);
    syntax::Expression parseParenthesized();

    // parse_expression.cpp
    syntax::Expression node(syntax::Expression::Kind kind, const syntax::Name& token,
                            std::vector<syntax::Expression> operands);
    syntax::Expression parseExpression();
    syntax::Expression parseInitializer();
    syntax::Expression parseAssignment();
    syntax::Expression parseBinary(int minimumPrecedence);
    syntax::Expression parseUnary();
    bool startsCast() const;
    syntax::Expression parseCast();
    syntax::Expression parsePostfix();
    syntax::Expression parsePrimary();
    std::vector<syntax::Expression> parseArguments();

    std::span<const Token> tokens_;
    std::span<const syntax::Module* const> includes_;
    Dialect dialect_;
    Token end_;
    DiagnosticSink& sink_;
    syntax::Module module_;
    size_t position_ = 0;
    size_t lastErrorPosition_ = -1;
    /// How deep the parser now is, for each Nesting::Kind.
    std::array<int, 3> depths_{};
    bool hasGivenUp_ = false;
    /// Attributes that have been read, and belong to the function that comes next.
    std::vector<syntax::Expression> attributes_;

    // What has gone wrong in the function that is being parsed. `suspectBrace_` is the first brace whose
    // indentation differs from its partner's: if a brace turns out to be missing, that is the likely place.
    bool skippedText_ = false;
    bool bracesAreWrong_ = false;
    std::optional<Location> suspectBrace_;
};

/// Moves its arguments into a vector; an initialiser list would copy whole trees.
template <typename... Rest>
std::vector<syntax::Expression> operandsOf(Rest... operands)
{
    std::vector<syntax::Expression> result;
    result.reserve(sizeof...(operands));
    (result.push_back(std::move(operands)), ...);
    return result;
}

} // namespace shaderpot::lang
