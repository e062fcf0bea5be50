#include <cmath>
#include "explain/pipe_loss/explainer.hpp"

namespace headwork {

std::vector<Message> warningsOf(const PipeProblem& problem, const PipeSolution& solution) {
  constexpr double kFastestLikely = 25;
  constexpr double kBlasiusLimit = 1e5;
  constexpr double kRoughestMeasured = 0.05;
  constexpr double kThickestWater = 2e-6;
  const Pipe& pipe = solution.pipe;
  const double reynolds = solution.state.reynolds;
  const Regime regime = regimeAt(reynolds);
  const std::vector<Argument> about{{"reynolds", number(std::round(reynolds))}};
  if (const double velocity = solution.state.velocity; velocity > kFastestLikely) {
    return {{"high-velocity", {{"velocity", Quantity{velocity, Measure::velocity}}}}};
  }
  if (!pipe.usesReynolds() && regime != Regime::turbulent)
    return {{"outside-law.notTurbulent", about}};
  if (regime == Regime::transitional) return {{"transitional-flow", about}};
  if (pipe.law == FrictionLaw::blasius && reynolds > kBlasiusLimit)
    return {{"outside-law.blasius", about}};
  if (pipe.law == FrictionLaw::hazenWilliams && problem.liquid.viscosity > kThickestWater)
    return {{"outside-law.notWater"}};
  if (pipe.law == FrictionLaw::colebrook && regime == Regime::turbulent &&
      pipe.friction > kRoughestMeasured * pipe.diameter) {
    return {{"outside-law.rough", {}, {"roughness"}}};
  }
  return {};
}

}  // namespace headwork
