// Highway compiles this file once for each instruction set, and picks one at run time.
#include "core/assets/cubemap/projection.h"

#include "core/assets/image/conversions.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"

#include <QObject>
#include <glm/glm.hpp>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/assets/cubemap/projection.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace shaderpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Floats>;

constexpr float pi = std::numbers::pi_v<float>;
constexpr int tileSide = 32;
constexpr int batchSize = 128;

HWY_INLINE Vector all(float value)
{
    return hn::Set(Floats(), value);
}

HWY_INLINE Vector atan2(Vector y, Vector x)
{
    const Vector across = hn::Abs(y);
    const Vector along = hn::Abs(x);
    Vector angle = hn::Atan(Floats(), hn::Min(across, along) / hn::Max(hn::Max(across, along), all(1e-30f)));
    angle = hn::IfThenElse(across > along, all(pi / 2) - angle, angle);
    return hn::CopySign(hn::IfThenElse(x < all(0), all(pi) - angle, angle), y);
}

/// Fills one target picture from the source. Each batch of samples goes through three steps: aim() computes
/// their directions, locate() finds those in the source, and gather() adds up the source's colours there.
class Resampler {
public:
    Resampler(std::span<const QImage> source, Projection from, QImage& target, Projection to,
              const glm::mat3& toSource)
        : source_(source), from_(from), target_(target), to_(to), toSource_(toSource),
          width_(source[0].width()), height_(source[0].height()), stride_(source[0].bytesPerLine())
    {
        for (size_t plane = 0; plane < source.size(); ++plane)
            planes_[plane] = source[plane].constBits();
    }

    void fillRows(int first, int end)
    {
        for (int x = 0; x < target_.width(); x += tileSide)
            fillTile(QRect(x, first, std::min(tileSide, target_.width() - x), end - first));
    }

private:
    /// Sets `directions_` for `count` evenly spaced points on a row of the target. The arguments are in
    /// target pixels.
    void aim(float firstX, float step, float y, int count)
    {
        const Floats d;
        const auto width = float(target_.width());
        const auto height = float(target_.height());
        const float down = 2 * y / height - 1;
        const bool isEquirect = to_.kind == Projection::Equirect;
        const Vector sine = all(isEquirect ? std::sin(down * pi / 2) : 0);
        const Vector cosine = all(isEquirect ? std::cos(down * pi / 2) : 0);
        for (int i = 0; i < count; i += int(hn::Lanes(d))) {
            Vector x = hn::MulAdd(hn::Iota(d, float(i)), all(2 * step / width), all(2 * firstX / width - 1));
            Vector up = all(-down);
            Vector z = all(1);
            if (isEquirect) {
                z = hn::Cos(d, x * all(pi)) * cosine;
                x = hn::Sin(d, x * all(pi)) * cosine;
                up = hn::Neg(sine);
            } else if (to_.kind == Projection::Sphere) {
                // Outside the ball, the picture repeats the colour of the rim, so that filtering near the rim
                // mixes in nothing else.
                const Vector radius2 = hn::Min(x * x + up * up, all(1));
                const Vector scale = all(2) * hn::Sqrt(all(1) - radius2);
                x = x * scale;
                up = up * scale;
                z = hn::MulAdd(radius2, all(2), all(-1));
            } else {
                x = x * all(to_.tanHalfFov * width / height);
                up = up * all(to_.tanHalfFov);
            }
            for (int axis = 0; axis < 3; ++axis) {
                const Vector turned =
                    all(toSource_[0][axis]) * x + all(toSource_[1][axis]) * up + all(toSource_[2][axis]) * z;
                hn::Store(turned, d, directions_[axis] + i);
            }
        }
    }

