#include "core/lang/source/preprocessor.h"

#include "core/base/ascii.h"
#include "core/lang/source/condition.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {

bool isUnitysInclude(std::string_view name)
{
    constexpr std::string_view starts[] = {"Packages/com.unity.",
                                           "UnityStandard",
                                           "UnityDeferred",
                                           "UnityMetaPass.",
                                           "UnityGBuffer.",
                                           "UnityBuiltin",
                                           "UnityCustomRenderTexture.",
                                           "UnityRayTracing",
                                           "UnityIndirect.",
                                           "UnityUIE.",
                                           "SpeedTree",
                                           "Terrain"};
    return std::any_of(std::begin(starts), std::end(starts),
                       [&](std::string_view start) { return name.starts_with(start); });
}

using Line = std::span<const Token>;

std::string_view sourceText(Line line)
{
    if (line.empty())
        return {};
    const Span first = line.front().location.span;
    return Span{first.file, first.offset, line.back().location.span.end().offset - first.offset}.text();
}

class Preprocessor {
public:
    Preprocessor(const PreprocessorInput& input, IncludeCache& builtIns, DiagnosticSink& sink)
        : input_(input), builtIns_(builtIns), sink_(sink), expander_(macros_, sink)
    {
    }

    PreprocessedProgram run()
    {
        for (const auto& [name, value] : input_.defines) {
            const auto macro = builtIns_.predefined(name, value);
            macros_.set(macro->name.text, macro);
        }
        for (const std::string& name : input_.automaticIncludes) {
            if (const IncludeCache::File* file = builtIns_.find(name))
                includeBuiltIn(*file, {.location = {{&file->source}}});
        }
        for (const Line block : input_.blocks)
            processFile(block);
        output_ = &result_.expression;
        text_.assign(input_.expression.begin(), input_.expression.end());
        flushText();
        result_.macros = macros_.takeAll();
        result_.builtInMacroUses = expander_.takeBuiltInUses();
        result_.isAbandoned |= expander_.isExhausted();
        return std::move(result_);
    }

private:
    struct Conditional {
        Token directive;
        Span branchOpening;
        bool isActive = false;
        bool isSettled = false; ///< No later branch may be taken.
        bool hasElse = false;
    };
    using Conditionals = std::vector<Conditional>;

    bool hasStopped() const { return result_.isAbandoned || expander_.isExhausted(); }

    void processFile(Line tokens)
    {
        if (tokens.empty() || !expander_.spend(tokens.size(), tokens[0].location))
            return;
        Conditionals open;
        for (size_t i = 0; i < tokens.size() && !hasStopped();) {
            const bool isActive = open.empty() || open.back().isActive;
            if (!tokens[i].is("#") || !(tokens[i].startsLine || i == 0)) {
                if (isActive)
                    text_.push_back(tokens[i]);
                ++i;
                continue;
            }
            const size_t start = ++i;
            while (i < tokens.size() && !tokens[i].startsLine)
                ++i;
            if (i == start)
                continue;
            const Line rest = tokens.subspan(start + 1, i - start - 1);
            if (!handleConditional(tokens[start], rest, open) && isActive)
                handleDirective(tokens[start], rest);
        }
        flushText();
        if (!open.empty() && !hasStopped()) {
            const Token& directive = open.back().directive;
            sink_.error(directive.location, {"missing-endif", "this #{} has no #endif", directive.text});
            result_.isAbandoned = true;
        }
    }

    /// Text waits until the macros next change, so that a macro's arguments may hold an #if.
    void flushText()
    {
        input_.cancellation.throwIfRequested();
        for (Token& token : expander_.expand(text_, *pool_)) {
            if (token.kind == TokenKind::Invalid)
                repairInvalidToken(token, sink_);
            output_->push_back(token);
        }
        text_.clear();
    }

