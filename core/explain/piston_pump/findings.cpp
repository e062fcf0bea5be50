#include <cmath>
#include "explain/piston_pump/explainer.hpp"

namespace headwork {
namespace {

void addWarnings(const PistonPump& pump, const PistonSuction& suction, const char* which,
                 std::vector<Message>& warnings) {
  if (suction.margin.value_or(0) < -1e-9) {
    warnings.push_back({"cavitation.piston",
                        {{"which", Word{which}}, {"speed", speedOf(*suction.maxSpeed)}},
                        {"speed"}});
  }
  const double angle = suction.worstAngle();
  if (angle == 0) return;
  const double worst = suction.at(angle, 1);
  const Quantity limit =
      pump.lift ? speedOf(*suction.maxSpeed * std::sqrt(suction.atDeadCentre() / worst))
                : headOf(pump.usableHead() - worst * *pump.speed * *pump.speed);
  warnings.push_back(
      {"mid-stroke",
       {{"which", Word{which}}, {"angle", Quantity{angle, Measure::angle}}, {"limit", limit}}});
}

}  // namespace

std::vector<Message> warningsOf(const PistonPump& pump, const PistonSolution& solution) {
  std::vector<Message> warnings;
  addWarnings(pump, solution.plain, "series.plain", warnings);
  if (solution.withVessel) addWarnings(pump, *solution.withVessel, "series.withVessel", warnings);
  return warnings;
}

}  // namespace headwork
