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
    /// The first two whole numbers, kept exactly, since a double cannot hold every 64-bit object ID.
    std::vector<int64_t> ids;
    std::vector<Record> children;

    /// The first child with that name, or an empty record.
    const Record& child(std::string_view childName) const;
    /// One of `texts`, or an empty string if `index` is out of range.
    std::string_view text(size_t index = 0) const;
};

/// Parses an FBX file into a nameless root record. Animation and embedded images are skipped. Throws
/// `MeshRefusal`.
Record parse(std::string_view bytes);

} // namespace shaderpot::fbx