    /// Converts `directions_` to positions in the source: the picture, the pixel, and the fractions for
    /// bilinear interpolation.
    void locate(int count)
    {
        const Floats d;
        const hn::RebindToSigned<Floats> integers;
        const float shrink = from_.hasSamplesOnEdge ? 1 : 0;
        for (int i = 0; i < count; i += int(hn::Lanes(d))) {
            const Vector x = hn::Load(d, directions_[0] + i);
            const Vector y = hn::Load(d, directions_[1] + i);
            const Vector z = hn::Load(d, directions_[2] + i);
            Vector plane = all(0);
            Vector right = all(0); // From -1 to 1, like `down`.
            Vector down = all(0);
            if (from_.kind == Projection::Equirect) {
                right = atan2(x, z) * all(1 / pi);
                down = atan2(y, hn::Sqrt(x * x + z * z)) * all(-2 / pi);
            } else if (from_.kind == Projection::Sphere) {
                // The radius is clamped, because in a photograph the outermost pixels of the ball are mixed
                // with the background.
                const Vector across2 = x * x + y * y;
                const Vector half = hn::Max(all(0.5f) + all(0.5f) * z / hn::Sqrt(across2 + z * z), all(0));
                const Vector radius = hn::Min(hn::Sqrt(half), all(std::max(0.f, 1 - 2.f / float(width_))));
                const Vector scale = radius / hn::Sqrt(hn::Max(across2, all(1e-30f)));
                right = x * scale;
                down = hn::Neg(y) * scale;
            } else {
                const Vector longest = hn::Max(hn::Max(hn::Abs(x), hn::Abs(y)), hn::Abs(z));
                const auto isX = hn::Abs(x) == longest;
                const auto isY = hn::AndNot(isX, hn::Abs(y) == longest);
                const Vector major = hn::IfThenElse(isX, x, hn::IfThenElse(isY, y, z));
                plane = hn::IfThenElse(isX, all(0), hn::IfThenElse(isY, all(2), all(4))) +
                        hn::IfThenElseZero(major < all(0), all(1));
                right = hn::IfThenElse(isX, hn::Neg(z), x) / hn::IfThenElse(isY, longest, major);
                down = hn::IfThenElse(isY, z, hn::Neg(y)) / hn::IfThenElse(isY, major, longest);
            }
            const Vector column =
                hn::MulAdd(right, all((float(width_) - shrink) / 2), all(float(width_ - 1) / 2));
            const Vector row =
                hn::MulAdd(down, all((float(height_) - shrink) / 2), all(float(height_ - 1) / 2));
            hn::Store(hn::ConvertTo(integers, plane), integers, plane_ + i);
            hn::Store(hn::ConvertTo(integers, hn::Floor(column)), integers, column_ + i);
            hn::Store(hn::ConvertTo(integers, hn::Floor(row)), integers, row_ + i);
            hn::Store(column - hn::Floor(column), d, across_ + i);
            hn::Store(row - hn::Floor(row), d, down_ + i);
        }
    }

    /// The slow path of bilinear sampling, for a sample whose four pixels are not all inside one picture.
    HWY_NOINLINE glm::vec4 sampleAtEdge(int i) const
    {
        glm::vec4 corners[4];
        for (int corner = 0; corner < 4; ++corner) {
            const int x = column_[i] + corner % 2;
            const int y = row_[i] + corner / 2;
            const int column = from_.kind == Projection::Equirect ? (x + width_) % width_ : x;
            if (from_.kind == Projection::Cube)
                corners[corner] = cubePixel(source_, plane_[i], {x, y});
            else
                readPixels(source_[0], {std::clamp(column, 0, width_ - 1), std::clamp(y, 0, height_ - 1)}, 1,
                           &corners[corner]);
        }
        return glm::mix(glm::mix(corners[0], corners[1], across_[i]),
                        glm::mix(corners[2], corners[3], across_[i]), down_[i]);
    }

    using Pixel = hn::CappedTag<float, 4>;

