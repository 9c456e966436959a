#include "core/assets/cubemap/solver.h"

#include "core/assets/cubemap/seams.h"

#include <QFileInfo>
#include <glm/matrix.hpp>

namespace shaderpot {

namespace {

/// What lies on each face, as one of 48 choices: 8 * piece + the number of its orientation.
using Arrangement = std::array<int, 6>;

BorderMatches::Laid laidAs(int choice)
{
    return {choice / 8, {choice % 4, choice % 8 >= 4}};
}

/// A branch-and-bound search through the arrangements. One piece is held fixed, since rotating or mirroring
/// the whole cube changes no seam.
class Search {
public:
    explicit Search(const BorderMatches& matches) : costs_(12)
    {
        for (size_t seam = 0; seam < costs_.size(); ++seam) {
            for (int first = 0; first < 48; ++first) {
                for (int second = 0; second < 48; ++second)
                    costs_[seam][first][second] =
                        matches.fit(cubeSeams()[seam], laidAs(first), laidAs(second)).cost / 12;
            }
        }
    }

    /// Calls `found` with each arrangement whose mean cost `isWanted` accepts. `isWanted` also prunes partial
    /// arrangements, and may become stricter during the search.
    void run(int heldPiece, const auto& isWanted, const auto& found)
    {
        current_[order[0]] = 8 * heldPiece;
        place(1, 1 << heldPiece, 0, isWanted, found);
    }

private:
    /// The order in which faces are filled. Each shares as many seams as possible with the earlier ones, so
    /// that bad branches are pruned early.
    static constexpr std::array<int, 6> order = {0, 2, 4, 1, 3, 5};

    void place(int depth, int usedPieces, float cost, const auto& isWanted, const auto& found)
    {
        if (depth == 6)
            return found(current_, cost);
        const int face = order[depth];
        const auto isPlaced = [&](int other) {
            return std::find(order.begin(), order.begin() + depth, other) != order.begin() + depth;
        };
        std::array<float, 48> totals{};
        totals.fill(cost);
        for (size_t seam = 0; seam < costs_.size(); ++seam) {
            const auto [first, second] = cubeSeams()[seam];
            if (second.face == face && isPlaced(first.face)) {
                for (int choice = 0; choice < 48; ++choice)
                    totals[choice] += costs_[seam][current_[first.face]][choice];
            } else if (first.face == face && isPlaced(second.face)) {
                for (int choice = 0; choice < 48; ++choice)
                    totals[choice] += costs_[seam][choice][current_[second.face]];
            }
        }
        for (int choice = 0; choice < 48; ++choice) {
            if (usedPieces & 1 << choice / 8 || !isWanted(totals[choice]))
                continue;
            current_[face] = choice;
            place(depth + 1, usedPieces | 1 << choice / 8, totals[choice], isWanted, found);
        }
    }

