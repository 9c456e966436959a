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

    /// The remembered shaders as bytes, for a later run to restore(). That ignores bytes that are damaged, or
    /// that another version of Qt wrote.
    QByteArray stored();
    void restore(const QByteArray& stored);
    /// Bakes two empty shaders, since the first bake in a process takes many times as long as later ones.
    static void warmUp();

private:
    std::mutex mutex_;
    std::list<std::pair<std::string, std::shared_ptr<const QShader>>> recent_;
};

} // namespace shaderpot
