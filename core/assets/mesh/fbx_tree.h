#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace shaderpot::fbx {

/// A record of an FBX file: a name, some values, and more records. The values are sorted by type, which
/// makes the four forms of the file (binary or text, version 6 or 7) look the same.
struct Record {
    std::string name;
    std::vector<std::string> texts;
    std::vector<double> numbers; ///< Single numbers and the elements of arrays, in the file's order.
    std::vector<int64_t> ids;    ///< The first two whole numbers again, since a double cannot hold every ID.
    std::vector<Record> children;

    /// The first of that name, or an empty record.
    const Record& child(std::string_view childName) const;
    /// Empty if there are not so many.
    std::string_view text(size_t index = 0) const;
};

/// A nameless record that holds the file's. Animation and embedded images are left out. Throws `MeshRefusal`.
Record parse(std::string_view bytes);

} // namespace shaderpot::fbx
