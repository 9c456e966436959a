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
    std::string key;  ///< The node's key, if its parent is a map.
    std::string text; ///< A scalar's value.
    std::vector<YamlNode> children;

    /// The value of a map's field, or a null node if there is no such field.
    const YamlNode& operator[](std::string_view name) const;
    bool isNull() const { return kind == Kind::Null; }
    bool isMap() const { return kind == Kind::Map; }
    /// The scalar as a number, or `fallback` for a null node. Throws a YamlError for anything else.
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

/// Calls `visit` with each name and value of a serialised dictionary. Unity has written those in three forms:
/// a list of `name: value` pairs, a list of maps with `first` and `second`, and a map in which every key is
/// `data`.
void forEachNamedValue(const YamlNode& values,
                       const std::function<void(const std::string&, const YamlNode&)>& visit);

} // namespace shaderpot::unity
