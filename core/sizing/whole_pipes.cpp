// The cheapest design with one size to a pipe, by dynamic programming over the tree.
//
// Each part of the network keeps the designs that no other beats in both cost and head needed. The
// split optimum gives head a price in each pipe, and with those a bound: a whole design costs at
// least that optimum plus the `excess` of any of its parts. So most designs can be dropped unseen.

#include <algorithm>
#include <cmath>
#include <limits>

#include "sizing/sizing.hpp"

namespace headwork {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

struct Plan {
  double head;  ///< Needed at its start.
  double cost;
  std::size_t option = 0;  ///< Of its first pipe.
};

struct PriceRange {
  double low = 0;
  double high = kEndless;
};

/// The prices of head at which the pipe's split design is its cheapest.
PriceRange pricesOf(const std::vector<SizeOption>& hull, const std::vector<Segment>& segments) {
  const auto saving = [&](std::size_t k) { return savingBetween(hull[k], hull[k + 1]); };
  std::size_t k = 0;
  while (hull[k].diameter != segments[0].diameter) ++k;
  const double low = k + 1 < hull.size() ? saving(k) : 0;
  return {low, segments.size() > 1 ? low : k > 0 ? saving(k - 1) : kEndless};
}

class WholePipeSearch {
 public:
  WholePipeSearch(const Sizing& sizing, const SizingSolution& solution)
      : sizing_(sizing),
        branches_(sizing.branches),
        solution_(solution),
        prices_(branches_.size()),
        bases_(branches_.size()) {
    setBounds(nodePrices());
  }

  /// No whole design costs less than this, by the prices alone.
  [[nodiscard]] double bound() const { return bound_; }

  struct Outcome {
    std::optional<Design> design;
    double leastExcessDropped;  ///< Among the plans that were dropped only for lack of room.
  };

  /// The best design with an excess of at most `allowed`, keeping at most `room` plans to a pipe.
  Outcome search(double allowed, std::size_t room) {
    leastExcessDropped_ = kEndless;
    std::vector<std::vector<Plan>> below(branches_.size());
    std::vector<std::vector<Plan>> plans(branches_.size());
    for (std::size_t j = 0; j < branches_.size(); ++j) below[j] = {{branches_[j].leastHead, 0}};
    for (std::size_t j = branches_.size(); j-- > 0;) {
      plans[j] = inSeries(j, below[j], allowed);
      below[j] = std::vector<Plan>();
      if (plans[j].empty()) return {std::nullopt, leastExcessDropped_};
      if (plans[j].size() > room) thin(j, plans[j], room);
      if (const auto& feeder = branches_[j].feeder)
        below[*feeder] = inParallel(below[*feeder], plans[j]);
    }
    return {traceBack(plans), leastExcessDropped_};
  }

 private:
  /// The price of each node's least head. A pipe's price is the sum of those at and beyond its
  /// node, and only a node that has no head to spare may have one.
  [[nodiscard]] std::vector<double> nodePrices() const {
    const std::size_t count = branches_.size();
    std::vector<PriceRange> ranges(count);
    std::vector<PriceRange> beyond(count, {0, 0});
    const auto isTight = [&](std::size_t j) {
      return solution_.split.heads[j] - branches_[j].leastHead < 1e-7;
    };
    for (std::size_t j = count; j-- > 0;) {
      const PriceRange own = pricesOf(solution_.hulls[j], solution_.split.segments[j]);
      ranges[j].low = std::max(own.low, beyond[j].low);
      ranges[j].high =
          std::max(ranges[j].low, std::min(own.high, isTight(j) ? kEndless : beyond[j].high));
      if (const auto& feeder = branches_[j].feeder) {
        beyond[*feeder] = {beyond[*feeder].low + ranges[j].low,
                           beyond[*feeder].high + ranges[j].high};
      }
    }
    std::vector<double> left(count);
    for (std::size_t j = 0; j < count; ++j) {
      const auto& feeder = branches_[j].feeder;
      const double more = feeder ? std::min(left[*feeder], ranges[j].high - ranges[j].low) : 0;
      if (feeder) left[*feeder] -= more;
      left[j] = ranges[j].low + more - beyond[j].low;
    }
    return left;
  }

  /// Any prices that are not negative give a true bound, so rounding in them does no harm.
  void setBounds(const std::vector<double>& atNodes) {
    for (std::size_t j = branches_.size(); j-- > 0;) {
      const double own = std::max(0.0, atNodes[j]);
      prices_[j] += own;
      double cheapest = kEndless;
      for (const SizeOption& option : solution_.hulls[j])
        cheapest = std::min(cheapest, option.cost + prices_[j] * option.loss);
      bases_[j] += cheapest + own * branches_[j].leastHead;
      if (const auto& feeder = branches_[j].feeder) {
        prices_[*feeder] += prices_[j];
        bases_[*feeder] += bases_[j];
      } else {
        bound_ += bases_[j] - prices_[j] * sizing_.sourceHead;
      }
    }
    for (const Branch& branch : branches_) {
      const auto& feeder = branch.feeder;
      mostHeads_.push_back(feeder ? mostHeads_[*feeder] - solution_.hulls[*feeder][0].loss
                                  : sizing_.sourceHead + kHeadSlack);
    }
  }

  [[nodiscard]] double excessOf(std::size_t j, const Plan& plan) const {
    return plan.cost + prices_[j] * plan.head - bases_[j];
  }

