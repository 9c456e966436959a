#pragma once

#include <glm/mat4x4.hpp>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace shaderpot {

/// Values by uniform name. Each is a list of rows of four floats, as it is laid out in a uniform block.
class UniformValues {
public:
    void set(const std::string& name, glm::vec4 value) { values_[name] = {value}; }
    void set(const std::string& name, const glm::mat4& matrix);
    void setRows(const std::string& name, std::vector<glm::vec4> rows) { values_[name] = std::move(rows); }

    /// Copies as many of the value's rows as fit. Returns false if there is no value of that name.
    bool copyTo(std::span<glm::vec4> rows, const std::string& name) const;

private:
    std::unordered_map<std::string, std::vector<glm::vec4>> values_;
};

/// Copies as many of the matrix's rows as fit.
void copyRows(std::span<glm::vec4> rows, const glm::mat4& matrix);

} // namespace shaderpot
