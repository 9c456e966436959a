#pragma once

#include "core/lang/sema/probe.h"

#include <QPoint>
#include <QSize>

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <memory>
#include <optional>
#include <vector>

class QImage;

namespace shaderpot {

constexpr int allChannels = -1;

/// How the effect's probe is shown.
struct ProbeView {
    int part = 0; ///< Of a matrix, an array or a struct.
    int visit = lang::lastVisit;
    int channel = allChannels;
    std::optional<glm::vec2> range; ///< What becomes black and white. Without it, the values decide.

    bool operator==(const ProbeView&) const = default;
};

struct ProbeReading {
    enum class State { Background, NotReached, Value } state = State::Background;
    glm::vec4 value{0};
    int components = 0;

    static ProbeReading of(glm::vec4 drawn, int components);
    /// With this many digits; with 0, as many as tell a float exactly.
    QString text(int digits, const QString& separator) const;
};

/// What the target of a probe is cleared to: four numbers that a colour can hold, and that no shader will
/// chance on.
constexpr glm::vec4 probeBackground = glm::vec4(12347, 54323, 23459, 43211) / 65535.f;

/// The floats of every pixel, with the bottom row first.
struct ProbePicture {
    QSize size;
    int components = 0;
    std::vector<glm::vec4> values;
    glm::vec2 range{0, 1}; ///< As it is shown.

    /// From the top left.
    ProbeReading at(QPoint pixel) const;
    /// 0 to 1 if the values suit that. Otherwise their own, less a few that lie far out.
    glm::vec2 automaticRange(int channel) const;
    /// Also with the bottom row first, and clear over the background.
    QImage colored(int channel) const;
};

struct PinnedValue {
    lang::ProbeSlot slot;
    ProbeReading reading;
};

/// What a frame's probe and its pin found.
struct ProbeResults {
    std::shared_ptr<const ProbePicture> picture;
    std::vector<PinnedValue> parts;  ///< Of the probe.
    std::vector<PinnedValue> locals; ///< Only those whose lines the pixel reaches.
};

} // namespace shaderpot