    template <typename Channel>
    HWY_INLINE hn::Vec<Pixel> load(const Channel* channels, size_t first, const float* toLinear) const
    {
        if constexpr (std::is_same_v<Channel, float>) {
            return hn::LoadU(Pixel(), channels + first);
        } else if constexpr (std::is_same_v<Channel, hwy::float16_t>) {
            return hn::PromoteTo(Pixel(), hn::LoadU(hn::Rebind<Channel, Pixel>(), channels + first));
        } else {
            HWY_ALIGN const float light[4] = {
                toLinear[channels[0]], toLinear[channels[1]], toLinear[channels[2]],
                float(channels[3]) * (1.f / std::numeric_limits<Channel>::max())};
            return hn::LoadU(Pixel(), light + first);
        }
    }

    /// Samples the source at the located positions, and adds each run of `perPixel` samples to one pixel of
    /// `sums`. `done` is the number of this row's samples in earlier batches.
    template <typename Channel>
    void gather(int done, int count, int perPixel, glm::vec4* sums, const float* toLinear = nullptr) const
    {
        const Pixel d;
        sums += done / perPixel;
        for (int i = 0, left = perPixel - done % perPixel; i < count; ++i) {
            if (uint(column_[i]) < uint(width_ - 1) && uint(row_[i]) < uint(height_ - 1)) {
                const uchar* line = planes_[plane_[i]] + row_[i] * stride_;
                const Channel* upper = reinterpret_cast<const Channel*>(line) + 4 * column_[i];
                const Channel* lower = reinterpret_cast<const Channel*>(line + stride_) + 4 * column_[i];
                for (size_t c = 0; c < 4; c += hn::Lanes(d)) {
                    const auto topLeft = load(upper, c, toLinear);
                    const auto bottomLeft = load(lower, c, toLinear);
                    const auto top =
                        hn::MulAdd(load(upper + 4, c, toLinear) - topLeft, hn::Set(d, across_[i]), topLeft);
                    const auto bottom = hn::MulAdd(load(lower + 4, c, toLinear) - bottomLeft,
                                                   hn::Set(d, across_[i]), bottomLeft);
                    hn::StoreU(hn::LoadU(d, &sums->x + c) +
                                   hn::MulAdd(bottom - top, hn::Set(d, down_[i]), top),
                               d, &sums->x + c);
                }
            } else {
                *sums += sampleAtEdge(i);
            }
            if (--left == 0) {
                left = perPixel;
                ++sums;
            }
        }
    }

    glm::vec3 direction(int i) const
    {
        return glm::normalize(glm::vec3(directions_[0][i], directions_[1][i], directions_[2][i]));
    }

