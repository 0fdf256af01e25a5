#pragma once

#include <optional>

#include "core/schedule/decoder.h"
#include "core/search/accelerators/vector/lane_decoder.h"
#include "core/search/probability_model.h"

namespace millrace {

/// Gives job orders exactly the costs that Decoder would: in vector lanes where those are exact and there
/// are enough orders to pay for them, and else one by one.
class BatchDecoder {
public:
    explicit BatchDecoder(const Instance& instance);
    BatchDecoder(const BatchDecoder&) = delete;

    /// How many orders decode() handles best at once.
    std::size_t width() const { return lanes_ ? LaneDecoder::kLanes : 1; }
    /// Sets each candidate's cost.
    void decode(std::span<Candidate* const> candidates);

private:
    void decodeInLanes(std::span<Candidate* const> candidates);

    Decoder decoder_;
    std::optional<FlatShop> flat_;
    std::optional<LaneDecoder> lanes_;
};

}  // namespace millrace
