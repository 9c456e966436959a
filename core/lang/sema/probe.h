#pragma once

#include <cstdint>
#include <string>

// A probed program draws a value in place of its colour. Each value that it can record has a slot.

namespace shaderpot::lang {

struct Probe {
    std::string file; ///< As messages name it.
    int line = 0;
    std::string expression; ///< Empty for every local, in any file.

    bool operator==(const Probe&) const = default;
};

/// A scalar or a vector. A matrix, an array or a struct takes a slot for each part.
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

/// x is the slot to draw, and y which visit to its line, from 0. A negative y means the last.
constexpr const char* probeUniform = "shaderpot_Probe";
constexpr int lastVisit = -1;
/// The bits of a float that stands for no value: in all four where the line was not reached.
constexpr uint32_t noValueBits = 0xFDB7A5C3;

} // namespace shaderpot::lang
