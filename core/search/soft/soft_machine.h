#pragma once

#include <span>

#include "core/search/soft/soft_plan.h"

namespace millrace {

enum class SetupRule { None, AfterArrival, Anticipatory };

/// One machine's sequence while the other stages stand still. Sums from both ends give the weight of all
/// paths through the machine after any change, in the time it takes to walk the changed part.
template <SetupRule Rule>
class SoftMachine {
public:
    /// The first and last stand for the machine's start and end.
    struct Node {
        std::int32_t job;
        std::int32_t family;
        double end;     ///< Of the paths to its end.
        double left;    ///< Of the whole paths that leave the machine here or before.
        double onward;  ///< Of the paths from its start.
        double joined;  ///< Of the whole paths that join the machine after it.
    };
    /// The beginning of a sequence that is being tried.
    struct Walk {
        double end;
        double left;
        std::int32_t family;
    };

    /// `arrivals` has a zero after the last job's.
    void load(const SoftPlan& plan, std::size_t k, std::size_t m, const double* arrivals) {
        const FlatShop::Stage& flat = plan.shop.flat().stages[k];
        const SoftShop::Stage& soft = plan.shop.stage(k);
        kind = flat.machines[m].kind;
        arrival_ = arrivals;
        exit_ = plan.stages[k].exit.data();
        duration_ = soft.kinds[kind].duration.data();
        setup_ = soft.kinds[kind].setup.data();
        levels_ = soft.levels.data();
        stride_ = soft.noFamily + 1;
        const auto noJob = static_cast<std::int32_t>(flat.family.size());
        nodes.assign(1, {noJob, flat.machines[m].initialFamily, soft.ready[m]});
        for (const std::int32_t job : plan.stages[k].sequences[m]) nodes.push_back({job, flat.family[job]});
        nodes.push_back({noJob, soft.noFamily});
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

    /// After the nodes from `first` to `last` have changed; with `last` before `first`, only their link.
    void update(int first, int last) {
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
            nodes[i].joined = joined +=
                arrival_[nodes[i + 1].job] * (Rule == SetupRule::Anticipatory ? onward : rest);
            nodes[i].onward = onward = duration_[nodes[i].job] * (exit_[nodes[i].job] + rest);
        }
    }

    std::vector<Node> nodes;
    double weight = 0;  ///< Of all paths through the machine.
    std::size_t kind = 0;

private:
    [[gnu::always_inline]] double setup(std::int32_t from, std::int32_t to) const {
        return Rule == SetupRule::None ? 1 : setup_[levels_[from * stride_ + to]];
    }

    [[gnu::always_inline]] double start(const Walk& walk, const Node& node) const {
        const double change = setup(walk.family, node.family);
        return Rule == SetupRule::Anticipatory ? walk.end * change + arrival_[node.job]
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