  /// Plans are kept in rising head and falling cost.
  [[nodiscard]] std::vector<Plan> inSeries(std::size_t j, const std::vector<Plan>& below,
                                           double allowed) const {
    std::vector<Plan> best;
    std::vector<Plan> shifted;
    std::vector<Plan> both;
    for (std::size_t k = 0; k < solution_.options[j].size(); ++k) {
      const SizeOption& option = solution_.options[j][k];
      shifted.clear();
      for (const Plan& rest : below) {
        const Plan plan{rest.head + option.loss, rest.cost + option.cost, k};
        if (plan.head > mostHeads_[j]) break;
        if (excessOf(j, plan) <= allowed) shifted.push_back(plan);
      }
      if (shifted.empty()) continue;
      both.resize(best.size() + shifted.size());
      std::merge(best.begin(), best.end(), shifted.begin(), shifted.end(), both.begin(),
                 [](const Plan& a, const Plan& b) { return a.head < b.head; });
      best.clear();
      for (const Plan& plan : both) keepIfCheaper(plan, best);
    }
    return best;
  }

  static void keepIfCheaper(const Plan& plan, std::vector<Plan>& kept) {
    if (!kept.empty() && plan.cost >= kept.back().cost) return;
    if (!kept.empty() && plan.head == kept.back().head) kept.pop_back();
    kept.push_back(plan);
  }

  static std::vector<Plan> inParallel(const std::vector<Plan>& a, const std::vector<Plan>& b) {
    std::vector<Plan> both;
    const auto nextHead = [](const std::vector<Plan>& plans, std::size_t at) {
      if (at + 1 < plans.size()) return plans[at + 1].head;
      return kEndless;
    };
    for (std::size_t i = 0, k = 0;; ++(nextHead(a, i) < nextHead(b, k) ? i : k)) {
      keepIfCheaper({std::max(a[i].head, b[k].head), a[i].cost + b[k].cost}, both);
      if (i + 1 == a.size() && k + 1 == b.size()) return both;
    }
  }

  /// Keeps the plan that needs least head, and of each run of the others the most promising.
  void thin(std::size_t j, std::vector<Plan>& plans, std::size_t room) {
    const auto promising = [&](const Plan& a, const Plan& b) {
      return excessOf(j, a) < excessOf(j, b);
    };
    std::vector<Plan> kept{plans[0]};
    for (std::size_t run = 0; run + 1 < room; ++run) {
      const Plan* first = plans.data() + 1 + (plans.size() - 1) * run / (room - 1);
      const Plan* last = plans.data() + 1 + (plans.size() - 1) * (run + 1) / (room - 1);
      const Plan* best = std::min_element(first, last, promising);
      kept.push_back(*best);
      for (const Plan* plan = first; plan != last; ++plan) {
        if (plan != best) leastExcessDropped_ = std::min(leastExcessDropped_, excessOf(j, *plan));
      }
    }
    plans = std::move(kept);
  }

  [[nodiscard]] Design traceBack(const std::vector<std::vector<Plan>>& plans) const {
    Design design;
    std::vector<double> heads(branches_.size());
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      const double head =
          branches_[j].feeder ? heads[*branches_[j].feeder] : sizing_.sourceHead + kHeadSlack;
      const auto beyond =
          std::upper_bound(plans[j].begin() + 1, plans[j].end(), head + 1e-13 * std::abs(head),
                           [](double limit, const Plan& plan) { return limit < plan.head; });
      const SizeOption& option = solution_.options[j][(beyond - 1)->option];
      design.segments.push_back(
          {{option.diameter, branches_[j].pipe.length, option.loss, option.cost}});
      heads[j] = head - option.loss;
    }
    design.addUp(sizing_);
    return design;
  }

  const Sizing& sizing_;
  const std::vector<Branch>& branches_;
  const SizingSolution& solution_;
  std::vector<double> prices_;
  std::vector<double> bases_;
  std::vector<double> mostHeads_;  ///< That each pipe's start can have.
  double bound_ = 0;
  double leastExcessDropped_ = kEndless;
};

/// Each split pipe built wholly of its wider size.
Design roundedUp(const Sizing& sizing, const Design& split) {
  Design design;
  for (std::size_t j = 0; j < split.segments.size(); ++j) {
    const Segment& wider = split.segments[j][0];
    const double length = sizing.branches[j].pipe.length;
    const double scale = length / wider.length;
    design.segments.push_back({{wider.diameter, length, scale * wider.loss, scale * wider.cost}});
  }
  design.addUp(sizing);
  return design;
}

}  // namespace

void sizeWholePipes(const Sizing& sizing, SizingSolution& solution) {
  constexpr std::size_t kQuickRoom = 24;
  constexpr std::size_t kPlansInAll = 2'000'000;
  constexpr double kRounding = 1e-10;
  WholePipeSearch search(sizing, solution);
  Design best = roundedUp(sizing, solution.split);
  double proven = solution.split.cost;
  // A quick search finds a good design, whose cost lets the thorough one drop far more.
  for (const std::size_t room :
       {kQuickRoom, std::max(2 * kQuickRoom, kPlansInAll / sizing.branches.size())}) {
    if (proven >= best.cost * (1 - kRounding)) break;
    const auto [found, leastExcessDropped] =
        search.search(best.cost * (1 + kRounding) - search.bound(), room);
    if (found && found->cost < best.cost) best = *found;
    proven = std::max(proven, std::min(best.cost, search.bound() + leastExcessDropped));
  }
  solution.wholeBound = proven >= best.cost * (1 - kRounding) ? best.cost : proven;
  solution.whole = std::move(best);
}

}  // namespace headwork
