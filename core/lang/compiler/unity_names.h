#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace shaderpot::lang {

/// Which of Unity's own include files declare which names. resources/unity_names.txt describes its format.
class UnityNames {
public:
    /// One bit for each file, by its number.
    using Files = std::bitset<128>;

    struct Sources {
        Files always;    ///< These declare it in every version and variant.
        Files sometimes; ///< These do in at least one. They include the former.
    };

    explicit UnityNames(std::string table);
    UnityNames(const UnityNames&) = delete; // It holds views of its own text.

    /// Empty for a file that the table does not cover.
    std::optional<size_t> numberOf(std::string_view file) const;
    std::string_view fileName(size_t number) const { return files_[number]; }
    /// `name` may also be a function with its parameter types, as in `Luminance(half3)`. No file is set for
    /// an unknown one.
    Sources sourcesOf(std::string_view name) const;
    bool isIncludeGuard(std::string_view macro) const { return guards_.contains(macro); }

private:
    std::string table_;
    std::vector<std::string_view> files_;
    std::unordered_set<std::string_view> guards_;
    std::unordered_map<std::string_view, Sources> sources_;
};

} // namespace shaderpot::lang
