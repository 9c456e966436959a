#pragma once

#include <cstdint>
#include <string>

// The value probe shows what an expression is worth at a line of the shader. A probed program draws such a
// value in place of its colour. It can record many values, each in a numbered *slot*, and a uniform chooses
// the one that is drawn, so that choosing another compiles nothing.

namespace shaderpot::lang {

/// What the user wants to see.
struct Probe {
    std::string file; ///< As diagnostics name it.
    int line = 0;
    std::string
        expression; ///< If it is empty, every local variable is recorded, in any file and on any line.

    bool operator==(const Probe&) const = default;
};

/// One recorded scalar or vector. A matrix, an array or a struct takes a slot for each part.
struct ProbeSlot {
    int number = 0;
    std::string file;
    int line = 0;
    std::string label;
    int components = 1;
    bool mayRepeat = false; ///< It is in a loop, or in a function that could be called again.
    bool isInLoop = false;
    /// Where a limit leaves out the parts or values that would follow this one, a sentence that says so.
    std::string leftOut;

    bool operator==(const ProbeSlot&) const = default;
};

/// A float4. x is the slot to draw. y is which visit to its line counts, from 0, or `lastVisit`.
constexpr const char* probeUniform = "shaderpot_Probe";
constexpr int lastVisit = -1;
/// The bits of the float that is drawn, in all four channels, where the probed line was not reached.
constexpr uint32_t noValueBits = 0xFDB7A5C3;

} // namespace shaderpot::lang
