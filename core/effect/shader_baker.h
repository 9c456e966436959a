#pragma once

#include "core/base/result.h"
#include "core/cg/stage.h"

#include <list>
#include <memory>
#include <mutex>

class QShader;

namespace shaderpot {

/// GLSL to a QShader for every back end, through Qt Shader Tools. Remembers recent results, so that an edit
/// bakes only the stage that it changed. Safe to share between threads.
class ShaderBaker {
public:
    Result<std::shared_ptr<const QShader>> bake(const std::string& glsl, cg::Stage stage);
    void forget();

private:
    std::mutex mutex_;
    std::list<std::pair<std::string, std::shared_ptr<const QShader>>> recent_;
};

} // namespace shaderpot