    std::vector<std::array<std::array<float, 48>, 48>> costs_;
    Arrangement current_{};
};

/// The piece whose border changes most when it is turned or mirrored. It is the best one to hold fixed, since
/// its orientation is the least ambiguous.
int mostTellingPiece(const BorderMatches& matches)
{
    std::array<float, 6> telling{};
    for (int piece = 0; piece < 6; ++piece) {
        telling[piece] = INFINITY;
        for (int choice = 8 * piece + 1; choice < 8 * piece + 8; ++choice) {
            float sum = 0;
            // Matching a side against its own mirror image compares the border with itself.
            for (int side = 0; side < 4; ++side)
                sum += matches.fit({{0, side}, {0, (4 - side) % 4}}, laidAs(choice), {piece, {0, true}}).cost;
            telling[piece] = std::min(telling[piece], sum);
        }
    }
    return int(std::ranges::max_element(telling) - telling.begin());
}

std::vector<glm::mat3> cubeSymmetries()
{
    std::vector<glm::mat3> symmetries;
    std::array axes{0, 1, 2};
    do {
        for (int signs = 0; signs < 8; ++signs) {
            glm::mat3& matrix = symmetries.emplace_back(0.f);
            for (int i = 0; i < 3; ++i)
                matrix[i][axes[i]] = signs >> i & 1 ? -1 : 1;
        }
    } while (std::next_permutation(axes.begin(), axes.end()));
    return symmetries;
}

using Places = std::array<Placement, 6>;

/// A score for how much `places` changes the assembly. Turning a piece costs extra on top of moving it,
/// because shuffled faces are far likelier than a sky that lies on its side.
float disturbance(const Assembly& assembly, const Places& places)
{
    float sum = 0;
    for (int piece = 0; piece < 6; ++piece) {
        const Placement now{piece, assembly.pieces[piece].orientation};
        sum += places[piece] == now ? 0 : assembly.isNamed ? 1 : 0.01f;
        sum += places[piece].orientation == now.orientation ? 0 : 0.6f;
        sum += places[piece].orientation.isMirrored == now.orientation.isMirrored ? 0 : 0.1f;
    }
    return sum;
}

/// Whether every piece stays where it is, and all are flipped top to bottom or all turned half round.
bool onlyTurnsEachOver(const Assembly& assembly, const Places& places)
{
    return std::ranges::any_of(
        std::array{Orientation{2, true}, Orientation{2, false}}, [&](Orientation change) {
            for (int face = 0; face < 6; ++face) {
                if (places[face] != Placement{face, assembly.pieces[face].orientation.then(change)})
                    return false;
            }
            return true;
        });
}

/// Whether the two faces on an axis trade places. The seams cannot tell that from a mirror image of the whole
/// sky.
bool swapsOpposites(const Places& places, int axis)
{
    return places[2 * axis].face == 2 * axis + 1 && places[2 * axis + 1].face == 2 * axis;
}

Places leastDisturbing(const Assembly& assembly, const std::vector<Arrangement>& answers)
{
    std::vector<Places> candidates;
    for (const Arrangement& answer : answers) {
        for (const glm::mat3& symmetry : cubeSymmetries()) {
            Places& places = candidates.emplace_back();
            for (int face = 0; face < 6; ++face)
                places[laidAs(answer[face]).piece] =
                    Placement{face, laidAs(answer[face]).orientation}.moved(symmetry);
        }
    }
    std::ranges::stable_sort(candidates, {},
                             [&](const Places& places) { return disturbance(assembly, places); });
    // If the cheapest answer swaps +Y and -Y, one that only flips every face in place is preferred. Files
    // stored bottom row first are common, whereas a top face named as the bottom is rare.
    const auto unmoved = std::ranges::find_if(
        candidates, [&](const Places& places) { return onlyTurnsEachOver(assembly, places); });
    const bool turnsOver = assembly.isNamed && swapsOpposites(candidates[0], 1);
    return turnsOver && unmoved != candidates.end() ? *unmoved : candidates[0];
}

QString nameOf(const Piece& piece)
{
    return piece.part ? QObject::tr("the file's %1").arg(faceAxes[*piece.part])
                      : QFileInfo(piece.file).fileName();
}

QStringList changesOf(const Assembly& assembly, const Places& places)
{
    QStringList changes;
    for (int face = 0; face < 6; ++face) {
        const Piece& piece = assembly.pieces[face];
        const auto [to, orientation] = places[face];
        if (places[face] == Placement{face, piece.orientation})
            continue;
        changes << QObject::tr("%1 is %2").arg(nameOf(piece), faceAxes[to]) +
                       (orientation.isMirrored ? QObject::tr(", mirrored") : QString()) +
                       (orientation.turns ? QObject::tr(", turned %1 degrees").arg(90 * orientation.turns)
                                          : QString());
    }
    return changes;
}

} // namespace

Solution solveSeams(const Assembly& assembly)
{
    using enum Solution::Outcome;
    if (!assembly.isComplete())
        return {Unsure, assembly, QObject::tr("the seams can only arrange all six faces")};
    const BorderMatches matches(assembly);
    const int held = mostTellingPiece(matches);
    Search search(matches);
    Arrangement best{};
    float lowest = INFINITY;
    search.run(
        held, [&](float cost) { return cost < lowest; },
        [&](const Arrangement& arrangement, float cost) {
            best = arrangement;
            lowest = cost;
        });

    // A second search collects the arrangements that are about as good as the best. Up to two faces may have
    // an ambiguous orientation, as a plain top or bottom does. Any other difference makes the result unsure.
    std::vector<Arrangement> answers;
    std::array<bool, 6> isOpen{};
    bool hasRival = false;
    search.run(
        held, [&](float cost) { return !hasRival && !isClearlyBetter(lowest, cost); },
        [&](const Arrangement& arrangement, float) {
            answers.push_back(arrangement);
            for (int face = 0; face < 6; ++face) {
                isOpen[face] |= arrangement[face] != best[face];
                hasRival |= arrangement[face] / 8 != best[face] / 8;
            }
            hasRival |= std::ranges::count(isOpen, true) > 2;
        });
    const auto fitting = std::ranges::count_if(cubeSeams(), [&](const Seam& seam) {
        return matches.fit(seam, laidAs(best[seam.first.face]), laidAs(best[seam.second.face])).fits;
    });
    if (hasRival || fitting < 6) {
        return {Unsure, assembly,
                fitting < 6 ? QObject::tr("the seams cannot decide, as no arrangement fits: these may not be "
                                          "one sky; nothing was changed")
                            : QObject::tr("the seams cannot decide, as several arrangements fit about as "
                                          "well; nothing was changed")};
    }

    const Places places = leastDisturbing(assembly, answers);
    const QStringList changes = changesOf(assembly, places);
    QString message = changes.isEmpty() ? QObject::tr("the faces already fit best as they are")
                                        : QObject::tr("arranged by the seams: %1").arg(changes.join("; "));
    for (int face = 0; face < 6; ++face) {
        if (isOpen[face])
            message += QObject::tr(". The seams cannot tell which way round %1 goes")
                           .arg(nameOf(assembly.pieces[best[face] / 8]));
    }
    if (changes.size() > 3 || !assembly.isNamed ||
        std::ranges::any_of(std::array{0, 1, 2}, [&](int axis) { return swapsOpposites(places, axis); }))
        message += QObject::tr(
            ". Seams cannot tell which way is up, the heading or a mirrored whole, so check those");
    Assembly solved = assembly.rearranged(places);
    solved.isNamed = true;
    return {changes.isEmpty() ? WasRight : Rearranged, solved, message};
}

} // namespace shaderpot
