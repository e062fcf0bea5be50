#include "inp/pump_law.hpp"
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace headwork::inp {

PumpLaw PumpLaw::ofPower(double lift) {
  constexpr double kUsualHead = 100;
  PumpLaw law;
  law.lift_ = lift;
  law.greatestHead = law.greatestFlow = std::numeric_limits<double>::infinity();
  law.designFlow = lift / kUsualHead;
  return law;
}

std::optional<PumpLaw> PumpLaw::through(std::span<const Point> points) {
  if (points.size() == 1) {
    const auto [flow, head] = points[0];
    return through(std::to_array<Point>({{0, 1.33334 * head}, {flow, head}, {2 * flow, 0}}));
  }
  const auto failsToFall = [](Point a, Point b) { return !(b.x > a.x && b.y < a.y); };
  if (std::adjacent_find(points.begin(), points.end(), failsToFall) != points.end() ||
      points[0].y <= 0 || points.back().x <= 0) {
    return std::nullopt;
  }
  PumpLaw law;
  law.greatestHead = points[0].y;
  if (points.size() != 3 || points[0].x != 0) {
    law.segments_ = Curve::segments(points);
    law.greatestFlow = points.back().x;
    law.designFlow = (std::max(points[0].x, 0.0) + points.back().x) / 2;
    return law;
  }
  constexpr double kSteepest = 20;
  const double firstFall = points[0].y - points[1].y;
  law.exponent_ =
      std::log((points[0].y - points[2].y) / firstFall) / std::log(points[2].x / points[1].x);
  law.coefficient_ = firstFall / std::pow(points[1].x, law.exponent_);
  law.greatestFlow = std::pow(law.greatestHead / law.coefficient_, 1 / law.exponent_);
  law.designFlow = points[1].x;
  return law.exponent_ <= kSteepest ? std::optional(law) : std::nullopt;
}

/// Each law runs on, still falling, to backward flows. Those then shut the pump.
Sloped PumpLaw::atFullSpeed(double flow) const {
  if (segments_) {
    const Sloped head = segments_->at(std::max(flow, 0.0));
    return {head.value + head.gradient * std::min(flow, 0.0), head.gradient};
  }
  if (hasConstantPower()) {
    const double within = std::max(flow, lift_ / kGreatestLift);
    const double gradient = -lift_ / (within * within);
    return {lift_ / within + gradient * (flow - within), gradient};
  }
  const double size = std::max(std::abs(flow), 1e-9 * designFlow);
  const double perFlow = coefficient_ * std::pow(size, exponent_ - 1);
  // Newton's method leaps across zero on a curve that is steepest there, but not on its chord.
  const bool nearCusp = exponent_ < 1 && size < 0.01 * designFlow;
  return {greatestHead - perFlow * flow, -(nearCusp ? 1 : exponent_) * perFlow};
}

Sloped PumpLaw::gain(double flow, double speed) const {
  const Sloped head = atFullSpeed(flow / speed);
  return {speed * speed * head.value, speed * head.gradient};
}

}  // namespace headwork::inp