    bool handleConditional(const Token& directive, Line rest, Conditionals& open)
    {
        if (!macros_.isTracing() && ascii::isOneOf(directive.text, {"if", "ifdef", "ifndef", "elif"})) {
            for (const Token& token : rest)
                result_.testedNames.insert(token.text);
        }
        if (ascii::isOneOf(directive.text, {"if", "ifdef", "ifndef"})) {
            const bool isReached = open.empty() || open.back().isActive;
            const bool isTaken = isReached && test(directive, rest);
            open.push_back({directive, directive.location.span, isTaken, isTaken || !isReached});
            return true;
        }
        if (!ascii::isOneOf(directive.text, {"elif", "else", "endif"}))
            return false;
        if (open.empty()) {
            if (!metUnknownDirective_)
                sink_.error(directive.location, {"missing-if", "this #{} has no #if", directive.text});
            return true;
        }
        Conditional& current = open.back();
        const Span opening = std::exchange(current.branchOpening, directive.location.span);
        if (!opening.file->isBuiltIn())
            result_.branches.push_back({opening, directive.location.span, current.isActive});
        if (directive.is("endif")) {
            open.pop_back();
        } else {
            if (std::exchange(current.hasElse, directive.is("else")))
                sink_.error(directive.location,
                            {"directive-after-else", "#{} cannot follow #else", directive.text});
            current.isActive = !current.isSettled && (directive.is("else") || test(directive, rest));
            current.isSettled |= current.isActive;
        }
        return true;
    }

    bool expectName(const Token& directive, Line rest)
    {
        if (!rest.empty() && rest[0].kind == TokenKind::Name)
            return true;
        sink_.error(directive.location,
                    {"directive-without-name", "expected a macro's name after #{}", directive.text});
        return false;
    }

    void warnOfStageMacros(Line condition)
    {
        for (const Token& token : condition) {
            if (ascii::isOneOf(token.text,
                               {"SHADER_STAGE_VERTEX", "SHADER_STAGE_FRAGMENT", "SHADER_STAGE_GEOMETRY"}) &&
                !macros_.find(token.text))
                sink_.warning(token.location,
                              {"stage-macro",
                               "Shaderpot reads a program once for all its stages, so {} is never defined",
                               token.text});
        }
    }

    bool test(const Token& directive, Line rest)
    {
        warnOfStageMacros(rest);
        if (directive.is("ifdef") || directive.is("ifndef"))
            return expectName(directive, rest) &&
                   directive.is("ifdef") == (macros_.find(rest[0].text) != nullptr);
        // Twice, because a macro may itself expand to `defined(...)`.
        const std::vector<Token> expanded = expander_.expandCondition(resolveDefined(rest), *pool_);
        return evaluateCondition(directive, resolveDefined(expanded), sink_);
    }

    std::vector<Token> resolveDefined(Line line)
    {
        std::vector<Token> result;
        for (size_t i = 0; i < line.size(); ++i) {
            result.push_back(line[i]);
            const bool inBrackets = i + 3 < line.size() && line[i + 1].is("(") && line[i + 3].is(")");
            const size_t name = i + 1 + inBrackets;
            if (!line[i].is("defined") || name >= line.size())
                continue;
            result.back().kind = TokenKind::Number;
            if (line[name].kind == TokenKind::Name || line[name].kind == TokenKind::Number) {
                result.back().text =
                    line[name].kind == TokenKind::Number || macros_.find(line[name].text) ? "1" : "0";
                i = name + inBrackets;
            }
        }
        return result;
    }

