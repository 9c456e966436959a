#pragma once

#include "core/lang/compiled/probe.h"
#include "core/lang/syntax/syntax.h"

namespace shaderpot::lang {

struct ProbePlace {
    const syntax::Statement* statement = nullptr;
    enum class Side { Before, After, Inside } side = Side::After; ///< Inside is at the start of a block.

    bool operator==(const ProbePlace&) const = default;
};

/// Where control is once it has been through the probe's line: after the line's statements, and before any of
/// them that jumps away. For the header of an `if` it is before that, and for a loop's it is inside. None if
/// the line is in no function.
std::vector<ProbePlace> findProbePlaces(const syntax::Module& module, const Probe& probe);

} // namespace shaderpot::lang
