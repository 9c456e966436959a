#include "core/base/spelling.h"

#include "core/base/ascii.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace shaderpot {

namespace {

/// The number of letters that must be inserted, deleted, replaced or swapped with a neighbour to turn `a`
/// into `b`.
size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<size_t> above = row;
    std::vector<size_t> twoAbove = row;
    for (size_t i = 1; i <= a.size(); ++i) {
        std::swap(twoAbove, above);
        std::swap(above, row);
        row[0] = i;
        for (size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + size_t(a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string_view nearestSpelling(std::string_view word, std::span<const std::string_view> candidates)
{
    constexpr size_t longestWord = 80;
    const std::string wanted = ascii::upper(word);
    std::string_view nearest;
    size_t tooFar = word.size() < 3 || word.size() > longestWord ? 1
                    : word.size() < 7                            ? 2
                    : word.size() < 14                           ? 3
                                                                 : 4;
    for (const std::string_view candidate : candidates) {
        if (candidate == word ||
            std::max(candidate.size(), word.size()) - std::min(candidate.size(), word.size()) >= tooFar)
            continue;
        const size_t distance = ascii::equalsAnyCase(word, candidate) ? 0
                                : tooFar == 1                         ? 1
                                              : editDistance(wanted, ascii::upper(candidate));
        if (distance < tooFar) {
            nearest = candidate;
            tooFar = distance;
        }
    }
    return nearest;
}

} // namespace shaderpot
