#pragma once

#include <optional>
#include <string>

#include "hydraulics/fit.hpp"
#include "pumps/slip.hpp"

namespace headwork {

/// The trimming law is held to be fair down to about this share of the full diameter.
inline constexpr double kDeepestTrim = 0.8;

/// A speed or an impeller diameter, against the one that the curve was measured at.
struct Setting {
  std::optional<double> rated{};
  std::optional<double> actual{};
  double ratio = 1;
};

/// One pump, or `count` equal ones.
struct Pump {
  std::string id{};
  FittedCurve head{};
  std::optional<FittedCurve> efficiency{};
  int count = 1;
  Setting speed{};
  Setting diameter{};

  /// Speed and trim act alike: the flow goes with this ratio, and the head with its square.
  [[nodiscard]] double ratio() const { return speed.ratio * diameter.ratio; }
  [[nodiscard]] Curve runningCurve() const {
    return head.curve.stretched(ratio(), ratio() * ratio());
  }
  /// A slip in the laws comes to the same as another curve under the right ones.
  void commit(Slip slip) {
    const double trim = diameter.ratio;
    if (slip == Slip::speedNotSquared) head.curve = head.curve.stretched(1, 1 / speed.ratio);
    if (slip == Slip::diameterNotSquared) head.curve = head.curve.stretched(1, 1 / trim);
    if (slip == Slip::trimAsScaling) head.curve = head.curve.stretched(trim * trim, 1);
  }
};

enum class Arrangement { parallel, series };

}  // namespace headwork
