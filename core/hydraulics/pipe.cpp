#include "hydraulics/pipe.hpp"

#include <cmath>
#include <numbers>

namespace headwork {
namespace {

Sloped darcyFactor(const Pipe& pipe, double reynolds) {
  switch (regimeAt(reynolds)) {
    case Regime::laminar:
      return laminarFactor(reynolds);
    case Regime::transitional:
      return transitionalFactor(reynolds, turbulentFactor(pipe, kTurbulentLimit).value);
    case Regime::turbulent:
      break;
  }
  return turbulentFactor(pipe, reynolds);
}

/// The resistance of one velocity head, v²/(2g).
double velocityHeadResistance(const Pipe& pipe, const Liquid& liquid) {
  return 1 / (2 * liquid.gravity * pipe.area() * pipe.area());
}

/// Darcy-Weisbach, h = λ·(L/D)·v²/(2g), with λ from the Reynolds number.
Sloped darcyLoss(const Pipe& pipe, const Liquid& liquid, double flow, double reynolds) {
  const double perFactor = pipe.length / pipe.diameter * velocityHeadResistance(pipe, liquid);
  if (regimeAt(reynolds) == Regime::laminar) {
    // λ·|Q| is constant here, which keeps zero flow from dividing by zero.
    const double flowAtUnitReynolds = liquid.viscosity * pipe.area() / pipe.diameter;
    const double gradient = perFactor * laminarFactor(1).value * flowAtUnitReynolds;
    return {gradient * flow, gradient};
  }
  const Sloped factor = darcyFactor(pipe, reynolds);
  const double scale = perFactor * std::abs(flow);
  return {scale * factor.value * flow, scale * (2 * factor.value + reynolds * factor.gradient)};
}

Sloped hazenWilliamsLoss(const Pipe& pipe, double flow) {
  const double perFlow = kHazenWilliamsFactor * pipe.length *
                         std::pow(std::abs(flow), kHazenWilliamsFlowPower - 1) /
                         (std::pow(pipe.friction, kHazenWilliamsFlowPower) *
                          std::pow(pipe.diameter, kHazenWilliamsDiameterPower));
  return {perFlow * flow, kHazenWilliamsFlowPower * perFlow};
}

/// Manning in SI: h = L·(n·v)²/(D/4)^(4/3), for fully rough flow.
Sloped manningLoss(const Pipe& pipe, double flow) {
  const double perFlow = pipe.friction / pipe.area();
  return quadraticLoss(pipe.length * perFlow * perFlow / std::pow(pipe.diameter / 4, 4.0 / 3),
                       flow);
}

Sloped frictionLoss(const Pipe& pipe, const Liquid& liquid, double flow, double reynolds) {
  if (pipe.usesReynolds()) return darcyLoss(pipe, liquid, flow, reynolds);
  if (pipe.law == FrictionLaw::hazenWilliams) return hazenWilliamsLoss(pipe, flow);
  if (pipe.law == FrictionLaw::manning) return manningLoss(pipe, flow);
  const double velocityHeads = pipe.friction * pipe.length / pipe.diameter;
  return quadraticLoss(velocityHeads * velocityHeadResistance(pipe, liquid), flow);
}

}  // namespace

double Pipe::area() const { return std::numbers::pi * diameter * diameter / 4; }

Sloped turbulentFactor(const Pipe& pipe, double reynolds) {
  return pipe.law == FrictionLaw::blasius ? blasius(reynolds)
                                          : colebrook(reynolds, pipe.friction / pipe.diameter);
}

Sloped quadraticLoss(double resistance, double flow) {
  const double perFlow = resistance * std::abs(flow);
  return {perFlow * flow, 2 * perFlow};
}

PipeFlow flowThrough(const Pipe& pipe, const Liquid& liquid, double flow) {
  PipeFlow state{.velocity = pipe.velocityAt(flow)};
  state.reynolds = std::abs(state.velocity) * pipe.diameter / liquid.viscosity;
  const double perVelocityHead = velocityHeadResistance(pipe, liquid);
  const Sloped friction = frictionLoss(pipe, liquid, flow, state.reynolds);
  const Sloped minor = quadraticLoss(pipe.lossCoefficient * perVelocityHead, flow);
  const double perFactor = quadraticLoss(pipe.length / pipe.diameter * perVelocityHead, flow).value;
  state.frictionFactor = perFactor != 0 ? friction.value / perFactor : 0;
  state.frictionLoss = friction.value;
  state.minorLoss = minor.value;
  state.loss = {friction.value + minor.value, friction.gradient + minor.gradient};
  return state;
}

Sloped Conduit::loss(const Liquid& liquid, double flow) const {
  const double perFlow =
      resistance * (exponent == 2 ? std::abs(flow) : std::pow(std::abs(flow), exponent - 1));
  const Sloped throttled = quadraticLoss(throttle, flow);
  const Sloped along = pipe ? flowThrough(*pipe, liquid, flow).loss : Sloped{};
  return {perFlow * flow + throttled.value + along.value,
          exponent * perFlow + throttled.gradient + along.gradient};
}

std::optional<double> Conduit::constantResistance(const Liquid& liquid) const {
  if (pipe && pipe->law != FrictionLaw::constant && pipe->law != FrictionLaw::manning) {
    return std::nullopt;
  }
  return exponent == 2 ? std::optional(loss(liquid, 1).value) : std::nullopt;
}

}  // namespace headwork
