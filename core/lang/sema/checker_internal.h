#pragma once

#include "core/lang/sema/checker.h"

#include "core/lang/sema/probe_places.h"
#include <map>
#include <span>
#include <unordered_map>

namespace shaderpot::lang {

struct GlslCall;

/// What the place of a name calls for.
enum class NameKind { Value, Function, Type };

/// Turns a syntax tree into a typed tree. It goes on after an error: a faulty expression gets the Error type,
/// which nothing complains about again. Each check_*.cpp file holds one kind of construct, and the
/// check_glsl_*.cpp files hold the rules in which GLSL differs.
class Checker {
public:
    Checker(const syntax::Module& module, const CheckOptions& options, DiagnosticSink& sink);

    Program run();

private:
    struct Scope {
        std::unordered_map<std::string_view, Variable*> variables;
        std::unordered_map<std::string_view, Type> types;
        std::unordered_map<std::string_view, std::vector<Function*>> functions;
    };
    using Statements = std::vector<Statement>;
    using Expressions = std::vector<Expression>;

    // checker.cpp: scopes and messages
    /// Whether the code that is being checked is GLSL. A built-in include never is.
    bool isGlsl() const { return options_.dialect == Dialect::Glsl && !inBuiltIn_; }
    Dialect dialect() const { return isGlsl() ? Dialect::Glsl : Dialect::Cg; }
    /// A type as the user's dialect writes it, for messages.
    std::string spelt(const Type& type) const { return toString(type, options_.dialect); }
    bool isIntrinsic(std::string_view name) const;
    Scope& currentScope();
    std::vector<const Scope*> visibleScopes() const;
    Variable* findVariable(std::string_view name) const;
    const Type* findType(std::string_view name) const;
    std::vector<Function*> findFunctions(std::string_view name) const;
    Expression error(const Location& location, Message message);

    Function* findEntryPoint(const syntax::Name& name);
    void checkCallGraph();

    // check_unknown.cpp: names that are not declared
    /// An unknown name or member. It is one mistake however often it is used, so it is reported once, at the
    /// end, with a fix that covers every use.
    struct Slip {
        Location location;
        Message message;
        Fix fix;
        /// The name that was most likely meant, if there is one.
        std::string replacement;
        /// The replacement differs by more than letter case, so it may be wrong.
        bool isGuess = false;
    };
    Expression unknownName(const syntax::Name& name, NameKind kind);
    Expression unknownMember(const Type& type, const syntax::Name& name);
    /// If one of Unity's macros wanted the member, says what declares it.
    void adviseMacroMember(Slip& slip, const Struct& structure, const syntax::Name& name) const;
    Slip explain(const syntax::Name& name, NameKind kind) const;
    bool adviseDeclaration(Slip& slip, const syntax::Name& name, NameKind kind) const;
    std::vector<std::string_view> namesOf(NameKind kind) const;
    const syntax::Name* laterDeclarationOf(std::string_view name) const;
    /// Null unless `name` is a Property that the program never declares.
    Variable* declareProperty(const syntax::Name& name);
    void reportSlips();

    // check_probe.cpp: marks the values that the probe is to record
    void probeAt(const syntax::Statement& statement, ProbePlace::Side side, Statements& output);
    /// Of the statements from `first` on.
    void traceResults(size_t first, Statements& output);
    void traceParameters(const Function& function, Statement& body);
    void markForProbe(Expression value, std::string label, const Span& place, Statements& output);
    bool isTracing() const;

    // check_declaration.cpp
    void declare(const syntax::Declaration& declaration, Statements* locals);
    Type resolve(const syntax::TypeName& name);
    Type withDimensions(Type type, std::span<const syntax::Expression> dimensions, long initialScalars);
    void declareType(const syntax::Name& name, const Type& type);
    void declareStruct(const syntax::Struct& declaration);
    Variable& makeVariable(const syntax::Variable& declaration, Variable::Storage storage);
    void chooseGlobalStorage(Variable& variable, const syntax::Variable& declaration);
    /// False if the declaration only repeats an input that our include has declared.
    bool chooseGlslStorage(Variable& variable, const syntax::Qualifiers& qualifiers);
    void findConstantValue(Variable& variable) const;
    void addToScope(Variable& variable);
    void declareVariable(const syntax::Variable& declaration, Statements* locals);
    void declareFunction(const syntax::Function& declaration);
    void readAttributes(Function& function, const syntax::Function& declaration);
    void checkBody(Function& function, const syntax::Function& declaration);

