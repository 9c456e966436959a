#pragma once

#include "core/lang/source/include_cache.h"

#include <array>

namespace shaderpot::lang {

/// Our versions of Unity's includes, ready for the preprocessor, with an index of what each declares. Safe to
/// share between threads.
class BuiltInIncludes : public IncludeCache {
public:
    BuiltInIncludes(const std::map<std::string, std::string>& files,
                    const std::map<std::string, std::string>& aliases);

    /// The include that people usually write to get `name`: one of URP's if `isUniversal`, and otherwise one
    /// of the built-in pipeline's. Empty if none of them declares it. The first call builds the index.
    std::string_view includeFor(std::string_view name, bool isUniversal);

private:
    // One of each for the two pipelines.
    std::array<std::once_flag, 2> once_;
    std::array<std::map<std::string, std::string, std::less<>>, 2> includes_;
};

} // namespace shaderpot::lang
