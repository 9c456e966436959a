#include "app/cli/probe_options.h"

#include "app/cli/parsers.h"
#include "core/scene/named_values.h"

#include <QRegularExpression>

#include <iostream>

namespace shaderpot::cli {

using Expected = std::optional<QString>;

void ProbeOptions::declare(Options& options, SceneOptions& scene)
{
    options.add("--probe", "[INCLUDE:]LINE:EXPR", "Draw EXPR as it is after that line",
                [&scene](const QString& text) -> Expected {
                    const QRegularExpressionMatch match =
                        QRegularExpression(R"(^(?:(.+?):)??([1-9]\d{0,7}):\s*(\S.*)$)").match(text);
                    scene.probe = {match.captured(1).toStdString(), match.captured(2).toInt(),
                                   match.captured(3).toStdString()};
                    return match.hasMatch() ? Expected() : "LINE:EXPR, such as 42:normal";
                });
    options.add("--pixel", "X,Y",
                "Print the probe's numbers there, or with no probe each local's; from the top left",
                [this](const QString& text) -> Expected {
                    const QRegularExpressionMatch match =
                        QRegularExpression(R"(^(\d{1,6}), ?(\d{1,6})$)").match(text);
                    pixel = {match.captured(1).toInt(), match.captured(2).toInt()};
                    return match.hasMatch() ? Expected() : "X,Y in whole pixels";
                });
    options.add("--iteration", "N", "Which time the probe's line runs, from 0; the last unless given",
                [this](const QString& text) -> Expected {
                    bool isNumber = false;
                    view.visit = text.toInt(&isNumber);
                    return isNumber && view.visit >= 0 ? Expected() : "a whole number from 0";
                });
    options.add(
        "--channel", "x|y|z|w", "Draw one component of the probe, in grey",
        [this](const QString& text) -> Expected {
            const std::optional<int> index = parseChoice<int>(text, {"x", "y", "z", "w", "r", "g", "b", "a"});
            view.channel = index.value_or(0) % 4;
            return index ? Expected() : "x, y, z or w";
        });
    options.add("--range", "LOW,HIGH",
                "The probe's values that become black and white; automatic unless given",
                [this](const QString& text) -> Expected {
                    const std::vector<float> numbers = parseNumbers(text);
                    if (numbers.size() != 2 || numbers[0] == numbers[1])
                        return "two different numbers";
                    view.range = {numbers[0], numbers[1]};
                    return {};
                });
}

void ProbeOptions::print(const ProbeResults& results, bool hasProbe)
{
    std::set<std::string> notices;
    for (const auto& [slot, reading] : hasProbe ? results.parts : results.locals) {
        if (!slot.leftOut.empty() && notices.insert(slot.leftOut).second)
            cli::print("note", {QString::fromStdString(slot.leftOut), QString::fromStdString(slot.file)});
    }
    if (!hasProbe) {
        for (const auto& [slot, reading] : results.locals)
            std::cout << slot.file << ':' << slot.line << ": " << slot.label << " = "
                      << reading.text(0, " ").toStdString() << '\n';
        return;
    }
    QStringList parts;
    for (const PinnedValue& part : results.parts) {
        if (parts.isEmpty() || part.reading.state == ProbeReading::State::Value)
            parts << part.reading.text(0, " ");
    }
    std::cout << (parts.isEmpty() ? ProbeReading().text(0, {}) : parts.join(' ')).toStdString() << '\n';
}

} // namespace shaderpot::cli
