#pragma once

#include <optional>

#include "hydraulics/friction.hpp"
#include "hydraulics/liquid.hpp"

namespace headwork {

enum class FrictionLaw { constant, colebrook, blasius, hazenWilliams, manning };

/// Hazen-Williams in SI: h = 10.667·L·Q^1.852/(C^1.852·D^4.871), for water in turbulent flow.
/// The constants are those of EPANET's manual (4.727 in feet), converted.
inline constexpr double kHazenWilliamsFactor = 10.667;
inline constexpr double kHazenWilliamsFlowPower = 1.852;
inline constexpr double kHazenWilliamsDiameterPower = 4.871;

/// A full, round pipe.
struct Pipe {
  double length = 0;
  double diameter = 0;
  FrictionLaw law = FrictionLaw::constant;
  /// The law's own number: λ, the roughness k in m, Hazen-Williams' C or Manning's n.
  double friction = 0;
  double lossCoefficient = 0;  ///< The sum of the minor losses, in velocity heads.

  [[nodiscard]] double area() const;
  [[nodiscard]] double velocityAt(double flow) const { return flow / area(); }
  [[nodiscard]] bool usesReynolds() const {
    return law == FrictionLaw::colebrook || law == FrictionLaw::blasius;
  }
};

/// The state of a pipe at one flow. Velocity and losses have the sign of the flow.
struct PipeFlow {
  double velocity = 0;
  double reynolds = 0;
  double frictionFactor = 0;  ///< Darcy's λ, or the λ that gives the same loss. Zero at rest.
  double frictionLoss = 0;
  double minorLoss = 0;
  Sloped loss{};  ///< Their sum, with its gradient by the flow.
};

PipeFlow flowThrough(const Pipe& pipe, const Liquid& liquid, double flow);

/// λ by the pipe's turbulent law, whatever the regime. For laws that use the Reynolds number.
Sloped turbulentFactor(const Pipe& pipe, double reynolds);

/// R·Q·|Q|.
Sloped quadraticLoss(double resistance, double flow);

/// Whatever carries a flow and loses head: a given resistance, a pipe, a throttle, in series.
struct Conduit {
  double resistance = 0;
  std::optional<Pipe> pipe{};
  double throttle = 0;  ///< A further resistance.
  double exponent = 2;  ///< The n of the given resistance's h = R·Qⁿ.

  [[nodiscard]] Sloped loss(const Liquid& liquid, double flow) const;

  /// The R of h = R·Q², where that does not change with the flow.
  [[nodiscard]] std::optional<double> constantResistance(const Liquid& liquid) const;
};

}  // namespace headwork
