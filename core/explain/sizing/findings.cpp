#include <cmath>
#include "explain/sizing/explainer.hpp"

namespace headwork {

std::optional<Message> failureOf(const Sizing& sizing, const SizingSolution& solution) {
  if (!solution.shortfall) return std::nullopt;
  const auto& [j, needed] = *solution.shortfall;
  const Branch& branch = sizing.branches[j];
  if (!needed)
    return Message{
        "infeasible.velocity", {{"flow", flowOf(solution.flows[j])}}, Path{"pipes"} / branch.id};
  // Rounded upward, so that the printed value does do.
  const double lastPlace = std::pow(10.0, std::floor(std::log10(std::abs(*needed) + 1e-12)) - 3);
  const double enough = lastPlace * std::ceil(*needed / lastPlace);
  return Message{sizing.byLoss ? "infeasible" : "infeasible.head",
                 {{"nodes", std::vector{branch.node}}, {"needed", headOf(enough)}},
                 {sizing.byLoss ? "allowedLoss" : "sourceHead"}};
}

std::vector<Message> warningsOf(const Sizing& /*sizing*/, const SizingSolution& solution) {
  if (!solution.whole || solution.wholeBound == solution.whole->cost) return {};
  return {{"not-proven-optimal",
           {{"gap", Quantity{1 - solution.wholeBound / solution.whole->cost, Measure::fraction}}}}};
}

}  // namespace headwork
