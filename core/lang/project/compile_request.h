#pragma once

#include "core/base/cancellation.h"
#include "core/lang/compiled/probe.h"
#include "core/lang/shaderlab/keywords.h"

#include <QString>
#include <map>
#include <optional>

namespace shaderpot {

/// The includes at the top of this folder are found from any shader that has none of that name beside it.
constexpr const char* builtInPresetFolder = ":/presets";

/// Whether the file's extension marks it as Shadertoy GLSL. Any other file is taken for ShaderLab.
inline bool isShadertoyFile(const QString& path)
{
    return path.endsWith(".glsl", Qt::CaseInsensitive) || path.endsWith(".frag", Qt::CaseInsensitive);
}

struct CompileRequest {
    QString path; ///< Names the shader in messages; includes are found beside it.
    std::string text;
    bool isLinear = false; ///< The colour space, which shaders can test.
    /// Unsaved text of includes, by absolute path.
    std::map<QString, std::string> unsavedIncludes;
    QString boundary; ///< A preset's folder, which its includes may not leave. Empty for a loose shader.
    shaderlab::Variant variant;
    std::optional<lang::Probe> probe;
    bool tracesLocals = false;
    /// Once this is requested, the compiler soon gives up. See Compilation::isCancelled.
    Cancellation cancellation;
};

} // namespace shaderpot
