#include "inp/laws.hpp"
#include <algorithm>

namespace headwork::inp {

const FixedPower kHazenWilliamsPower(kHazenWilliamsFlowPower - 1);

double minorResistance(double coefficient, double diameter) {
  const double square = diameter * diameter;
  return 0.02517 / kFoot * coefficient / (square * square);
}

Resistance::Resistance(Formula formula, double viscosity, double length, double diameter,
                       double roughness, double lossCoefficient)
    : quadratic(minorResistance(lossCoefficient, diameter)),
      reynoldsPerFlow(diameter / (areaOf(diameter) * viscosity)) {
  if (length == 0) return;
  const double area = areaOf(diameter);
  if (formula == Formula::hazenWilliams) {
    static const FixedPower diameterPower(kHazenWilliamsDiameterPower - 4);
    const double feet = diameter / kFoot;
    const double scale = roughness * kCubicFoot;
    friction = 4.727 * length /
               (scale * kHazenWilliamsPower.of(scale) * feet * feet * feet * feet *
                diameterPower.of(feet));
  } else if (formula == Formula::darcyWeisbach) {
    friction = length / (2 * kGravity * diameter * area * area);
    // Beyond this, which no pipe comes near, the logarithm would pass through zero.
    relativeRoughness = std::min(roughness / diameter, 1.0);
    firstTurbulent = swameeJain(kTurbulentLimit, relativeRoughness);
  } else {
    const double perFlow = roughness / (1.49 * area * kFoot);
    quadratic += length * perFlow * perFlow * std::pow(diameter / (4 * kFoot), -1.333);
  }
}

Sloped Resistance::loss(Formula formula, double flow) const {
  return withFormula(formula, [&]<Formula known>() { return loss<known>(flow); });
}

}  // namespace headwork::inp
