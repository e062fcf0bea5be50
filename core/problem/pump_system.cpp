#include "explain/pump_system/explainer.hpp"
#include "explain/pump_system/terms.hpp"
#include "problem/calculator.hpp"
#include "problem/pump_system_reader.hpp"

namespace headwork {
namespace {

void addPump(const Path& path, const Duty& duty, Outcome& outcome) {
  outcome.add(path / "flow", duty.flow, Measure::flow);
  outcome.add(path / "head", duty.head, Measure::head);
  outcome.results.push_back({path / "running", duty.flow > 0});
  if (!duty.power) return;
  outcome.add(path / "efficiency", *duty.efficiency, Measure::fraction);
  outcome.add(path / "power", *duty.power, Measure::power);
}

void addState(const PumpSystem& system, const OperatingState& state, Outcome& outcome) {
  const Path top = pathOf(state.extreme);
  outcome.add(top / "flow", state.balance.flow, Measure::flow);
  outcome.add(top / "head", state.balance.head, Measure::head);
  outcome.add(top / "usefulPower", state.usefulPower, Measure::power);
  if (state.power) {
    outcome.add(top / "power", *state.power, Measure::power);
    outcome.add(top / "efficiency", state.usefulPower / *state.power, Measure::fraction);
  }
  if (!state.balance.others.empty()) {
    outcome.add(top / "unstable" / "flow", state.balance.others.back().x, Measure::flow);
    outcome.add(top / "unstable" / "head", state.balance.others.back().y, Measure::head);
  }
  for (std::size_t k = 0; k < system.pumps.size(); ++k) {
    addPump(top / "pumps" / system.pumps[k].id, state.duties[k], outcome);
  }
  for (std::size_t i = 0; i < system.lines.size(); ++i) {
    const Path path = top / "lines" / system.lines[i].id;
    const double flow = state.lines.flows[i];
    outcome.add(path / "flow", flow, Measure::flow);
    outcome.add(path / "loss", state.lines.losses[i], Measure::head);
    outcome.add(path / "endHead", state.lines.endHeads[i], Measure::head);
    if (const std::optional<Pipe>& pipe = system.lines[i].conduit.pipe) {
      outcome.add(path / "velocity", pipe->velocityAt(flow), Measure::velocity);
    }
  }
}

}  // namespace

Outcome calculatePumpSystem(const Field& document, const Request& request) {
  const PumpSystem system = readPumpSystem(document);
  std::vector<Message>& errors = document.reading().errors;
  if (!errors.empty()) return {};

  const PumpSolution solution = solve(system);
  Outcome outcome;
  if (request.report) outcome.report = explain(system, solution, *request.report);
  if (std::optional<Message> failure = failureOf(solution)) {
    errors.push_back(std::move(*failure));
    return outcome;
  }
  for (const OperatingState& state : solution.states) addState(system, state, outcome);
  if (request.warnings) outcome.warnings = warningsOf(system, solution);
  return outcome;
}

}  // namespace headwork