    // check_statement.cpp
    void checkStatement(const syntax::Statement& statement, Statements& output);
    void checkUnprobed(const syntax::Statement& statement, Statements& output);
    Statement checkScoped(const syntax::Statement& statement);
    Expression checkCondition(const syntax::Expression& condition);
    void checkLoop(const syntax::Statement& loop, Statements& output);
    Statement checkSwitch(const syntax::Statement& statement);
    Statement checkReturn(const syntax::Statement& statement);

    // check_expression.cpp
    Expression checkExpression(const syntax::Expression& expression);
    Expression checkValue(const syntax::Expression& expression);
    /// The value of a scalar that this dialect takes for a constant.
    std::optional<double> foldedValue(const Expression& expression) const;
    Expression checkLiteral(const syntax::Name& token);
    Expression checkName(const syntax::Name& name);
    Expression checkUnary(const syntax::Expression& expression);
    Expression makeBinary(const syntax::Name& symbol, Expression left, Expression right);
    Expression checkAssignment(const syntax::Expression& expression);
    bool checkWritable(const Expression& target, const Location& location);
    Expression checkConditional(const syntax::Expression& expression);
    Expression checkComma(const syntax::Expression& expression);
    Expression checkMember(const syntax::Expression& expression);
    Expression makeSwizzle(Expression object, const syntax::Name& name);
    Expression checkIndex(const syntax::Expression& expression);

    // check_call.cpp: calls, constructors and conversions
    /// What an implicit conversion costs in this dialect. Empty if there is none.
    std::optional<int> costOf(const Type& from, const Type& to) const;
    Expressions checkArguments(const syntax::Expression& call);
    Expression convert(Expression value, const Type& type, const Location& location);
    /// For an index or a switch, where GLSL takes a uint too.
    Expression convertToInt(Expression value, const Location& location);
    void flattenBraces(const syntax::Expression& expression, Expressions& items);
    Expression construct(const Type& type, Expressions items, const Location& location);
    Expression checkConstruct(const syntax::Expression& expression);
    Expression checkCast(const syntax::Expression& expression);
    Expression cast(Expression value, const Type& type, const Location& location);
    Expression checkCall(const syntax::Expression& call);
    /// Says why none of the user's functions of that name takes the arguments.
    Expression reportUnfitCall(const std::vector<Function*>& functions, Expressions arguments,
                               const syntax::Expression& call);
    bool passArgument(Expression& argument, const Variable& parameter, const syntax::Expression& call,
                      size_t index);
    Expression callFunction(Function& function, Expressions arguments, const syntax::Expression& call);
    Expression callIntrinsic(const Intrinsic& intrinsic, Expressions arguments,
                             const syntax::Expression& call);

    /// Null if none fits.
    Function* chooseOverload(std::string_view name, const Expressions& arguments) const;

    // Messages that both dialects give. Each is in the file of its subject.
    std::string listOfTypes(std::span<const Expression> expressions) const;
    Message wrongOperands(std::string_view symbol, const Type& left, const Type& right) const;
    Message cannotChoose(const Type& whenTrue, const Type& whenFalse) const;
    Message cannotConstruct(const Type& type, const Type& from) const;
    Message wrongValueCount(const Type& type, long needed, long given) const;
    Message noOverload(std::string_view name, const Expressions& arguments) const;
    Message noSuchMethod(const Type& type, std::string_view name) const;

    // check_glsl_operator.cpp
    Expression makeGlslBinary(const syntax::Name& symbol, Expression left, Expression right);
    static bool suitsGlslUnary(std::string_view symbol, const Type& operand);
    Expression checkGlslConditional(const syntax::Expression& expression);

