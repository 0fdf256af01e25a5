#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace millrace {

/// Blackman and Vigna's xoshiro256++. The draws are spelled out here because the standard distributions
/// differ between libraries, and a seed must give the same plan everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) {
        for (std::uint64_t& word : state_) {  // SplitMix64, so that nearby seeds give unrelated streams
            seed += 0x9e3779b97f4a7c15;
            word = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
            word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
            word ^= word >> 31;
        }
    }

    std::uint64_t bits() {
        auto& [a, b, c, d] = state_;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }

    /// Uniform in [0, count). The bias is at most count / 2^64.
    std::size_t below(std::size_t count) {
        assert(count > 0);
        __extension__ using Wide = unsigned __int128;
        return static_cast<std::size_t>((Wide{bits()} * count) >> 64);
    }

    /// Uniform in [low, high].
    int between(int low, int high) { return low + static_cast<int>(below(std::size_t{1} + (high - low))); }

    /// Uniform in [0, 1).
    double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

    bool chance(double probability) { return fraction() < probability; }

    template <class Value>
    void shuffle(std::vector<Value>& values) {
        for (std::size_t left = values.size(); left > 1; --left)
            std::swap(values[left - 1], values[below(left)]);
    }

private:
    std::array<std::uint64_t, 4> state_{};
};

}  // namespace millrace
