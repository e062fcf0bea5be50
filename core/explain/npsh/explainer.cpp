#include "explain/npsh/explainer.hpp"
#include "explain/curve_steps.hpp"
#include "explain/pipe_steps.hpp"
#include "explain/suction_steps.hpp"

namespace headwork {
namespace {

const Path kRequired{"required"};

class NpshExplainer {
 public:
  NpshExplainer(const NpshProblem& problem, const NpshSolution& solution)
      : problem_(problem),
        solution_(solution),
        pressureHead_(writePressureHead(problem.tank, problem.liquid, steps_)),
        lift_({"H", "s"}, headOf(problem.lift)),
        loss_({"Δh"}, headOf(solution.loss)),
        flow_({"Q"}, flowOf(problem.flow.value_or(0))) {}

  Section write() {
    if (problem_.line) {
      Step step{{"step.suctionLoss"}};
      step.equations.push_back({loss_, writeLoss(flow_, step)});
      steps_.push_back(std::move(step));
    }
    const Expr available({"NPSH", "a"}, headOf(solution_.available));
    steps_.push_back({{"step.available"}, {{available, pressureHead_ - lift_ - loss_}}});
    if (problem_.required) writeAgainstRequired(available);
    return {{"section.npsh"}, std::move(steps_)};
  }

 private:
  [[nodiscard]] Expr resistance(double value) const {
    return {{"R"}, {value, Measure::resistance}};
  }

  Expr writeLoss(const Expr& flow, Step& step) const {
    const Conduit conduit = problem_.conduit();
    const double lumped = conduit.resistance + conduit.throttle;
    Expr lumpedLoss = lumped == 0 && conduit.pipe ? Expr(0) : resistance(lumped) * squared(flow);
    if (!conduit.pipe) return lumpedLoss;
    step.why.key += ".pipe";
    step.why.arguments.push_back({"law", lawAt(*conduit.pipe, problem_.liquid, flow.value())});
    return PipeTerms(*conduit.pipe, problem_.liquid, "").writeLoss(flow, step) + lumpedLoss;
  }

  [[nodiscard]] Expr requiredAt(const Expr& flow) const {
    return withNumbers(problem_.required->curve.pieceAt(flow.value()), Measure::head, flow);
  }

  void writeAgainstRequired(const Expr& available) {
    const FittedCurve& curve = *problem_.required;
    const Expr required({"NPSH", "r"}, headOf(*solution_.required));
    if (!curve.points.empty())
      steps_.push_back(fitStep(curve, kRequired, required.symbol(), Measure::head));
    if (curve.curve.pieceAt(flow_.value()).degree() > 0) {
      steps_.push_back({{"step.required"}, {{required, requiredAt(flow_)}}});
    }
    steps_.push_back({{solution_.margin() >= 0 ? "step.margin" : "step.margin.short"},
                      {{Expr({"ΔH"}, headOf(solution_.margin())), available - required}}});
    const double safety = problem_.safetyMargin;
    const Expr reserve = safety == 0 ? Expr(0) : Expr({"h", "m"}, headOf(safety));
    steps_.push_back({{*solution_.maxLift >= 0 ? "step.maxLift" : "step.maxLift.flooded"},
                      {{Expr({"H", "s,max"}, headOf(*solution_.maxLift)),
                        pressureHead_ - loss_ - required - reserve}}});
    if (solution_.cavitationFlow) writeOnset(*solution_.cavitationFlow);
  }

  void writeOnset(double flow) {
    const Expr onset({"Q", "c"}, flowOf(flow));
    const Polynomial& piece = problem_.required->curve.pieceAt(flow);
    const std::optional<double> constant = problem_.conduit().constantResistance(problem_.liquid);
    const bool runsOut = piece.at(flow).value < 0;
    Step step{{"step.onset"}};
    if (!constant || piece.degree() > 2 || runsOut) {
      step.why.key += ".numerical";
      step.equations.push_back({onset});
      const Expr loss = writeLoss(onset, step);
      step.define({"NPSH", "a"}, Measure::head,
                  pressureHead_ - lift_ - step.define({"Δh", "c"}, Measure::head, loss));
      if (!runsOut) step.define({"NPSH", "r"}, Measure::head, requiredAt(onset));
    } else {
      const Expr r = *constant == 0 ? Expr(0) : resistance(*constant);
      if (!isZero(r) && (!problem_.line || problem_.line->pipe))
        step.equations.push_back({r, loss_ / squared(flow_)});
      const auto coefficient = [&](int k) {
        return piece.coefficient(k) == 0 ? Expr(0)
                                         : Expr({}, {piece.coefficient(k), Measure::head, k});
      };
      const Expr q = onset.asUnknown();
      step.equations.push_back({pressureHead_ - lift_ - r * squared(q), requiredAt(q)});
      const QuadraticTerms margin{pressureHead_ - lift_ - coefficient(0), -coefficient(1),
                                  r + coefficient(2)};
      step.equations.push_back({onset, margin.zeroAt(flow)});
    }
    steps_.push_back(std::move(step));
  }

  const NpshProblem& problem_;
  const NpshSolution& solution_;
  std::vector<Step> steps_;
  Expr pressureHead_;
  Expr lift_;
  Expr loss_;
  Expr flow_;
};

}  // namespace

Report explain(const NpshProblem& problem, const NpshSolution& solution, const Brief& brief) {
  Report report{.answers = {{"available"}, {"margin"}, {"maxLift"}, {"cavitationFlow"}}};
  report.plots = plotsOf(problem, solution);
  if (!brief.steps) return report;
  report.sections = {NpshExplainer(problem, solution).write()};
  report.reliesOn = suctionDefaults(problem.tank);
  report.reliesOn.insert(report.reliesOn.end(), {{"suctionLift"}, {"loss"}});
  if (problem.line && problem.line->pipe && problem.line->pipe->usesReynolds()) {
    report.reliesOn.push_back({"liquid/viscosity"});
  }
  if (problem.required)
    report.captions = {fitCaption(*problem.required, kRequired, {"NPSH"}, Measure::head)};
  return report;
}

}  // namespace headwork
