#pragma once

#include "core/lang/source/lexer.h"

#include <deque>
#include <memory>
#include <span>
#include <unordered_map>

namespace shaderpot::lang {

struct Macro {
    Token name;
    bool takesArguments = false;
    bool isVariadic = false;
    std::vector<std::string_view> parameters;
    std::vector<Token> body;

    bool sameDefinition(const Macro& other) const;
};

/// Macros by name. A null entry records that the name is not defined.
using MacroMap = std::unordered_map<std::string_view, std::shared_ptr<const Macro>>;

/// The macros that a piece of source looked up, and those that it defined or undefined. With these, the
/// result of preprocessing an include can be reused whenever the macros that it looked up are the same.
struct MacroTrace {
    MacroMap reads;
    MacroMap writes;
};

class MacroTable {
public:
    const Macro* find(std::string_view name);
    void set(std::string_view name, std::shared_ptr<const Macro> macro);

    MacroMap takeAll() { return std::move(macros_); }
    void setTrace(MacroTrace* trace) { trace_ = trace; }
    bool isTracing() const { return trace_ != nullptr; }
    /// If the traced source would expand now as it did then, repeats what it did and returns true.
    bool replay(const MacroTrace& trace);

private:
    MacroMap macros_;
    MacroTrace* trace_ = nullptr;
};

/// Owns the text of tokens that `##` and `#` make.
using TextPool = std::deque<std::string>;

/// Reads what follows `#define`. Null after an error.
std::shared_ptr<const Macro> parseMacro(const Token& directive, std::span<const Token> line,
                                        DiagnosticSink& sink);

/// Replaces macros in text that holds no directives.
class MacroExpander {
public:
    MacroExpander(MacroTable& macros, DiagnosticSink& sink) : macros_(macros), sink_(sink) {}

    std::vector<Token> expand(std::span<const Token> input, TextPool& pool);
    /// Like expand(), for the condition of an #if. The operand of a `defined` is left alone, even where the
    /// `defined` itself comes out of a macro.
    std::vector<Token> expandCondition(std::span<const Token> input, TextPool& pool);
    /// The first place where the user wrote each of the built-in includes' macros, outside conditions.
    std::vector<Token> takeBuiltInUses() { return std::move(builtInUses_); }
    /// Counts `count` more tokens against the limit for a program. Once that is passed, reports one error and
    /// returns false.
    bool spend(size_t count, const Location& location);
    bool isExhausted() const { return exhausted_; }

private:
    using Arguments = std::vector<std::vector<Token>>;

    void dropEndMarks(std::vector<Token>& pending);
    std::optional<Arguments> takeArguments(const Macro& macro, const Token& use, std::vector<Token>& pending);
    std::vector<Token> substitute(const Macro& macro, const Token& use, const Arguments& arguments,
                                  TextPool& pool);

    MacroTable& macros_;
    DiagnosticSink& sink_;
    std::unordered_map<std::string_view, bool> expanding_;
    std::vector<Token> builtInUses_;
    std::set<std::string_view> usedBuiltIns_;
    bool isInCondition_ = false;
    size_t spent_ = 0;
    int depth_ = 0;
    bool exhausted_ = false;
};

} // namespace shaderpot::lang
