#pragma once

#include "core/base/result.h"
#include "core/scene/material.h"

#include <set>
#include <variant>

// A material as one flat list of named values, which is how preset files and `--set` spell it. A texture
// takes several names there:
//
//     _MainTex              its image
//     _MainTex_Sampler      three common settings: the wrap mode, point filtering, and whether it holds data
//     _MainTex_Slices       the columns and rows of slices, for a 3D or array texture
//     _MainTex.alphaUsage   any other import setting, under Unity's name for it
//
// No other code knows these spellings.
namespace shaderpot {

/// Up to four numbers, or the name or path of an image.
using NamedValue = std::variant<glm::vec4, QString>;
using NamedValues = std::map<std::string, NamedValue>;

/// A name that only looks like a texture's setting, such as a Property `_Pie_Slices` with no image `_Pie`,
/// stays an ordinary number.
Material materialFrom(const NamedValues& values);
/// Settings that have their default values are left out.
NamedValues namedValuesOf(const Material& material);
/// The material as it would be after saving it and opening it again.
Material normalized(const Material& material);

/// The settings that are stored as `<texture>.<name>`, by that name.
std::map<std::string, float> importSettingsOf(const TextureSettings& settings);
/// The name under which a texture's slices are stored and set.
std::string slicesName(const std::string& texture);

/// Reads numbers that are separated by commas and have a decimal point. Empty if `text` is anything else.
std::vector<float> parseNumbers(const QString& text);
/// Reads `text` as the kind of value that `name` takes in `effect`. The name may be that of a Property, a
/// texture's setting, a uniform that the effect uses, a row of one, or one of the compilation's `switches`.
Result<NamedValue> parseNamedValue(const Effect& effect, const std::string& name, const QString& text,
                                   const std::set<std::string>& switches = {});

} // namespace shaderpot
