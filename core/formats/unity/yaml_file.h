#pragma once

#include "core/base/result.h"

#include <functional>
#include <string>
#include <vector>

// Unity's text files are YAML. They are read into a small tree of our own, under limits on depth and size,
// because yaml-cpp's tree has none and takes hundreds of bytes for each value.
namespace shaderpot::unity {

struct YamlNode {
    enum class Kind : uint8_t { Null, Scalar, List, Map } kind = Kind::Null;
    int line = 0;
    int column = 0;
    std::string key;  ///< Its name, if its parent is a map.
    std::string text; ///< Of a scalar.
    std::vector<YamlNode> children;

    /// A null node where there is no such field.
    const YamlNode& operator[](std::string_view name) const;
    bool isNull() const { return kind == Kind::Null; }
    bool isMap() const { return kind == Kind::Map; }
    /// Throws a YamlError if it is neither a number nor null.
    double number(double fallback = 0) const;
};

/// What is wrong at a place in a file. Lines and columns count from 1.
struct YamlError {
    int line;
    int column;
    QString cause;
};

/// Calls `read` with the first top-level map called `name`, and returns whether there was one. A YamlError
/// that `read` throws becomes the error.
Result<bool> readYamlObject(const QString& path, std::string_view name,
                            const std::function<void(const YamlNode&)>& read);

/// Goes through a dictionary. Unity has written those as a list of `name: value`, as a list of `first` and
/// `second`, and as a map whose every key is `data`.
void forEachNamedValue(const YamlNode& values,
                       const std::function<void(const std::string&, const YamlNode&)>& visit);

} // namespace shaderpot::unity
