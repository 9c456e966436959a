#pragma once

#include <string>

namespace shaderpot::shaderlab {

/// Lays out a shader that a page has run together into one line. It has to guess where comments end.
std::string withLineBreaks(std::string_view line, std::string_view lineEnd);

/// Indents each line by how many braces are open there.
std::string indented(std::string_view lines, std::string_view lineEnd);

} // namespace shaderpot::shaderlab
