// Highway compiles this file once for each instruction set, and picks one at run time.
#include "core/assets/image/row_loops.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/assets/image/row_loops.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace shaderpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void halve(const float* wide, qsizetype pixels, float* narrow)
{
    const hn::CappedTag<float, 4> d;
    for (qsizetype x = 0; x < pixels; ++x, wide += 8, narrow += 4) {
        for (size_t c = 0; c < 4; c += hn::Lanes(d)) {
            // Scaled first, so that the largest floats do not overflow.
            const auto tap = [&](int index, float weight)
                                 HWY_ATTR { return hn::LoadU(d, wide + 4 * index + c) * hn::Set(d, weight); };
            hn::StoreU((tap(0, 0.125f) + tap(1, 0.375f)) + (tap(2, 0.375f) + tap(3, 0.125f)), d, narrow + c);
        }
    }
}

void add(const float* values, float scale, qsizetype count, float* sums)
{
    const hn::ScalableTag<float> d;
    const auto lanes = qsizetype(hn::Lanes(d));
    qsizetype i = 0;
    for (; i + lanes <= count; i += lanes)
        hn::StoreU(hn::MulAdd(hn::LoadU(d, values + i), hn::Set(d, scale), hn::LoadU(d, sums + i)), d,
                   sums + i);
    for (; i < count; ++i)
        sums[i] += values[i] * scale;
}

void widen(const uchar* texels, qsizetype count, uchar* pixels)
{
    const hn::CappedTag<uint8_t, 32> d;
    const auto lanes = qsizetype(hn::Lanes(d));
    qsizetype x = 0;
    for (hn::Vec<decltype(d)> blue, green, red; x + lanes <= count; x += lanes) {
        hn::LoadInterleaved3(d, texels + 3 * x, blue, green, red);
        hn::StoreInterleaved4(red, green, blue, hn::Set(d, 255), d, pixels + 4 * x);
    }
    for (; x < count; ++x) {
        for (int c = 0; c < 4; ++c)
            pixels[4 * x + c] = c == 3 ? 255 : texels[3 * x + 2 - c];
    }
}

void undoPredictor(uchar* differences, qsizetype count, uchar* bytes)
{
    const qsizetype evens = (count + 1) / 2;
    qsizetype summed = 0;
    qsizetype paired = 0;
#if HWY_TARGET != HWY_SCALAR
    const hn::Full128<uint8_t> d;
    for (auto before = hn::Set(d, 128); summed + 16 <= count; summed += 16) {
        auto sums = hn::Xor(hn::LoadU(d, differences + summed), hn::Set(d, 128));
        sums += hn::ShiftLeftBytes<1>(d, sums);
        sums += hn::ShiftLeftBytes<2>(d, sums);
        sums += hn::ShiftLeftBytes<4>(d, sums);
        sums += hn::ShiftLeftBytes<8>(d, sums);
        hn::StoreU(sums + before, d, differences + summed);
        before += hn::TableLookupBytes(sums, hn::Set(d, 15));
    }
#endif
    for (; summed < count; ++summed)
        differences[summed] = (summed > 0 ? differences[summed - 1] : 128) + (differences[summed] ^ 128);
    const hn::CappedTag<uint8_t, 32> wide;
    for (const auto lanes = qsizetype(hn::Lanes(wide)); paired + lanes <= count / 2; paired += lanes)
        hn::StoreInterleaved2(hn::LoadU(wide, differences + paired),
                              hn::LoadU(wide, differences + evens + paired), wide, bytes + 2 * paired);
    for (qsizetype i = 2 * paired; i < count; ++i)
        bytes[i] = differences[i % 2 * evens + i / 2];
}

} // namespace shaderpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace shaderpot {

HWY_EXPORT(halve);
HWY_EXPORT(add);
HWY_EXPORT(widen);
HWY_EXPORT(undoPredictor);

void halveRow(const float* wide, qsizetype pixels, float* narrow)
{
    HWY_DYNAMIC_DISPATCH(halve)(wide, pixels, narrow);
}

void addScaled(const float* values, float scale, qsizetype count, float* sums)
{
    HWY_DYNAMIC_DISPATCH(add)(values, scale, count, sums);
}

void widenBgr(const uchar* texels, qsizetype count, uchar* pixels)
{
    HWY_DYNAMIC_DISPATCH(widen)(texels, count, pixels);
}

void undoExrPredictor(uchar* differences, qsizetype count, uchar* bytes)
{
    HWY_DYNAMIC_DISPATCH(undoPredictor)(differences, count, bytes);
}

} // namespace shaderpot
#endif
