#include "core/lang/assist/glossary.h"

#include "core/base/ascii.h"
#include "core/base/text_file.h"

#include <sstream>

namespace shaderpot::assist {

Glossary::Glossary()
{
    std::istringstream lines(readTextFile(":/glossary.txt").value().text);
    std::string title;
    for (std::string line; std::getline(lines, line);) {
        const size_t bar = line.find(" | ");
        if (line.starts_with('['))
            title = line.substr(1, line.size() - 2);
        else if (bar != line.npos && !line.starts_with('#'))
            sections_[title].push_back({line.substr(0, std::min(line.find_first_of("( "), bar)),
                                        line.substr(0, bar), line.substr(bar + 3)});
    }
}

std::span<const Glossary::Entry> Glossary::section(const std::string& title) const
{
    const auto found = sections_.find(title);
    return found == sections_.end() ? std::span<const Entry>() : found->second;
}

const Glossary::Entry* Glossary::find(std::string_view name, std::initializer_list<const char*> sections,
                                      bool inAnyCase) const
{
    for (const char* title : sections) {
        for (const Entry& entry : section(title)) {
            if (inAnyCase ? ascii::equalsAnyCase(entry.name, name) : entry.name == name)
                return &entry;
        }
    }
    return nullptr;
}

} // namespace shaderpot::assist
