#pragma once

#include "core/base/result.h"
#include "core/lang/compiled/stage.h"

#include <list>
#include <memory>
#include <mutex>

class QShader;

namespace shaderpot {

/// GLSL to a QShader for every back end, through Qt Shader Tools. Remembers recent results, so that an edit
/// bakes only the stage that it changed. Safe to share between threads.
class ShaderBaker {
public:
    Result<std::shared_ptr<const QShader>> bake(const std::string& glsl, lang::Stage stage);
    void forget();

    /// What it remembers, for another run to restore(). That ignores what is damaged, or is another Qt's.
    QByteArray stored();
    void restore(const QByteArray& stored);
    /// Gets the first baking over with, which takes many times as long as the next.
    static void warmUp();

private:
    std::mutex mutex_;
    std::list<std::pair<std::string, std::shared_ptr<const QShader>>> recent_;
};

} // namespace shaderpot
