#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace shaderpot::assist {

/// The one-line explanations of resources/glossary.txt.
class Glossary {
public:
    Glossary();

    struct Entry {
        std::string name;
        std::string usage; ///< The name with its parameters, if it has any.
        std::string text;
    };

    std::span<const Entry> section(const std::string& title) const;
    /// Looks for `name` in each of the sections in turn. Null if none has it.
    const Entry* find(std::string_view name, std::initializer_list<const char*> sections,
                      bool inAnyCase = false) const;

private:
    std::map<std::string, std::vector<Entry>> sections_;
};

} // namespace shaderpot::assist
