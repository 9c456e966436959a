#pragma once

#include "core/base/result.h"
#include "core/cubemap/cubemap.h"

#include <optional>

namespace shaderpot {

/// The face that a name such as `px.png` or `Sky_NegZ.jpg` stands for.
std::optional<int> faceFromFileName(const QString& path);

/// Reads the six faces in a folder. Other files there are left alone.
Result<Cubemap> loadFaceFolder(const QString& folder);

} // namespace shaderpot
