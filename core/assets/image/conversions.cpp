// Highway compiles this file once for each instruction set, and picks one at run time.
#include "core/assets/image/conversions.h"

#include "core/assets/image/pixels.h"
#include "core/assets/image/srgb.h"

#include <QFloat16>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/assets/image/conversions.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace shaderpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int linearSteps = 16383;

/// Calls `work(tag, index)` for each full SIMD vector of the `count` values, and then for each leftover value
/// with a one-lane tag.
HWY_INLINE void inVectors(qsizetype count, const auto& work)
{
    const hn::ScalableTag<float> wide;
    const auto lanes = qsizetype(hn::Lanes(wide));
    qsizetype i = 0;
    for (; i + lanes <= count; i += lanes)
        work(wide, i);
    for (; i < count; ++i)
        work(hn::CappedTag<float, 1>(), i);
}

HWY_INLINE auto isAlpha(auto d, qsizetype first)
{
    const hn::RebindToSigned<decltype(d)> integers;
    return hn::RebindMask(d, hn::And(hn::Iota(integers, int32_t(first % 4)), hn::Set(integers, 3)) ==
                                 hn::Set(integers, 3));
}

void encodeBytes(const float* values, qsizetype count, const int32_t* fromLinear, uchar* bytes)
{
    inVectors(count, [&](auto d, qsizetype i) HWY_ATTR {
        const hn::RebindToSigned<decltype(d)> integers;
        const hn::Rebind<uint8_t, decltype(d)> narrow;
        const auto value = hn::LoadU(d, values + i);
        const auto saturated =
            hn::IfThenElseZero(value > hn::Zero(d), hn::Min(value, hn::Set(d, 1))); // NaN gives 0.
        const auto steps = hn::NearestInt(
            saturated * hn::IfThenElse(isAlpha(d, i), hn::Set(d, 255), hn::Set(d, linearSteps)));
        const auto codes = hn::IfThenElse(hn::RebindMask(integers, isAlpha(d, i)), steps,
                                          hn::GatherIndex(integers, fromLinear, steps));
        hn::StoreU(hn::DemoteTo(narrow, codes), narrow, bytes + i);
    });
}

/// Returns false if a value is NaN or infinite. Not every instruction set converts those, so the caller must
/// then use a slower path.
bool widenHalves(const uchar* halves, qsizetype count, float* values)
{
    bool isFinite = true;
    inVectors(count, [&](auto d, qsizetype i) HWY_ATTR {
        const auto value = hn::PromoteTo(d, hn::LoadU(hn::Rebind<hwy::float16_t, decltype(d)>(),
                                                      reinterpret_cast<const hwy::float16_t*>(halves) + i));
        isFinite &= hn::AllTrue(d, hn::Abs(value) <= hn::Set(d, maxHalf));
        hn::StoreU(value, d, values + i);
    });
    return isFinite;
}

/// Returns false if a value is NaN or too large for a half, and the caller must then use a slower path.
bool narrowFloats(const float* values, qsizetype count, uchar* halves)
{
    bool fits = true;
    inVectors(count, [&](auto d, qsizetype i) HWY_ATTR {
        const hn::Rebind<hwy::float16_t, decltype(d)> narrow;
        const auto value = hn::LoadU(d, values + i);
        fits &= hn::AllTrue(d, hn::Abs(value) <= hn::Set(d, maxHalf));
        hn::StoreU(hn::DemoteTo(narrow, value), narrow, reinterpret_cast<hwy::float16_t*>(halves) + i);
    });
    return fits;
}

} // namespace shaderpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace shaderpot {

HWY_EXPORT(encodeBytes);
HWY_EXPORT(widenHalves);
HWY_EXPORT(narrowFloats);

namespace {

template <size_t size, typename Function>
auto tableOf(Function function)
{
    std::array<decltype(function(0.f)), size> table{};
    for (size_t i = 0; i < size; ++i)
        table[i] = function(float(i) / float(size - 1));
    return table;
}

} // namespace

const std::array<float, 256>& byteToLinear()
{
    static const auto table = tableOf<256>(srgbToLinear);
    return table;
}

const std::array<float, 65536>& wordToLinear()
{
    static const auto table = tableOf<65536>(srgbToLinear);
    return table;
}

void bytesToFloats(const uchar* bytes, qsizetype count, float* values)
{
    // Scalar lookups, because a SIMD gather is slower than these on many processors.
    static const auto alpha = tableOf<256>([](float share) { return share; });
    const auto& light = byteToLinear();
    for (qsizetype i = 0; i < count; i += 4) {
        const std::array pixel{light[bytes[i]], light[bytes[i + 1]], light[bytes[i + 2]],
                               alpha[bytes[i + 3]]};
        std::ranges::copy(pixel, values + i);
    }
}

void floatsToBytes(const float* values, qsizetype count, uchar* bytes)
{
    static const auto table = tableOf<HWY_NAMESPACE::linearSteps + 1>(
        [](float light) { return int32_t(std::lround(linearToSrgb(light) * 255)); });
    HWY_DYNAMIC_DISPATCH(encodeBytes)(values, count, table.data(), bytes);
}

void halvesToFloats(const uchar* halves, qsizetype count, float* values)
{
    if (!HWY_DYNAMIC_DISPATCH(widenHalves)(halves, count, values))
        qFloatFromFloat16(values, reinterpret_cast<const qfloat16*>(halves), count);
}

bool floatsToHalves(const float* values, qsizetype count, uchar* halves)
{
    if (HWY_DYNAMIC_DISPATCH(narrowFloats)(values, count, halves))
        return true;
    bool fits = true;
    for (qsizetype i = 0; i < count; ++i) {
        const bool overflows = std::isfinite(values[i]) && std::abs(values[i]) > maxHalf;
        reinterpret_cast<qfloat16*>(halves)[i] =
            qfloat16(overflows ? std::copysign(maxHalf, values[i]) : values[i]);
        fits &= !overflows;
    }
    return fits;
}

} // namespace shaderpot
#endif
