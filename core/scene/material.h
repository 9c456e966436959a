#pragma once

#include "core/base/result.h"
#include "core/lang/shaderlab/property.h"

#include <QSize>
#include <glm/vec4.hpp>
#include <map>
#include <set>
#include <variant>

namespace shaderpot {

struct Effect;

/// Numbers; or an image's path, or an environment's name or path.
using MaterialValue = std::variant<glm::vec4, QString>;

/// What the user has set, by name; the rest follows the shader's defaults. A texture's tiling and offset
/// are the numbers named `<texture>_ST`. Names that the shader no longer has are kept: they may come back.
using Material = std::map<std::string, MaterialValue>;

constexpr glm::vec4 defaultTilingAndOffset{1, 1, 0, 0};

/// How an image is sampled: what Unity keeps in its import settings. It is the numbers named
/// `<texture>_Sampler`.
struct Sampling {
    enum class Wrap { Repeat, Clamp, Mirror } wrap = Wrap::Repeat;
    bool isPoint = false;
    bool isData = false; ///< Not colours, so never decoded.

    static Sampling of(const Material& material, const std::string& texture);
    glm::vec4 numbers() const { return {int(wrap), isPoint, isData, 0}; }
};

constexpr const char* samplerSuffix = "_Sampler";
/// The columns and rows of slices in the image of a 3D or array texture.
constexpr const char* slicesSuffix = "_Slices";
/// Empty if it is not set.
QSize slicesWanted(const Material& material, const std::string& texture);

/// The name of one row of an array or a matrix.
std::string rowName(const std::string& name, int row);

glm::vec4 numbersOf(const Material& material, const std::string& name, glm::vec4 fallback);
glm::vec4 numbersOf(const Material& material, const shaderlab::Property& property);
/// For render state that names a Property. 0 if there is none.
float numberOf(const Material& material, const Effect& effect, const std::string& name);
/// Empty if none is set.
QString imageOf(const Material& material, const std::string& name);

/// Comma-separated numbers with a decimal point. Empty if `text` is anything else.
std::vector<float> parseNumbers(const QString& text);
/// Reads `text` as what `name` takes in `effect`: a Property, a texture's settings, a uniform that it uses or
/// a row of one, or one of the compilation's `switches`.
Result<MaterialValue> parseMaterialValue(const Effect& effect, const std::string& name, const QString& text,
                                         const std::set<std::string>& switches = {});

} // namespace shaderpot
