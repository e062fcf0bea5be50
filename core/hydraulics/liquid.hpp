#pragma once

namespace headwork {

/// The liquid, and the gravity that acts on it. The defaults are those of textbook water.
struct Liquid {
  double density = 1000;         ///< kg/m³
  double viscosity = 1e-6;       ///< Kinematic, m²/s.
  double gravity = 9.81;         ///< m/s²
  double vapourPressure = 2339;  ///< Pa; that of water at 20 °C.

  [[nodiscard]] double headOf(double pressure) const { return pressure / (density * gravity); }

  [[nodiscard]] double pressureOf(double head) const { return density * gravity * head; }
  /// The power that the liquid takes up: ρ·g·Q·H.
  [[nodiscard]] double usefulPower(double flow, double head) const {
    return density * gravity * flow * head;
  }
};

}  // namespace headwork
