#pragma once

#include <Qsci/qscilexercustom.h>
#include <string_view>

namespace shaderpot {

/// Syntax highlighting and folding for ShaderLab and the Cg inside it. It works one line at a time.
class ShaderLexer : public QsciLexerCustom {
public:
    enum Style {
        Plain,
        Comment,
        Keyword,
        Type,
        Function,
        Number,
        String,
        Directive,
        BuiltIn,
        Operator,
        StyleCount
    };

    /// `startsInCg` is true for a file with no ShaderLab around its code: an include, or GLSL.
    ShaderLexer(bool startsInCg, QObject* parent) : QsciLexerCustom(parent), startsInCg_(startsInCg) {}

    const char* language() const override { return "ShaderLab"; }
    QString description(int style) const override
    {
        return style < StyleCount ? QString::number(style) : QString();
    }
    int braceStyle() const override { return Operator; }
    void styleText(int start, int end) override;

private:
    /// The lexer's state at the end of a line, from which the next line starts.
    struct State {
        bool isInComment = false;
        bool isInCg = false;
        int depth = 0;
    };

    static std::pair<Style, size_t> scan(std::string_view line, size_t position, State& state);
    static Style styleOfName(std::string_view name, std::string_view before, std::string_view after,
                             State& state);

    bool startsInCg_;
};

} // namespace shaderpot
