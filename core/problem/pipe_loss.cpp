#include "explain/pipe_loss/explainer.hpp"
#include "problem/calculator.hpp"
#include "problem/parts.hpp"

namespace headwork {
namespace {

using Unknown = PipeProblem::Unknown;

void readFittings(const Field& fittings, PipeProblem& problem) {
  for (const FittingKind& kind : fittingKinds()) {
    const double count = fittings[kind.name].optional(rules::kFittingCount).value_or(0);
    if (count > 0) problem.fittings.push_back({kind, count});
    problem.pipe.lossCoefficient += count * kind.lossCoefficient;
  }
}

PipeProblem readPipeProblem(const Field& document) {
  PipeProblem problem{readLiquid(document)};
  const Field flow = document["flow"];
  const Field diameter = document["diameter"];
  const Field loss = document["loss"];
  if (flow.given() && diameter.given() && loss.given()) loss.reject("conflict.all");
  if (loss.given()) problem.unknown = diameter.given() ? Unknown::flow : Unknown::diameter;
  if (loss.given()) problem.loss = loss.required(rules::kPositiveHead);
  if (problem.unknown != Unknown::flow) problem.flow = flow.required(rules::kRunningFlow);
  problem.pipe.diameter =
      problem.unknown == Unknown::diameter ? kWidestPipe : diameter.required(rules::kDiameter);
  problem.pipe.length = document["length"].required(rules::kRun);
  readFriction(document, problem.pipe);
  readFittings(document["fittings"], problem);
  if (!document.reading().malformed &&
      flowThrough(problem.pipe, problem.liquid, 1).loss.value == 0) {
    document["frictionFactor"].refuse("no-friction");
  }
  return problem;
}

}  // namespace

Outcome calculatePipeLoss(const Field& document, const Request& request) {
  const PipeProblem problem = readPipeProblem(document);
  if (!document.reading().errors.empty()) return {};
  const std::optional<PipeSolution> solution = solve(problem);
  if (!solution) {
    document["loss"].refuse("no-such-pipe");
    return {};
  }
  const PipeFlow& state = solution->state;
  Outcome outcome = describe(problem, *solution, request);
  outcome.add({"loss"}, state.loss.value, Measure::head);
  outcome.add({"flow"}, solution->flow, Measure::flow);
  outcome.add({"diameter"}, solution->pipe.diameter, Measure::diameter);
  outcome.add({"velocity"}, state.velocity, Measure::velocity);
  outcome.add({"reynolds"}, state.reynolds, Measure::number);
  outcome.add({"frictionFactor"}, state.frictionFactor, Measure::number);
  outcome.add({"frictionLoss"}, state.frictionLoss, Measure::head);
  outcome.add({"minorLoss"}, state.minorLoss, Measure::head);
  outcome.add({"pressureDrop"}, problem.liquid.pressureOf(state.loss.value), Measure::pressure);
  outcome.add({"resistance"}, solution->resistance(), Measure::resistance);
  outcome.results.push_back({{"regime"}, std::string(nameOf(regimeAt(state.reynolds)))});
  return outcome;
}

}  // namespace headwork
