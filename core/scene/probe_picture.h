#pragma once

#include "core/lang/compiled/probe.h"

#include <QPoint>
#include <QSize>

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <memory>
#include <optional>
#include <vector>

class QImage;

// The value probe shows a value from inside a shader, at every pixel. The pin reads values at one pixel.
namespace shaderpot {

constexpr int allChannels = -1;

/// How the probed value is shown.
struct ProbeView {
    int part = 0;                ///< Which part, if the value is a matrix, an array or a struct.
    int visit = lang::lastVisit; ///< Which time that its line is reached, from 0.
    int channel = allChannels;
    /// The values that become black and white. Without them, they are chosen to suit the picture.
    std::optional<glm::vec2> range;

    bool operator==(const ProbeView&) const = default;
};

/// What was found at one pixel.
struct ProbeReading {
    enum class State { Background, NotReached, Value } state = State::Background;
    glm::vec4 value{0};
    int components = 0;

    static ProbeReading of(glm::vec4 drawn, int components);
    /// The numbers with this many significant digits, or for 0 with as many as tell each float exactly.
    QString text(int digits, const QString& separator) const;
};

/// What a texture is cleared to before values are drawn into it, so that the background can be told from
/// them. A 16-bit clear colour holds these four numbers exactly, and no shader is likely to compute them.
constexpr glm::vec4 probeBackground = glm::vec4(12347, 54323, 23459, 43211) / 65535.f;

/// The probed value at every pixel, with the bottom row first.
struct ProbePicture {
    QSize size;
    int components = 0;
    std::vector<glm::vec4> values;
    glm::vec2 range{0, 1}; ///< The values that are shown as black and white.

    /// `pixel` counts from the top left.
    ProbeReading at(QPoint pixel) const;
    /// From 0 to 1 if the values suit that. Otherwise from their lowest to their highest, ignoring outliers.
    glm::vec2 automaticRange(int channel) const;
    /// The values as colours, with the bottom row first. The background is transparent.
    QImage colored(int channel) const;
};

struct PinnedValue {
    lang::ProbeSlot slot;
    ProbeReading reading;
};

/// What a frame's probe and its pin found.
struct ProbeResults {
    std::shared_ptr<const ProbePicture> picture;
    std::vector<PinnedValue> parts;  ///< Each part of the probed value, at the pin.
    std::vector<PinnedValue> locals; ///< The local variables whose lines the pinned pixel reaches.
};

} // namespace shaderpot