    void handleDirective(const Token& directive, Line rest)
    {
        flushText();
        const bool isGlsl = input_.dialect == Dialect::Glsl;
        if (directive.is("define") || directive.is("define_for_platform_compiler")) {
            if (const auto macro = parseMacro(directive, rest, sink_))
                macros_.set(macro->name.text, macro);
        } else if (directive.is("undef")) {
            if (expectName(directive, rest))
                macros_.set(rest[0].text, nullptr);
        } else if (isGlsl && (directive.is("version") || directive.is("extension"))) {
            // Shadertoy and WebGL choose these, and we offer all that they do.
        } else if (isGlsl && directive.is("include")) {
            sink_.error(directive.location,
                        {"glsl-include", "Shadertoy has no #include; paste that code here"});
            result_.isIncomplete = true;
        } else if (directive.is("include") || directive.is("include_with_pragmas")) {
            include(directive, rest);
        } else if (directive.is("error")) {
            sink_.error(directive.location, {"error-directive", "#error {}", sourceText(rest)});
        } else if (directive.is("warning")) {
            sink_.warning(directive.location, {"warning-directive", "#warning {}", sourceText(rest)});
        } else if (directive.is("pragma")) {
            // The other pragmas are read before preprocessing, as in Unity.
            if (!rest.empty() && rest[0].is("once"))
                includedOnce_.insert(directive.location.span.file);
        } else if (!directive.is("line")) { // Messages keep to the lines that the editor shows.
            sink_.error(directive.location, {"unknown-directive", "unknown directive #{}", directive.text});
            metUnknownDirective_ = true;
            result_.isIncomplete = true;
        }
    }

    void include(const Token& directive, Line rest)
    {
        std::vector<Token> expanded(rest.begin(), rest.end());
        if (!rest.empty() && rest[0].kind == TokenKind::Name)
            expanded = expander_.expand(rest, *pool_);
        if (!expanded.empty() && expanded[0].kind == TokenKind::String) {
            include(expanded[0].unquoted(), expanded[0]);
        } else if (rest.size() > 2 && rest.front().is("<") && rest.back().is(">")) {
            include(sourceText(rest.subspan(1, rest.size() - 2)), rest[1]);
        } else {
            result_.isIncomplete = true;
            if (!expanded.empty() && expanded[0].kind == TokenKind::Invalid)
                repairInvalidToken(expanded[0], sink_);
            else
                sink_.error(directive.location,
                            {"include-without-name", "expected a file name in quotes after #include"});
        }
    }

    void include(std::string_view name, const Token& place)
    {
        if (depth_ >= limits::includeDepth) {
            sink_.error(place.location, {"includes-too-deep",
                                         "includes are nested more than {} deep; if '{}' includes "
                                         "itself, give it an include guard",
                                         limits::includeDepth, name});
            result_.isAbandoned = true;
            return;
        }
        ++depth_;
        const SourceFile& from = *place.location.span.file;
        const IncludeLookup found =
            input_.findInclude && !macros_.isTracing() ? input_.findInclude(name, from) : IncludeLookup();
        const IncludeCache::File* builtIn = builtIns_.find(name);
        if (!found.warning.empty())
            sink_.warning(place.location, found.warning);
        if (found.file) {
            if (!includedOnce_.contains(found.file))
                processFile(tokenize(*found.file, &sink_));
        } else if (builtIn && found.problem.empty()) {
            if (!macros_.isTracing()) {
                warnOfLetterCase(name, place);
                result_.unityIncludes.push_back({name, place.location});
            }
            includeBuiltIn(*builtIn, place);
        } else {
            result_.isIncomplete = true;
            if (isUnitysInclude(name))
                sink_.unsupported(place.location,
                                  {"unsupported-include", "Unity's include '{}' is not supported yet", name});
            else if (found.problem.empty())
                reportNotFound(name, place);
            else
                sink_.error(place.location,
                            {"cannot-include", "cannot include '{}': {}", name, found.problem});
        }
        --depth_;
    }

    void warnOfLetterCase(std::string_view name, const Token& place)
    {
        for (const std::string& spelling : builtIns_.names()) {
            if (spelling != name && ascii::equalsAnyCase(spelling, name))
                sink_.warning(place.location,
                              {"include-letter-case",
                               "the file is spelt '{}'; where letter case counts, Unity will not find it",
                               spelling},
                              place.kind == TokenKind::String
                                  ? changeTo(place.location, fmt::format("\"{}\"", spelling))
                                  : Fix());
        }
    }

