#pragma once

#include <optional>
#include <span>

#include "hydraulics/curve.hpp"

namespace headwork::inp {

/// A pump's head against its flow, at full speed. At a speed s it is s²·H(Q/s).
class PumpLaw {
 public:
  /// No pump of constant power is let lift higher than this: in a dead end there would be no limit.
  static constexpr double kGreatestLift = 1e4;

  /// `lift` is the head times the flow.
  static PumpLaw ofPower(double lift);

  /// One point, or three from zero flow on, give H = A − B·Q^C, and any others straight lines.
  /// Nothing if the head does not fall as the flow rises.
  static std::optional<PumpLaw> through(std::span<const Point> points);

  [[nodiscard]] Sloped gain(double flow, double speed) const;
  [[nodiscard]] bool hasConstantPower() const { return lift_ > 0; }

  double greatestHead = 0;  ///< Of a curve of straight lines, that of its first point.
  double greatestFlow = 0;
  double designFlow = 0;

 private:
  [[nodiscard]] Sloped atFullSpeed(double flow) const;

  double lift_ = 0;
  double coefficient_ = 0;
  double exponent_ = 0;
  std::optional<Curve> segments_{};
};

}  // namespace headwork::inp
