#pragma once

#include <cassert>
#include <span>

#include "core/search/accelerators/smooth/path_weights.h"

namespace millrace {

enum class SetupKind { None, AfterArrival, Anticipatory };

/// One machine's sequence while the other stages stand still, with the path weights of path_weights.h.
///
/// A path through the machine either leaves it before place i, or runs through the start of place i, or joins
/// it after place i. With the prefix sum `left` and the suffix sum `joined`:
///
///     left[i]   = left[i-1] + end[i] * exit[i]
///     joined[i] = joined[i+1] + arrival[i+1] * entry[i+1]
///     weight    = left[i-1] + start[i] * onward[i] + joined[i]     for every i
///
/// So the weight after a move needs only a walk over the changed places, which close() joins to the rest.
template <SetupKind Kind>
class MachineWeights {
public:
    /// The first and last nodes stand for the machine's start and end.
    struct Node {
        std::int32_t job;
        std::int32_t family;
        double end;     ///< The weight of the paths up to the operation's end.
        double left;    ///< The weight of the whole paths that leave the machine here or before.
        double onward;  ///< The weight of the paths from the operation's start on.
        double joined;  ///< The weight of the whole paths that join the machine later.
    };
    /// The beginning of a sequence that is being tried.
    struct Walk {
        double end;
        double left;
        std::int32_t family;
    };

    /// `arrivals` has a zero after the last job's.
    void load(const PathWeights& plan, std::size_t k, std::size_t m, const double* arrivals) {
        const FlatShop::Stage& flat = plan.shop.flat().stages[k];
        const SmoothShop::Stage& smooth = plan.shop.stage(k);
        kind = flat.machines[m].kind;
        arrival_ = arrivals;
        exit_ = plan.stages[k].exit.data();
        duration_ = smooth.kinds[kind].duration.data();
        setup_ = smooth.kinds[kind].setup.data();
        levels_ = smooth.levels.data() + smooth.kinds[kind].firstLevel;
        stride_ = smooth.noFamily + 1;
        const auto noJob = static_cast<std::int32_t>(flat.family.size());
        nodes.assign(1, {noJob, flat.machines[m].initialFamily, smooth.ready[m]});
        for (const std::int32_t job : plan.stages[k].sequences[m]) nodes.push_back({job, flat.family[job]});
        nodes.push_back({noJob, smooth.noFamily});
        update(1, size());
    }

    int size() const { return static_cast<int>(nodes.size()) - 2; }
    double duration(const Node& node) const { return duration_[node.job]; }

    Walk walkBefore(int i) const { return {nodes[i - 1].end, nodes[i - 1].left, nodes[i - 1].family}; }

    [[gnu::always_inline]] void append(Walk& walk, const Node& node) const {
        walk.end = start(walk, node) * duration_[node.job];
        walk.left += walk.end * exit_[node.job];
        walk.family = node.family;
    }

    /// The weight of all paths if the walk goes on with the node and
    /// what follows it, on a machine of this kind.
    [[gnu::always_inline]] double close(const Walk& walk, const Node& node) const {
        return walk.left + start(walk, node) * node.onward + node.joined;
    }

    /// Recomputes the sums after the nodes from `first` to `last` have changed.
    /// If `last` is just before `first`, only the link between the two has changed.
    void update(int first, int last) {
        assert(first >= 1 && last >= first - 1 && last <= size());
        Walk walk = walkBefore(first);
        for (Node& node : std::span(nodes.begin() + first, nodes.end() - 1)) {
            append(walk, node);
            node.end = walk.end;
            node.left = walk.left;
        }
        weight = walk.left;
        double onward = nodes[last + 1].onward;
        double joined = nodes[last + 1].joined;
        for (int i = last; i > 0; --i) {
            const double rest = onward * setup(nodes[i].family, nodes[i + 1].family);
            joined += arrival_[nodes[i + 1].job] * (Kind == SetupKind::Anticipatory ? onward : rest);
            onward = duration_[nodes[i].job] * (exit_[nodes[i].job] + rest);
            nodes[i].joined = joined;
            nodes[i].onward = onward;
        }
    }

    std::vector<Node> nodes;
    double weight = 0;  ///< The weight of all paths through the machine.
    std::size_t kind = 0;

private:
    [[gnu::always_inline]] double setup(std::int32_t from, std::int32_t to) const {
        return Kind == SetupKind::None ? 1 : setup_[levels_[from * stride_ + to]];
    }

    [[gnu::always_inline]] double start(const Walk& walk, const Node& node) const {
        const double change = setup(walk.family, node.family);
        return Kind == SetupKind::Anticipatory ? walk.end * change + arrival_[node.job]
                                               : (walk.end + arrival_[node.job]) * change;
    }

    const double* arrival_ = nullptr;
    const double* exit_ = nullptr;
    const double* duration_ = nullptr;
    const double* setup_ = nullptr;
    const std::uint16_t* levels_ = nullptr;
    std::int32_t stride_ = 0;
};

}  // namespace millrace