    void reportNotFound(std::string_view name, const Token& place)
    {
        const std::string_view bare = name.substr(name.find_last_of("/\\") + 1);
        const Message missing{"include-not-found", "cannot find the include '{}'", name};
        if (bare.size() == name.size())
            return sink_.error(place.location,
                               {"put-include-beside", "{}; put it beside the shader", missing});
        const SourceFile& from = *place.location.span.file;
        const SourceFile* beside = input_.findInclude ? input_.findInclude(bare, from).file : nullptr;
        if (beside && beside->name() != from.name() && place.kind == TokenKind::String)
            sink_.error(place.location, didYouMean(missing, bare),
                        changeTo(place.location, fmt::format("\"{}\"", bare)));
        else
            sink_.error(place.location,
                        {"correct-include-path",
                         "{}; correct the path, or put the file beside the shader and include '{}'", missing,
                         bare});
    }

    void includeBuiltIn(const IncludeCache::File& file, Token place)
    {
        if (macros_.isTracing()) {
            processFile(file.tokens);
            return;
        }
        sink_.setUserAnchor(place.location);
        std::shared_ptr<const ParsedInclude> parsed = builtIns_.reuse(file, macros_);
        result_.includes.push_back(parsed ? parsed : parseBuiltIn(file));
        place.kind = TokenKind::Module;
        place.startsLine = true;
        output_->push_back(place);
    }

    std::shared_ptr<const ParsedInclude> parseBuiltIn(const IncludeCache::File& file)
    {
        const int errorsBefore = sink_.errorCount();
        auto parsed = std::make_shared<ParsedInclude>();
        parsed->borrowed = result_.includes;
        std::vector<Token> tokens;
        output_ = &tokens;
        pool_ = &parsed->text;
        macros_.setTrace(&parsed->macros);
        processFile(file.tokens);
        macros_.setTrace(nullptr);
        output_ = &result_.tokens;
        pool_ = &result_.text;
        parsed->module = builtIns_.parse(tokens, {{&file.source}}, sink_);

        // A parse that took in the user's macros points into text that will not last.
        const auto isUsers = [](const auto& read) {
            return read.second && !read.second->name.location.span.file->isBuiltIn();
        };
        borrowsUsersText_ |= std::any_of(parsed->macros.reads.begin(), parsed->macros.reads.end(), isUsers);
        if (!borrowsUsersText_ && sink_.errorCount() == errorsBefore && !hasStopped())
            builtIns_.remember(file, parsed);
        return parsed;
    }

    const PreprocessorInput& input_;
    IncludeCache& builtIns_;
    DiagnosticSink& sink_;
    MacroTable macros_;
    MacroExpander expander_;
    PreprocessedProgram result_;
    std::vector<Token> text_;
    std::vector<Token>* output_ = &result_.tokens;
    TextPool* pool_ = &result_.text;
    std::set<const SourceFile*> includedOnce_;
    int depth_ = 0;
    bool borrowsUsersText_ = false;
    bool metUnknownDirective_ = false;
};

} // namespace

std::vector<const syntax::Module*> PreprocessedProgram::modules() const
{
    std::vector<const syntax::Module*> all;
    all.reserve(includes.size());
    for (const auto& include : includes)
        all.push_back(include->module.get());
    return all;
}

const Branch* PreprocessedProgram::branchHiding(std::string_view file, int line) const
{
    std::map<uint32_t, const Branch*> around;
    for (const Branch& branch : branches) {
        if (branch.opening.file->name() != file || branch.opening.line() >= line ||
            branch.closing.line() <= line)
            continue;
        const Branch*& known = around[branch.opening.offset];
        if (!known || branch.isTaken)
            known = &branch;
    }
    const auto hiding =
        std::ranges::find_if(around, [](const auto& entry) { return !entry.second->isTaken; });
    return hiding == around.end() ? nullptr : hiding->second;
}

PreprocessedProgram preprocess(const PreprocessorInput& input, IncludeCache& builtIns, DiagnosticSink& sink)
{
    return Preprocessor(input, builtIns, sink).run();
}

} // namespace shaderpot::lang
