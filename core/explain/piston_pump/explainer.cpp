#include "explain/piston_pump/explainer.hpp"
#include "explain/pipe_steps.hpp"
#include "explain/suction_steps.hpp"

namespace headwork {
namespace {

class PistonExplainer {
 public:
  explicit PistonExplainer(const PistonPump& pump)
      : pump_(pump),
        pipe_(pump.pipe, pump.liquid, ""),
        bore_({"D"}, {pump.bore, Measure::diameter}),
        pipeDiameter_({"d"}, {pump.pipe.diameter, Measure::diameter}),
        stroke_({"s"}, {pump.stroke, Measure::diameter}),
        gravity_(LiquidTerms(pump.liquid).gravity),
        lift_({"H", "s"}, headOf(pump.lift.value_or(0))),
        speed_({"n"}, speedOf(pump.speed.value_or(0))) {}

  Section headsSection() {
    Section section{{"section.suctionHeads"}};
    const Expr pressureHead = writePressureHead(pump_.tank, pump_.liquid, section.steps);
    usable_ =
        pressureHead - (pump_.valveLoss == 0 ? Expr(0) : Expr({"h", "v"}, headOf(pump_.valveLoss)));
    if (!pump_.lift) return section;
    spare_ = Expr({"h", "max"}, headOf(pump_.usableHead() - *pump_.lift));
    section.steps.push_back({{"step.spareHead"}, {{spare_, usable_ - lift_}}});
    return section;
  }

  [[nodiscard]] Section plainSection(const PistonSuction& suction) const {
    Section section{{"section.plain"}};
    const Expr length({"l"}, {pump_.pipe.length, Measure::length});
    if (suction.maxSpeed) {
      const Expr highest({"n", "max"}, speedOf(*suction.maxSpeed));
      const Expr perOmega = stroke_ / 2 * (length / gravity_) * squared(bore_ / pipeDiameter_);
      section.steps.push_back({{"step.maxSpeed"},
                               {{spare_.asUnknown(), accelerationHead(length, highest).asUnknown()},
                                {highest, 30 / pi() * sqrt(spare_ / perOmega)}}});
      section.steps.push_back(flowStep(highest));
    }
    if (suction.maxLift) {
      const Expr head({"h", "a"}, headOf(suction.acceleration * *pump_.speed * *pump_.speed));
      section.steps.push_back({{"step.acceleration"}, {{head, accelerationHead(length, speed_)}}});
      writeLift(suction, head, section);
    }
    return section;
  }

  [[nodiscard]] Section vesselSection(const PistonSuction& suction) const {
    Section section{{"section.withVessel"}};
    // With no speed given, the heads are worked out at 1 rpm and scaled.
    const Expr speed = pump_.speed ? speed_ : Expr({"n", "1"}, speedOf(1));
    const double scale = speed.value() * speed.value();
    const Expr distance({"l", "2"}, {pump_.airVessel->distance, Measure::length});
    const Expr friction({"h′"}, headOf(suction.steadyFriction * scale));
    const Expr acceleration({"h", "a"}, headOf(suction.acceleration * scale));

    Step steady{{pump_.speed ? "step.steadyPart" : "step.steadyPart.unit"}};
    const Expr flow({"Q"}, flowOf(pump_.meanFlow(speed.value())));
    steady.equations.push_back({flow, meanFlow(speed)});
    const Expr velocity =
        steady.define({"c"}, Measure::velocity, 4 * flow / (pi() * squared(pipeDiameter_)));
    const Expr coefficient({"K"}, number(pump_.steadyLossCoefficient()));
    if (!pump_.airVessel->lossCoefficient) {
      const Expr length({"l"}, {pump_.pipe.length, Measure::length});
      steady.equations.push_back(
          {coefficient,
           pipe_.friction * ((length - distance) / pipeDiameter_) + pipe_.lossCoefficient});
    }
    steady.equations.push_back({friction, coefficient * (squared(velocity) / (2 * gravity_))});
    section.steps.push_back(std::move(steady));
    section.steps.push_back(
        {{"step.acceleration.short"}, {{acceleration, accelerationHead(distance, speed)}}});

    if (suction.maxSpeed) {
      const Expr highest({"n", "max"}, speedOf(*suction.maxSpeed));
      section.steps.push_back({{"step.maxSpeed.vessel"},
                               {{highest, speed * sqrt(spare_ / (friction + acceleration))}}});
      section.steps.push_back(flowStep(highest));
    }
    if (suction.maxLift) writeLift(suction, friction + acceleration, section);
    return section;
  }

