#pragma once

#include <map>
#include <mutex>
#include <string>

namespace shaderpot::lang {

class BuiltInIncludes;

/// Which of Unity's includes brings a name. It reads them at the first question. Safe to share between
/// threads.
class IncludeIndex {
public:
    explicit IncludeIndex(BuiltInIncludes& builtIns) : builtIns_(builtIns) {}

    /// Empty if none does.
    std::string_view includeFor(std::string_view name, bool isUniversal);

private:
    BuiltInIncludes& builtIns_;
    std::once_flag once_[2];
    std::map<std::string, std::string, std::less<>> includes_[2];
};

} // namespace shaderpot::lang
