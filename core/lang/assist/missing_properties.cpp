#include "core/lang/assist/missing_properties.h"

#include "core/base/ascii.h"
#include "core/lang/assist/property_edits.h"

#include <QRegularExpression>
#include <fmt/format.h>

namespace shaderpot::assist {

namespace {

/// Each takes a parse of the text, and this runs at every key.
constexpr size_t mostOffers = 24;

struct Kind {
    const char* cgType;
    const char* property; ///< What follows the label.
};

/// From the way that the file uses the name. Empty if no Property could be used so.
std::optional<Kind> guessKind(const Cursor& cursor, const std::string& name)
{
    const std::string spelling = ascii::upper(name);
    const bool isColor =
        spelling.ends_with("COLOR") || spelling.ends_with("COLOUR") || spelling.ends_with("TINT");
    constexpr Kind color{"float4", "Color) = (1, 1, 1, 1)"};
    Kind kind = isColor ? color : Kind{"float", "Float) = 1"};
    for (size_t i = 0; i < cursor.tokens().size(); ++i) {
        if (!cursor.at(i).is(name))
            continue;
        const lang::Token& next = cursor.at(i + 1);
        const std::string_view callee = cursor.at(i - 1).is("(") && next.is(",") ? cursor.at(i - 2).text : "";
        if (next.is("[") || next.is("=") || callee == "mul" || callee.starts_with("SAMPLE_"))
            return std::nullopt;
        if (callee.starts_with("tex2D"))
            return Kind{"sampler2D", "2D) = \"white\" {}"};
        if (callee.starts_with("tex3D"))
            return Kind{"sampler3D", "3D) = \"\" {}"};
        if (callee.starts_with("texCUBE"))
            return Kind{"samplerCUBE", "Cube) = \"\" {}"};
        if (next.is(".") && !isColor)
            kind = cursor.at(i + 2).text.find_first_of("rgba") == 0
                       ? color
                       : Kind{"float4", "Vector) = (1, 1, 1, 1)"};
    }
    return kind;
}

/// Such as `_CountH` and `_CountV`, or `_Tex1` and `_Tex2`: two things, and not one that was misspelt.
bool areSiblings(const QString& a, const QString& b)
{
    const auto isLabel = [](QChar c) { return c.isUpper() || c.isDigit(); };
    return a.size() == b.size() && a.chopped(1) == b.chopped(1) && isLabel(a.back()) && isLabel(b.back());
}

/// Empty unless the diagnostic is about such a name, and has no better explanation.
std::string missingName(const Diagnostic& diagnostic)
{
    static const QRegularExpression propertyName(R"(^_[A-Za-z]\w*$)");
    const bool hasSuggestion = diagnostic.message.id() == "did-you-mean";
    const Message& problem = hasSuggestion ? diagnostic.message.arguments()[0] : diagnostic.message;
    if (problem.id() != "unknown-name")
        return {};
    const auto textOf = [](const Message& argument) { return QString::fromStdString(argument.text()); };
    const QString name = textOf(problem.arguments()[0]);
    const bool isUnexplained = hasSuggestion ? areSiblings(name, textOf(diagnostic.message.arguments()[1]))
                                             : diagnostic.fix.edits.empty();
    return isUnexplained && propertyName.match(name).hasMatch() ? name.toStdString() : "";
}

uint32_t offsetOf(const Diagnostic& diagnostic, const SourceFile& file)
{
    uint32_t offset = file.lineStart(diagnostic.line);
    for (int column = 1; column < diagnostic.column && offset < file.text().size();)
        column += ++offset == file.text().size() || (file.text()[offset] & 0xC0) != 0x80;
    return offset;
}

} // namespace

void offerMissingProperties(std::vector<Diagnostic>& diagnostics, const CompileRequest& request,
                            lang::BuiltInIncludes& builtIns)
{
    std::vector<std::pair<Diagnostic*, std::string>> offers; // Each with its line for the Properties block.
    std::optional<Cursor> cursor;
    for (Diagnostic& diagnostic : diagnostics) {
        const std::string name = missingName(diagnostic);
        if (name.empty() || offers.size() == mostOffers || isShadertoyFile(request.path))
            continue;
        const QString file = QString::fromStdString(diagnostic.file);
        const uint32_t offset = offsetOf(diagnostic, cursor.emplace(request, file, 0, builtIns).file());
        cursor.emplace(request, file, offset, builtIns);
        const std::optional<Kind> kind = guessKind(*cursor, name);
        if (!kind || cursor->word().text() != name ||
            std::ranges::count(cursor->shader().properties, name, &shaderlab::Property::name) > 0)
            continue;
        diagnostic.message = {"missing-property", "unknown name '{}'; it may be a Property that is missing",
                              name};
        diagnostic.fix = {
            {"make-property", "Make it a Property"},
            {insertingLines(startOfTopLevelItem(*cursor), fmt::format("{} {};", kind->cgType, name))}};
        offers.emplace_back(&diagnostic, fmt::format("{} (\"{}\", {}", name, name.substr(1), kind->property));
    }
    if (!cursor)
        return;
    // With no block yet, all the fixes make the same one, so that Fix All does not make several.
    const bool hasBlock = std::ranges::any_of(cursor->shader().tokens, [](const lang::Token& token) {
        return ascii::equalsAnyCase(token.text, "Properties");
    });
    std::set<std::string> lines;
    for (const auto& [diagnostic, line] : offers)
        lines.insert(line);
    for (const auto& [diagnostic, line] : offers) {
        if (const std::optional<TextEdit> edit =
                addingProperty(*cursor, hasBlock ? line : fmt::format("{}", fmt::join(lines, "\n    "))))
            diagnostic->fix.edits.push_back(*edit);
    }
}

} // namespace shaderpot::assist
