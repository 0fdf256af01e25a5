// What the kernels share. Highway includes this once for each instruction set, so the guard toggles.
#if defined(MILLRACE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MILLRACE_LANES_INL_H
#undef MILLRACE_LANES_INL_H
#else
#define MILLRACE_LANES_INL_H
#endif

#include <bit>

#include <hwy/highway.h>

#include "core/search/accelerators/vector/lane_decoder.h"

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

HWY_INLINE Vector timeOf(hn::Vec<Floats> work, hn::Vec<Floats> ticksPerWork) {
    return hn::NearestInt(hn::Mul(work, ticksPerWork));
}

/// One vector's worth of the lanes, from `first` on.
struct LaneSlice {
    std::size_t first;

    HWY_INLINE Vector load(const Row& row) const { return hn::Load(Ints(), row.data() + first); }
    HWY_INLINE auto loadFloats(const Row& row) const { return hn::BitCast(Floats(), load(row)); }
    /// A gather instruction can cost as much for eight lanes as for sixteen, so narrower vectors do without.
    template <class Value>
    HWY_INLINE void lookUpInto(Row& values, const Value* table, const Row& indices) const {
        constexpr std::size_t kCount = hn::MaxLanes(Ints());
        if constexpr (kCount == LaneDecoder::kLanes) {
            store(values,
                  hn::BitCast(Ints(), hn::GatherIndex(hn::Rebind<Value, Ints>(), table, load(indices))));
        } else {
#pragma GCC unroll 8
            for (std::size_t lane = 0; lane < kCount; ++lane)
                values[first + lane] = std::bit_cast<std::int32_t>(table[indices[first + lane]]);
        }
    }
    HWY_INLINE void store(Row& row, Vector value) const {
        hn::Store(value, Ints(), row.data() + first);
    }
};

}  // namespace millrace::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
