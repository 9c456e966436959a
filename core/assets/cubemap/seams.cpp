#include "core/assets/cubemap/seams.h"

#include "core/assets/image/pixels.h"
#include "core/assets/image/srgb.h"

#include <numeric>

namespace shaderpot {

namespace {

constexpr int borderSamples = 64;
/// The colours along one side of a picture, in clockwise order, sRGB-encoded from 0 to 255.
using Line = std::array<glm::vec3, borderSamples>;

Line lineAlong(const QImage& image, int side, int inset)
{
    const int length = side % 2 ? image.height() : image.width();
    inset = std::min(inset, (side % 2 ? image.width() : image.height()) - 1);
    const int right = image.width() - 1;
    const int bottom = image.height() - 1;
    Line line;
    for (int sample = 0; sample < borderSamples; ++sample) {
        // A box filter in whole numbers: the side is divided into units so that a sample is `length` units
        // wide, and a pixel `borderSamples`.
        const int start = sample * length;
        glm::vec4 sum(0);
        for (int i = start / borderSamples; i * borderSamples < start + length; ++i) {
            const QPoint places[] = {
                {i, inset}, {right - inset, i}, {right - i, bottom - inset}, {inset, bottom - i}};
            glm::vec4 pixel;
            readPixels(image, places[side], 1, &pixel);
            sum += pixel * float(std::min((i + 1) * borderSamples, start + length) -
                                 std::max(i * borderSamples, start));
        }
        sum /= float(length);
        for (int c = 0; c < 3; ++c) {
            const float light = std::max(sum[c], 0.f);
            line[sample][c] = 255 * (light > 1 ? 1 + std::log(light) / 4 : linearToSrgb(light));
        }
    }
    return line;
}

float difference(const Line& a, const Line& b, bool isReversed)
{
    float sum = 0;
    for (int i = 0; i < borderSamples; ++i) {
        const glm::vec3 gap = a[i] - b[isReversed ? borderSamples - 1 - i : i];
        sum += std::abs(gap.r) + std::abs(gap.g) + std::abs(gap.b);
    }
    return sum / (3 * borderSamples);
}

struct Border {
    Line outer;
    /// A little further in, past the artefacts that JPEG and careless cropping leave at the very edge.
    Line inner;
    /// The difference between neighbouring lines inside the picture. Even a correct seam differs by about
    /// this much.
    float roughness = 0;
    float variety = 0; ///< How far the colours along the border stray from their mean.
};

Border borderOf(const QImage& image, int side)
{
    const int inset = std::min(image.width(), image.height()) >= 64 ? 2 : 0;
    Border border{lineAlong(image, side, 0), lineAlong(image, side, inset)};
    border.roughness = difference(border.inner, lineAlong(image, side, inset + 1), false);
    Line mean;
    mean.fill(std::accumulate(border.inner.begin(), border.inner.end(), glm::vec3(0)) / float(borderSamples));
    border.variety = difference(border.inner, mean, false);
    return border;
}

int ownSide(BorderMatches::Laid laid, int side)
{
    const int unturned = (side + 4 - laid.orientation.turns) % 4;
    return 4 * laid.piece + (laid.orientation.isMirrored ? (4 - unturned) % 4 : unturned);
}

} // namespace

const std::array<Seam, 12>& cubeSeams()
{
    static const std::array<Seam, 12> seams = [] {
        const auto neighbor = [](int face, int side) {
            return faceAt(faceFrame(face)[1 - side % 2] * (side == 0 || side == 3 ? -1.f : 1.f));
        };
        std::array<Seam, 12> list{};
        auto* next = list.data();
        for (int edge = 0; edge < 24; ++edge) {
            const int other = neighbor(edge / 4, edge % 4);
            for (int side = 0; side < 4; ++side) {
                if (other > edge / 4 && neighbor(other, side) == edge / 4)
                    *next++ = {{edge / 4, edge % 4}, {other, side}};
            }
        }
        return list;
    }();
    return seams;
}

BorderMatches::BorderMatches(const Assembly& assembly)
{
    std::vector<Border> borders(24);
    for (int edge = 0; edge < 24; ++edge) {
        if (const Piece& piece = assembly.pieces[edge / 4]; !piece.isEmpty())
            borders[edge] = borderOf(piece.levels[0], edge % 4);
    }
    for (int i = 0; i < 24; ++i) {
        for (int j = 0; j < 24; ++j) {
            const Border& a = borders[i];
            const Border& b = borders[j];
            for (const bool isOneMirrored : {false, true}) {
                // Two neighbouring faces run clockwise along their shared edge in opposite directions, so one
                // line is reversed, unless exactly one face is mirrored.
                const float cost = std::min(difference(a.outer, b.outer, !isOneMirrored),
                                            difference(a.inner, b.inner, !isOneMirrored));
                const bool fits = cost < 3 + 1.25f * (a.roughness + b.roughness);
                const float variety = std::min(a.variety, b.variety);
                fits_[i][j][isOneMirrored] = {cost, fits, fits && variety > 0.5f && cost < variety};
            }
        }
    }
}

SeamFit BorderMatches::fit(const Seam& seam, Laid first, Laid second) const
{
    return fits_[ownSide(first, seam.first.side)][ownSide(second, seam.second.side)]
                [first.orientation.isMirrored != second.orientation.isMirrored];
}

std::array<std::optional<SeamFit>, 12> measureSeams(const Assembly& assembly)
{
    const BorderMatches matches(assembly);
    std::array<std::optional<SeamFit>, 12> fits;
    for (size_t i = 0; i < fits.size(); ++i) {
        const Seam& seam = cubeSeams()[i];
        const Piece& first = assembly.pieces[seam.first.face];
        const Piece& second = assembly.pieces[seam.second.face];
        if (!first.isEmpty() && !second.isEmpty())
            fits[i] = matches.fit(seam, {seam.first.face, first.orientation},
                                  {seam.second.face, second.orientation});
    }
    return fits;
}

bool isClearlyBetter(float cost, float other)
{
    return other > 1.1f * cost + 0.05f;
}

} // namespace shaderpot