    /// The angle between neighbouring source pixels in this direction. It has a lower bound, because pixels
    /// crowd together towards a pole without holding more detail.
    float sourceSpacing(glm::vec3 direction) const
    {
        const auto width = float(width_);
        if (from_.kind == Projection::Cube)
            return 2 / width *
                   std::max({std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)});
        if (from_.kind == Projection::Sphere)
            return 4 / width * std::sqrt(std::max((1 - direction.z) / 2, 0.25f));
        return std::min(pi / float(height_),
                        2 * pi / width * std::max(std::hypot(direction.x, direction.z), 0.5f));
    }

    /// How many samples each pixel of the tile needs, across and down, to keep them about one source pixel
    /// apart.
    glm::ivec2 samplesFor(QRect tile)
    {
        glm::vec2 ratio(0);
        for (int corner = 0; corner < 5; ++corner) {
            const glm::vec2 share = corner == 4 ? glm::vec2(0.5f) : glm::vec2(corner % 2, corner / 2);
            const glm::vec2 place = glm::vec2(tile.x(), tile.y()) +
                                    share * glm::vec2(tile.width() - 1, tile.height() - 1) + 0.25f;
            aim(place.x, 0.5f, place.y, 2);
            const glm::vec3 here = direction(0);
            const float across = 2 * glm::distance(here, direction(1));
            aim(place.x, 0, place.y + 0.5f, 1);
            const glm::vec2 covered(across, 2 * glm::distance(here, direction(0)));
            // The angle is capped, because a pixel at the rim of a sphere map covers an unbounded one.
            ratio = glm::max(ratio, glm::min(covered, 16.f / float(target_.width())) / sourceSpacing(here));
        }
        return glm::max(glm::ivec2(glm::ceil(ratio - 0.2f)), 1);
    }

    void fillTile(QRect tile)
    {
        const glm::ivec2 samples = samplesFor(tile);
        const glm::vec2 step = 1.f / glm::vec2(samples);
        const int rowSamples = tile.width() * samples.x;
        for (int y = tile.top(); y <= tile.bottom(); ++y) {
            glm::vec4 sums[tileSide] = {};
            for (int line = 0; line < samples.y; ++line) {
                for (int done = 0; done < rowSamples; done += batchSize) {
                    const int count = std::min(batchSize, rowSamples - done);
                    aim(float(tile.x()) + (float(done) + 0.5f) * step.x, step.x,
                        float(y) + (float(line) + 0.5f) * step.y, count);
                    locate(count);
                    switch (source_[0].format()) {
                    case byteFormat:
                        gather<uint8_t>(done, count, samples.x, sums, byteToLinear().data());
                        break;
                    case wordFormat:
                        gather<uint16_t>(done, count, samples.x, sums, wordToLinear().data());
                        break;
                    case halfFormat: gather<hwy::float16_t>(done, count, samples.x, sums); break;
                    default: gather<float>(done, count, samples.x, sums);
                    }
                }
            }
            for (glm::vec4& sum : sums)
                sum *= step.x * step.y;
            writePixels(target_, {tile.x(), y}, tile.width(), sums);
        }
    }

    HWY_ALIGN float directions_[3][batchSize] = {};
    HWY_ALIGN int32_t plane_[batchSize] = {};
    HWY_ALIGN int32_t column_[batchSize] = {};
    HWY_ALIGN int32_t row_[batchSize] = {};
    HWY_ALIGN float across_[batchSize] = {};
    HWY_ALIGN float down_[batchSize] = {};

    std::span<const QImage> source_;
    Projection from_;
    QImage& target_;
    Projection to_;
    glm::mat3 toSource_;
    int width_;
    int height_;
    qsizetype stride_;
    std::array<const uchar*, 6> planes_ = {};
};

void resampleRows(std::span<const QImage> source, Projection from, QImage& target, Projection to,
                  const glm::mat3& toSource, int first, int end)
{
    Resampler(source, from, target, to, toSource).fillRows(first, end);
}

} // namespace shaderpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace shaderpot {

HWY_EXPORT(resampleRows);

Result<> reproject(std::span<const QImage> source, Projection from, std::span<QImage> target, Projection to,
                   const glm::mat3& toSource, Task& task)
try {
    const int height = target[0].height();
    const int bandRows = std::clamp(height / 8, 1, 32);
    const int bands = (height + bandRows - 1) / bandRows;
    return task.forEach(QObject::tr("Resampling"), bands * int(target.size()), [&](int index) {
        const int plane = index / bands;
        const int first = index % bands * bandRows;
        // A face is drawn as a perspective view of 90 degrees. faceFrame() has y pointing down and the view
        // has it pointing up, so y is flipped.
        const glm::mat3 aimed = to.kind == Projection::Cube
                                    ? toSource * faceFrame(plane) * glm::mat3(1, 0, 0, 0, -1, 0, 0, 0, 1)
                                    : toSource;
        HWY_DYNAMIC_DISPATCH(resampleRows)
        (source, from, target[plane], to, aimed, first, std::min(first + bandRows, height));
    });
} catch (const std::bad_alloc&) {
    return outOfMemory();
}

Result<std::array<QImage, 6>> projectToCube(std::span<const QImage> source, Projection from, int size,
                                            float yaw, Task& task)
{
    return allocateFaces(size, source[0].format()).and_then([&](std::array<QImage, 6> faces) {
        return reproject(source, from, faces, {Projection::Cube}, yawMatrix(-yaw), task).map([&] {
            return std::move(faces);
        });
    });
}

} // namespace shaderpot
#endif
