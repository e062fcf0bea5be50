#include "explain/npsh/explainer.hpp"

namespace headwork {

std::vector<Message> warningsOf(const NpshProblem& problem, const NpshSolution& solution) {
  constexpr double kRounding = 1e-9;
  std::vector<Message> warnings;
  if (solution.available < -kRounding) {
    warnings.push_back({"cavitation.boils", {{"available", headOf(solution.available)}}});
  } else if (solution.required && solution.margin() < problem.safetyMargin - kRounding) {
    warnings.push_back({solution.margin() < -kRounding ? "cavitation" : "thin-margin",
                        {{"available", headOf(solution.available)},
                         {"required", headOf(*solution.required)},
                         {"lower", headOf(problem.lift - *solution.maxLift)}}});
  }
  if (!problem.required || !problem.flow) return warnings;
  const FittedCurve& curve = *problem.required;
  const double flow =
      curve.covers(*problem.flow) ? solution.cavitationFlow.value_or(*problem.flow) : *problem.flow;
  if (!curve.covers(flow)) {
    warnings.push_back({flow == *problem.flow ? "outside-points" : "outside-points.onset",
                        {{"flow", flowOf(flow)},
                         {"from", flowOf(curve.points.front().x)},
                         {"to", flowOf(curve.points.back().x)}},
                        {"required"}});
  }
  return warnings;
}

}  // namespace headwork
