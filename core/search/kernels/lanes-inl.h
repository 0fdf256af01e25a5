// What the kernels share. Highway includes this once for each instruction set, so the guard toggles.
#if defined(MILLRACE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MILLRACE_LANES_INL_H
#undef MILLRACE_LANES_INL_H
#else
#define MILLRACE_LANES_INL_H
#endif

#include <hwy/highway.h>

#include "core/search/kernels/lane_decoder.h"

HWY_BEFORE_NAMESPACE();
namespace millrace::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Ints = hn::CappedTag<std::int32_t, LaneDecoder::kLanes>;
using Floats = hn::RebindToFloat<Ints>;
using Vector = hn::Vec<Ints>;
using Row = LaneDecoder::Lanes;

HWY_INLINE Vector all(std::int32_t value) {
    return hn::Set(Ints(), value);
}

HWY_INLINE Vector lookUp(const std::vector<std::int32_t>& table, Vector index) {
    return hn::GatherIndex(Ints(), table.data(), index);
}

/// One vector's worth of the lanes, from `first` on.
struct LaneSlice {
    std::size_t first;

    HWY_INLINE Vector load(const Row& row) const { return hn::Load(Ints(), row.data() + first); }
    HWY_INLINE void store(Row& row, Vector value) const { hn::Store(value, Ints(), row.data() + first); }
};

}  // namespace millrace::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
