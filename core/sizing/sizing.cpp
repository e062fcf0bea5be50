#include "sizing/sizing.hpp"

#include <algorithm>
#include <limits>

#include "sizing/cost_polygon.hpp"

namespace headwork {
namespace {

std::vector<double> flowsOf(const std::vector<Branch>& branches) {
  std::vector<double> flows(branches.size());
  for (std::size_t j = branches.size(); j-- > 0;) {
    flows[j] += branches[j].demand;
    if (branches[j].feeder) flows[*branches[j].feeder] += flows[j];
  }
  return flows;
}

std::vector<SizeOption> optionsOf(const Sizing& sizing, const Branch& branch, double flow) {
  constexpr double kRounding = 1e-12;
  Pipe pipe = branch.pipe;
  if (branch.exists) return {{pipe.diameter, flowThrough(pipe, sizing.liquid, flow).loss.value, 0}};
  std::vector<SizeOption> options;
  options.reserve(sizing.catalogue.size());
  for (const auto& [diameter, cost] : sizing.catalogue) {
    pipe.diameter = diameter;
    const PipeFlow state = flowThrough(pipe, sizing.liquid, flow);
    const bool tooSlow = flow > 0 && state.velocity < sizing.leastVelocity * (1 - kRounding);
    const bool tooFast =
        state.velocity > sizing.greatestVelocity.value_or(state.velocity) * (1 + kRounding);
    if (!tooSlow && !tooFast) options.push_back({diameter, state.loss.value, cost * pipe.length});
  }
  return options;
}

/// A size above the line between its neighbours is passed over: a mix of those two is cheaper.
std::vector<SizeOption> hullOf(const std::vector<SizeOption>& options) {
  std::vector<SizeOption> hull;
  hull.reserve(options.size());
  for (const SizeOption& option : options) {
    if (!hull.empty() && option.cost >= hull.back().cost) continue;
    while (!hull.empty() && option.loss <= hull.back().loss) hull.pop_back();
    while (hull.size() > 1 && savingBetween(hull[hull.size() - 2], hull.back()) <=
                                  savingBetween(hull.back(), option)) {
      hull.pop_back();
    }
    hull.push_back(option);
  }
  return hull;
}

std::optional<SizingSolution::Shortfall> shortfallOf(const Sizing& sizing,
                                                     const SizingSolution& solution) {
  std::optional<SizingSolution::Shortfall> worst;
  std::vector<double> leastLosses(sizing.branches.size());
  for (std::size_t j = 0; j < leastLosses.size(); ++j) {
    const Branch& branch = sizing.branches[j];
    if (solution.hulls[j].empty()) return {{j, std::nullopt}};
    leastLosses[j] = (branch.feeder ? leastLosses[*branch.feeder] : 0) + solution.hulls[j][0].loss;
    const double needed = leastLosses[j] + branch.leastHead;
    if (needed > (worst ? *worst->headNeeded : sizing.sourceHead + kHeadSlack)) worst = {j, needed};
  }
  return worst;
}

/// Combines the polygons from the ends of the network up to its source. Returns, for each edge of
/// each pipe's own polygon, the head at the pipe's start from which on that edge is used.
std::vector<std::vector<double>> combine(const Sizing& sizing, SizingSolution& solution) {
  const std::vector<Branch>& branches = sizing.branches;
  std::vector<CostPolygon> below;
  below.reserve(branches.size() + 1);
  for (const Branch& branch : branches) below.emplace_back(branch.leastHead);
  below.emplace_back(std::numeric_limits<double>::lowest());
  std::vector<std::vector<double>> starts(branches.size());
  std::vector<CostPolygon::Edge> edges;
  for (std::size_t j = branches.size(); j-- > 0;) {
    const std::vector<SizeOption>& hull = solution.hulls[j];
    edges.clear();
    for (std::size_t k = 1; k < hull.size(); ++k)
      edges.push_back({hull[k].loss - hull[k - 1].loss, savingBetween(hull[k - 1], hull[k])});
    CostPolygon polygon = std::move(below[j]);
    if (branches[j].traced) solution.traces.push_back({j, polygon.corners()});
    starts[j].resize(edges.size());
    polygon.prepend({hull[0].loss, hull[0].cost}, edges, starts[j]);
    if (branches[j].traced) solution.traces.back().combined = polygon.corners();
    below[branches[j].feeder.value_or(branches.size())].join(std::move(polygon));
  }
  solution.polygon = below.back().corners();
  return starts;
}

std::vector<Segment> segmentsAt(double head, const std::vector<SizeOption>& hull,
                                const std::vector<double>& starts, double length) {
  constexpr double kSliver = 1e-9;
  const auto part = [&](std::size_t k, double share) {
    return Segment{hull[k].diameter, share * length, share * hull[k].loss, share * hull[k].cost};
  };
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const double share = (head - starts[k]) / (hull[k + 1].loss - hull[k].loss);
    const double sliver = std::min(kSliver, kHeadSlack / 10 / hull[k + 1].loss);
    if (share <= sliver) return {part(k, 1)};
    if (share < 1 - sliver) return {part(k, 1 - share), part(k + 1, share)};
  }
  return {part(starts.size(), 1)};
}

}  // namespace

void Design::addUp(const Sizing& sizing) {
  heads.resize(segments.size());
  cost = 0;
  for (std::size_t j = 0; j < segments.size(); ++j) {
    const std::optional<std::size_t>& feeder = sizing.branches[j].feeder;
    heads[j] = feeder ? heads[*feeder] : sizing.sourceHead;
    for (const Segment& segment : segments[j]) {
      heads[j] -= segment.loss;
      cost += segment.cost;
    }
  }
}

double SizingSolution::extraCost() const {
  // At a corner of the polygon the two designs are one, but for the slack that heads are given.
  constexpr double kSame = 1e-8;
  const double extra = whole ? whole->cost - split.cost : 0;
  return extra <= kSame * split.cost ? 0 : extra;
}

SizingSolution solve(const Sizing& sizing) {
  const std::vector<Branch>& branches = sizing.branches;
  SizingSolution solution{flowsOf(branches)};
  for (std::size_t j = 0; j < branches.size(); ++j) {
    solution.hulls.push_back(
        hullOf(solution.options.emplace_back(optionsOf(sizing, branches[j], solution.flows[j]))));
  }
  solution.shortfall = shortfallOf(sizing, solution);
  if (solution.shortfall && !solution.shortfall->headNeeded) return solution;

  const std::vector<std::vector<double>> starts = combine(sizing, solution);
  if (solution.shortfall) return solution;
  std::vector<double> heads(branches.size());
  for (std::size_t j = 0; j < branches.size(); ++j) {
    heads[j] = branches[j].feeder ? heads[*branches[j].feeder] : sizing.sourceHead;
    solution.split.segments.push_back(
        segmentsAt(heads[j], solution.hulls[j], starts[j], branches[j].pipe.length));
    for (const Segment& segment : solution.split.segments.back()) heads[j] -= segment.loss;
  }
  solution.split.addUp(sizing);
  if (sizing.wantsWhole) sizeWholePipes(sizing, solution);
  return solution;
}

}  // namespace headwork
