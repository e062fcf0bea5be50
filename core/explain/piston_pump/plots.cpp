#include <algorithm>
#include <cmath>
#include <numbers>

#include "explain/curve_steps.hpp"
#include "explain/piston_pump/explainer.hpp"
#include "hydraulics/roots.hpp"

namespace headwork {
namespace {

constexpr double kHalfTurn = std::numbers::pi;

/// The plots show the given lift and speed. One that is not given is put at its limit without the
/// air vessel.
class PistonPlotter {
 public:
  PistonPlotter(const PistonPump& pump, const PistonSolution& solution)
      : pump_(pump),
        speed_(pump.speed ? *pump.speed : *solution.plain.maxSpeed),
        lift_(pump.lift ? *pump.lift : *solution.plain.maxLift),
        spare_(pump.usableHead() - lift_),
        cases_{{&solution.plain, "series.plain", Role::main}} {
    if (solution.withVessel)
      cases_.push_back({&*solution.withVessel, "series.withVessel", Role::second});
  }

  [[nodiscard]] Plot bySpeed() const {
    Plot plot{{"plot.headBySpeed", {{"lift", headOf(lift_)}}},
              {{"name.speed"}, {"n"}, Measure::speed, 0, 1.1 * speed_},
              headAxis(-0.2 * spare_, 1.15 * spare_)};
    for (const auto& [suction, key, role] : cases_) {
      const double limit = std::sqrt(spare_ / suction->atDeadCentre());
      const Curve left(Polynomial({spare_, 0, -suction->atDeadCentre()}));
      plot.series.push_back({{key}, role, curvePoints(left, 0, 1.3 * limit)});
      plot.markers.push_back({{"name.maxSpeed"}, {limit, 0}});
      plot.x.to = std::max(plot.x.to, 1.2 * limit);
    }
    return plot;
  }

  [[nodiscard]] Plot suctionByAngle() const {
    Plot plot{{"plot.suctionByAngle", {{"speed", speedOf(speed_)}}}, angleAxis(), headAxis(0, 0)};
    for (const Case& one : cases_) {
      std::vector<Point> points;
      // While one face of the piston delivers, the other sucks.
      for (const double start : {0.0, kHalfTurn}) {
        const double share = start == 0 ? 1 : pump_.rodSideShare();
        if (share == 0) continue;
        for (const double angle : evenlySpaced(0, kHalfTurn, kPlotSamples)) {
          const double head = spare_ - speed_ * speed_ * one.suction->at(angle, share);
          points.push_back({start + angle, head});
          plot.y.from = std::min(plot.y.from, 1.1 * head);
          plot.y.to = std::max(plot.y.to, 1.15 * head);
        }
      }
      plot.series.push_back({{one.key}, one.role, points});
    }
    return plot;
  }

  [[nodiscard]] Plot deliveryByAngle() const {
    const Function delivery = [&](double angle) { return pump_.deliveryAt(speed_, angle); };
    const double mean = pump_.meanFlow(speed_);
    return {{"plot.deliveryByAngle", {{"speed", speedOf(speed_)}}},
            angleAxis(),
            {{"name.flow"}, {"Q"}, Measure::flow, 0, 1.15 * delivery(1.5 * kHalfTurn)},
            {{{"series.delivery"},
              Role::main,
              sample(delivery, evenlySpaced(0, 2 * kHalfTurn, 2 * kPlotSamples - 1))},
             {{"series.mean"}, Role::secondPart, {{0, mean}, {2 * kHalfTurn, mean}}}}};
  }

 private:
  struct Case {
    const PistonSuction* suction;
    const char* key;
    Role role;
  };

  static Axis angleAxis() { return {{"name.crankAngle"}, {"φ"}, Measure::angle, 0, 2 * kHalfTurn}; }
  static Axis headAxis(double from, double to) {
    return {{"name.headAboveVapour"}, {}, Measure::head, from, to};
  }

  const PistonPump& pump_;
  double speed_;
  double lift_;
  double spare_;
  std::vector<Case> cases_;
};

}  // namespace

std::vector<Plot> plotsOf(const PistonPump& pump, const PistonSolution& solution) {
  const PistonPlotter plotter(pump, solution);
  return {plotter.bySpeed(), plotter.suctionByAngle(), plotter.deliveryByAngle()};
}

}  // namespace headwork
