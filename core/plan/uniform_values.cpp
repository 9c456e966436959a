#include "core/plan/uniform_values.h"

#include <algorithm>
#include <glm/matrix.hpp>

namespace shaderpot {

void UniformValues::set(const std::string& name, const glm::mat4& matrix)
{
    std::vector<glm::vec4>& rows = values_[name];
    rows.resize(4);
    copyRows(rows, matrix);
}

bool UniformValues::copyTo(std::span<glm::vec4> rows, const std::string& name) const
{
    const auto found = values_.find(name);
    if (found == values_.end())
        return false;
    std::copy_n(found->second.begin(), std::min(found->second.size(), rows.size()), rows.begin());
    return true;
}

void copyRows(std::span<glm::vec4> rows, const glm::mat4& matrix)
{
    const glm::mat4 transposed = glm::transpose(matrix);
    for (int row = 0; row < std::min(int(rows.size()), 4); ++row)
        rows[row] = transposed[row];
}

} // namespace shaderpot