    // check_glsl_call.cpp
    Expression checkGlslCall(const syntax::Expression& call);
    /// Gives each of `openSamplers_` among the arguments the shape with which the call works.
    void shapeOpenSamplers(std::string_view name, Expressions& arguments);
    Expression callGlslBuiltIn(const GlslCall& builtIn, Expressions arguments,
                               const syntax::Expression& call);
    Expression checkGlslMethod(const syntax::Expression& call);
    Expression checkGlslConstruct(const syntax::Expression& expression);
    Expression constructInGlsl(const Type& type, Expressions items, const Location& location);
    Expression constructGlslNumbers(const Type& type, Expressions items, const Location& location);

    // check_method.cpp: textures, sampler states and streams
    Expression checkMethod(const syntax::Expression& call);
    Expression callTextureMethod(std::string_view method, Expressions arguments,
                                 const syntax::Expression& call);
    Expression callStreamMethod(Expressions arguments, const syntax::Expression& call);

    // check_sampler.cpp: in HLSL, `sampler` and SamplerState are one type, which serves both as a texture for
    // the `tex...` functions and as the settings for a texture's methods. Here those are different types.
    /// Gives a global SamplerState the settings that its name spells. False for any other variable.
    bool initializeSamplerState(Variable& variable) const;
    /// Gives a global `sampler` the shape of the Property that has its name.
    void shapeGenericSampler(Variable& variable) const;
    /// Gives a `sampler` parameter the type that its first use in the function's body calls for.
    void typeGenericParameter(Variable& parameter, const syntax::Statement& body) const;
    /// Turns a SamplerState into a texture, or a `sampler` into a SamplerState, if that is what is wanted.
    void adaptSampler(Expression& argument, const Type& wanted);
    /// What `name` takes as that argument, if all of its overloads agree.
    std::optional<Type> parameterType(std::string_view name, size_t index) const;

    // check_for_unity.cpp: what runs here, and would not compile in Unity
    void refuseCastAsConstructor(const syntax::Expression& construct, const Type& from, const Type& to);
    void refuseRepeatedUniform(const Variable& earlier, const Variable& variable);
    void refuseOddCall(const syntax::Expression& call, const Expressions& arguments);
    void refuseMethodOfSampler(const syntax::Expression& call, const Expression& object);

    const syntax::Module& module_;
    const CheckOptions& options_;
    DiagnosticSink& sink_;
    Program program_;

    /// Globals are in two scopes, so that a user's name never clashes with one from our includes, and never
    /// changes what a function of ours means. Each side sees its own first.
    Scope userGlobals_;
    Scope builtInGlobals_;
    bool inBuiltIn_ = false;
    std::vector<Scope> locals_;

    std::map<const Function*, const syntax::Function*> uncheckedBodies_;
    /// Built-in functions whose bodies are still to be checked, each with the user's call that led to it.
    std::vector<std::pair<Function*, Location>> calledBuiltIns_;
    Location userCall_;
    std::map<const Variable*, Variable*> texturesOfStates_;
    /// Shadertoy's channels that no use has yet shown to be flat textures or cubemaps. They count as flat.
    std::set<const Variable*> openSamplers_;
    std::map<std::string, Slip> slips_;
    bool lacksInclude_ = false;
    std::vector<ProbePlace> probePlaces_;

    Function* function_ = nullptr;
    Span functionStart_;
    /// The local variable whose initial value is being checked, if any.
    const Variable* initialized_ = nullptr;
    bool inLoopHeader_ = false;
    int loopDepth_ = 0;
    int switchDepth_ = 0;
};

/// Wraps `value` in a conversion if its type differs. The caller knows that there is one.
Expression converted(Expression value, const Type& type);
Message alreadyDeclared(std::string_view name, const Location& earlier, const Location& here);
std::vector<Type> typesOf(std::span<const Expression> expressions);
/// Whether control can run past the end of `statement`.
bool canComplete(const Statement& statement);

template <typename... Operands>
Expression makeExpression(Expression::Kind kind, Type type, const Location& location, Operands... operands)
{
    Expression expression{kind, std::move(type), location};
    expression.operands.reserve(sizeof...(operands));
    (expression.operands.push_back(std::move(operands)), ...);
    return expression;
}

} // namespace shaderpot::lang
