#pragma once

#include <cmath>
#include <numbers>

#include "hydraulics/fixed_power.hpp"
#include "hydraulics/friction.hpp"
#include "hydraulics/pipe.hpp"

// The laws of loss with EPANET's constants (EPANET 2.2 manual, chapters 3 and 12),
// which are given in feet and are rounded: g is 32.2 ft/s², and Manning's 4/3 is 1.333.
namespace headwork::inp {

inline constexpr double kFoot = 0.3048;
inline constexpr double kCubicFoot = kFoot * kFoot * kFoot;
inline constexpr double kGravity = 32.2 * kFoot;
inline constexpr double kWaterViscosity = 1.1e-5 * kFoot * kFoot;
/// The head times the flow that one horsepower gives.
inline constexpr double kLiftPerHorsepower = 8.814 * kFoot * kCubicFoot;

enum class Formula { hazenWilliams, darcyWeisbach, chezyManning };

inline double areaOf(double diameter) { return std::numbers::pi / 4 * diameter * diameter; }

/// The R of h = R·Q² for a minor loss of `coefficient` velocity heads.
double minorResistance(double coefficient, double diameter);

/// All of a pipe's loss that does not change with the flow. A valve is a pipe of no length.
struct Resistance {
  Resistance() = default;
  Resistance(Formula formula, double viscosity, double length, double diameter, double roughness,
             double lossCoefficient);

  template <Formula formula>
  [[nodiscard]] Sloped loss(double flow) const;
  [[nodiscard]] Sloped loss(Formula formula, double flow) const;

  double friction = 0;   ///< Times Q^1.852, or times λ·Q².
  double quadratic = 0;  ///< Times Q².
  double reynoldsPerFlow = 0;
  double relativeRoughness = 0;
  Sloped firstTurbulent{};  ///< λ where turbulence begins.
};

extern const FixedPower kHazenWilliamsPower;

template <Formula formula>
inline Sloped Resistance::loss(double flow) const {
  const double size = std::abs(flow);
  double perFlow = quadratic * size;
  double gradient = 2 * perFlow;
  if constexpr (formula == Formula::hazenWilliams) {
    const double rubbing = friction * kHazenWilliamsPower.of(size);
    perFlow += rubbing;
    gradient += kHazenWilliamsFlowPower * rubbing;
  } else if constexpr (formula == Formula::darcyWeisbach) {
    const double reynolds = reynoldsPerFlow * size;
    if (reynolds <= kDunlopStart || friction == 0) {
      const double rubbing = friction * laminarFactor(1).value / reynoldsPerFlow;
      return {(perFlow + rubbing) * flow, gradient + rubbing};
    }
    const Sloped factor = reynolds < kTurbulentLimit ? dunlop(reynolds, firstTurbulent)
                                                     : swameeJain(reynolds, relativeRoughness);
    perFlow += friction * size * factor.value;
    gradient += friction * size * (2 * factor.value + reynolds * factor.gradient);
  }
  return {perFlow * flow, gradient};
}

/// Calls `work` with the formula as a compile-time constant, to keep the choice out of its loops.
template <class Work>
auto withFormula(Formula formula, const Work& work) {
  if (formula == Formula::hazenWilliams) return work.template operator()<Formula::hazenWilliams>();
  if (formula == Formula::darcyWeisbach) return work.template operator()<Formula::darcyWeisbach>();
  return work.template operator()<Formula::chezyManning>();
}

}  // namespace headwork::inp
