#include "core/base/source_file.h"

#include <algorithm>

namespace shaderpot {

SourceFile::SourceFile(std::string name, std::string text, Origin origin)
    : name_(std::move(name)), text_(std::move(text)), origin_(origin), lineStarts_{0}
{
    for (uint32_t i = 0; i < text_.size(); ++i) {
        if (text_[i] == '\n' || (text_[i] == '\r' && text_[i + 1] != '\n'))
            lineStarts_.push_back(i + 1);
    }
}

int SourceFile::line(uint32_t offset) const
{
    return int(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin());
}

LineColumn SourceFile::position(uint32_t offset) const
{
    const int number = line(offset);
    const uint32_t start = lineStarts_[number - 1];
    return {number, 1 + countCharacters(text().substr(start, offset - start))};
}

int SourceFile::indentation(uint32_t offset) const
{
    const uint32_t start = lineStarts_[line(offset) - 1];
    return int(std::min(text_.find_first_not_of(" \t", start), text_.size()) - start);
}

int countCharacters(std::string_view utf8)
{
    return int(std::count_if(utf8.begin(), utf8.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

} // namespace shaderpot
