#include "core/lang/compiler/unity_names.h"

#include "core/base/ascii.h"

#include <algorithm>
#include <span>

namespace shaderpot::lang {

namespace {

std::vector<std::string_view> split(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    for (size_t start = text.find_first_not_of(separators); start != text.npos;) {
        const size_t end = text.find_first_of(separators, start);
        parts.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return parts;
}

UnityNames::Files filesNumbered(std::span<const std::string_view> numbers)
{
    UnityNames::Files files;
    for (const std::string_view number : numbers)
        files.set(std::stoul(std::string(number)));
    return files;
}

} // namespace

UnityNames::UnityNames(std::string table) : table_(std::move(table))
{
    Sources current;
    for (const std::string_view line : split(table_, "\r\n")) {
        const std::vector<std::string_view> words = split(line, " ");
        const std::span arguments = std::span(words).subspan(1);
        if (line.starts_with("file ")) {
            files_.push_back(words.back());
        } else if (line.starts_with("guards ")) {
            guards_.insert(arguments.begin(), arguments.end());
        } else if (line.starts_with("always")) {
            current.always = filesNumbered(arguments);
        } else if (line.starts_with("sometimes")) {
            current.sometimes = current.always | filesNumbered(arguments);
        } else if (line.starts_with(' ')) {
            for (const std::string_view name : words)
                sources_[name] = current;
        }
    }
}

std::optional<size_t> UnityNames::numberOf(std::string_view file) const
{
    const auto found =
        std::ranges::find_if(files_, [&](std::string_view each) { return ascii::equalsAnyCase(each, file); });
    return found == files_.end() ? std::nullopt : std::optional<size_t>(found - files_.begin());
}

UnityNames::Sources UnityNames::sourcesOf(std::string_view name) const
{
    const auto found = sources_.find(name);
    return found == sources_.end() ? Sources() : found->second;
}

} // namespace shaderpot::lang
