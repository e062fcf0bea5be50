#include <algorithm>
#include "explain/curve_steps.hpp"
#include "explain/npsh/explainer.hpp"
#include "hydraulics/roots.hpp"

namespace headwork {
namespace {

Axis npshAxis(double to) { return {{"name.npsh"}, {}, Measure::head, 0, to > 0 ? 1.15 * to : 1}; }

Plot plotByFlow(const NpshProblem& problem, const NpshSolution& solution) {
  const double flow = *problem.flow;
  const double end =
      1.25 * std::max(flow, std::min(4 * flow, solution.cavitationFlow.value_or(flow)));
  Plot plot{{"plot.npshByFlow"},
            {{"name.flow"}, {"Q"}, Measure::flow, 0, end},
            npshAxis(std::max(problem.availableAt(0), solution.required.value_or(0)))};
  const Function available = [&](double q) { return problem.availableAt(q); };
  plot.series.push_back({{"series.available"},
                         Role::main,
                         sample(available, evenlySpaced(0, 1.25 * end, kPlotSamples))});
  plot.markers.push_back({{"marker.operating"}, {flow, solution.available}});
  if (!problem.required) return plot;
  plot.series.push_back(
      {{"series.required"}, Role::second, curvePoints(problem.required->curve, 0, 1.25 * end)});
  if (!problem.required->points.empty())
    plot.series.push_back({{"name.points"}, Role::dots, problem.required->points});
  if (const auto& onset = solution.cavitationFlow)
    plot.markers.push_back({{"marker.cavitation"}, {*onset, available(*onset)}});
  return plot;
}

Plot plotByLift(const NpshProblem& problem, const NpshSolution& solution) {
  const double boils = problem.lift + solution.available;
  const double lowest = std::min({0.0, problem.lift, boils, solution.maxLift.value_or(0)});
  const double highest = std::max({boils, problem.lift, lowest + 1});
  const double from = lowest < 0 ? lowest - 0.15 * (highest - lowest) : 0;
  const double span = highest - from;
  Plot plot{{"plot.npshByLift"},
            {{"name.suctionLift"}, {"Hₛ"}, Measure::head, from, highest + 0.05 * span},
            npshAxis(boils - from)};
  const double left = from - span;
  plot.series.push_back({{"series.available"}, Role::main, {{left, boils - left}, {boils, 0}}});
  plot.markers.push_back({{"marker.operating"}, {problem.lift, solution.available}});
  if (!solution.required) return plot;
  plot.series.push_back({{"series.required"},
                         Role::second,
                         {{left, *solution.required}, {highest + span, *solution.required}}});
  if (const double safe = *solution.required + problem.safetyMargin; safe != *solution.required) {
    plot.series.push_back(
        {{"series.withMargin"}, Role::secondPart, {{left, safe}, {highest + span, safe}}});
  }
  plot.markers.push_back({{"name.maxLift"}, {*solution.maxLift, boils - *solution.maxLift}});
  return plot;
}

}  // namespace

std::vector<Plot> plotsOf(const NpshProblem& problem, const NpshSolution& solution) {
  if (!problem.flow) return {plotByLift(problem, solution)};
  return {plotByFlow(problem, solution), plotByLift(problem, solution)};
}

}  // namespace headwork
