#pragma once

#include "core/base/latest_job_worker.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/frame.h"

namespace shaderpot {

/// A shader that was frozen as A, and how it is set against the one being edited. It outlasts the document,
/// so that two presets can be compared.
class Comparison : public QObject {
    Q_OBJECT

public:
    explicit Comparison(const EffectCompiler& compiler) : compiler_(compiler) {}

    /// `content` holds what `request` compiled to; `includePaths` are its files, whose text is frozen too.
    void freeze(CompileRequest request, const QStringList& includePaths, const FrameContent& content);
    void stop();
    /// Fog, lights and the colour space are compiled in, so A may have to be compiled again.
    void follow(const SceneSettings& scene);
    bool isSettled() const { return worker_.isIdle(); }

    const Comparing& state() const { return state_; }
    void setDivider(float divider);
    void setDifferenceGain(float gain);

Q_SIGNALS:
    void changed();

private:
    const EffectCompiler& compiler_;
    CompileRequest request_;
    Comparing state_;
    LatestJobWorker worker_;
};

} // namespace shaderpot
