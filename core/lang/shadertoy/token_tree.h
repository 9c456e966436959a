#pragma once

#include "core/lang/source/lexer.h"

#include <map>
#include <span>

namespace shaderpot::shadertoy {

/// Preprocessed GLSL with its brackets paired and its constants known: as much of a tree as we need.
/// Any index is safe, and a range leaves out its end.
class TokenTree {
public:
    explicit TokenTree(std::span<const lang::Token> tokens);

    size_t size() const { return tokens_.size(); }
    const lang::Token& at(size_t index) const { return index < size() ? tokens_[index] : end_; }
    /// Past the token, and past its partner if it opens a bracket.
    size_t skip(size_t index) const { return index < size() ? partners_[index] + 1 : size(); }
    /// Outside any further brackets. It stops at the end of the block.
    size_t find(size_t index, std::string_view wanted) const;
    /// Whether a function's definition has its name here.
    bool startsFunction(size_t index) const { return at(index + 1).is("(") && at(skip(index + 1)).is("{"); }
    /// Of a number or a constant, with any signs and brackets around it.
    std::optional<double> valueOf(size_t first, size_t end) const;

private:
    std::span<const lang::Token> tokens_;
    lang::Token end_;
    std::vector<size_t> partners_;
    std::map<std::string_view, std::optional<double>> constants_;
};

bool opensBracket(const lang::Token& token);
bool closesBracket(const lang::Token& token);

} // namespace shaderpot::shadertoy