  [[nodiscard]] Section comparison(const PistonSuction& plain, const PistonSuction& vessel) const {
    Table table{
        {{Word{"column.quantity"}}, {Word{"series.plain"}}, {Word{"series.withVessel"}}}, {}, true};
    if (pump_.lift) {
      table.rows.push_back(
          {Word{"name.maxSpeed"}, speedOf(*plain.maxSpeed), speedOf(*vessel.maxSpeed)});
      table.rows.push_back({Word{"name.maxFlow"}, flowOf(pump_.meanFlow(*plain.maxSpeed)),
                            flowOf(pump_.meanFlow(*vessel.maxSpeed))});
    }
    if (pump_.speed)
      table.rows.push_back({Word{"name.maxLift"}, headOf(*plain.maxLift), headOf(*vessel.maxLift)});
    return {{"section.comparison"}, {{{"step.vesselGain"}, {}, std::move(table)}}};
  }

 private:
  [[nodiscard]] Expr accelerationHead(const Expr& length, const Expr& speed) const {
    return stroke_ / 2 * squared(pi() * speed / 30) * (length / gravity_) *
           squared(bore_ / pipeDiameter_);
  }

  [[nodiscard]] Expr meanFlow(const Expr& speed) const {
    const Expr rod = pump_.rod == 0 ? Expr(0) : Expr({"d", "r"}, {pump_.rod, Measure::diameter});
    const Expr faces = pump_.doubleActing ? 2 * squared(bore_) - squared(rod) : squared(bore_);
    const Expr efficiency({"η", "v"}, {pump_.volumetricEfficiency, Measure::fraction});
    return pi() / 4 * faces * stroke_ * (speed / 60) * efficiency;
  }

  [[nodiscard]] Step flowStep(const Expr& speed) const {
    return {{pump_.doubleActing ? "step.meanFlow.double" : "step.meanFlow"},
            {{Expr({"Q", "max"}, flowOf(pump_.meanFlow(speed.value()))), meanFlow(speed)}}};
  }

  void writeLift(const PistonSuction& suction, const Expr& taken, Section& section) const {
    const Expr highest({"H", "s,max"}, headOf(*suction.maxLift));
    section.steps.push_back({{*suction.maxLift >= 0 ? "step.pistonLift" : "step.maxLift.flooded"},
                             {{highest, usable_ - taken}}});
    if (!suction.margin) return;
    section.steps.push_back(
        {{*suction.margin >= 0 ? "step.pistonMargin" : "step.pistonMargin.short"},
         {{Expr({"ΔH"}, headOf(*suction.margin)), highest - lift_}}});
  }

  const PistonPump& pump_;
  PipeTerms pipe_;
  Expr bore_;
  Expr pipeDiameter_;
  Expr stroke_;
  Expr gravity_;
  Expr lift_;
  Expr speed_;
  Expr usable_;
  Expr spare_;
};

}  // namespace

Report explain(const PistonPump& pump, const PistonSolution& solution, const Brief& brief) {
  Report report{
      .answers = {{"maxSpeed"}, {"withAirVessel/maxSpeed"}, {"maxLift"}, {"withAirVessel/maxLift"}},
      .plots = plotsOf(pump, solution)};
  if (!brief.steps) return report;
  PistonExplainer explainer(pump);
  report.sections.push_back(explainer.headsSection());
  report.sections.push_back(explainer.plainSection(solution.plain));
  if (solution.withVessel) {
    report.sections.push_back(explainer.vesselSection(*solution.withVessel));
    report.sections.push_back(explainer.comparison(solution.plain, *solution.withVessel));
  }
  report.reliesOn = suctionDefaults(pump.tank);
  report.reliesOn.insert(report.reliesOn.end(), {{"valveLoss"}, {"volumetricEfficiency"}});
  if (pump.doubleActing) report.reliesOn.push_back({"rod"});
  return report;
}

}  // namespace headwork
