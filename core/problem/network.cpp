#include "explain/network/explainer.hpp"
#include "problem/calculator.hpp"
#include "problem/inp/export.hpp"
#include "problem/network_reader.hpp"

namespace headwork {
namespace {

void addElements(const NetworkStudy& study, const StudySolution& solution, Outcome& outcome) {
  const Network& network = study.network;
  for (std::size_t j = 0; j < network.links.size(); ++j) {
    const Link& link = network.links[j];
    const Path path = Path{"links"} / link.id;
    outcome.add(path / "flow", solution.flows[j], Measure::flow);
    outcome.add(path / (link.pump ? "head" : "loss"),
                link.pump ? -solution.losses[j] : solution.losses[j], Measure::head);
    if (link.conduit.pipe)
      outcome.add(path / "velocity", link.conduit.pipe->velocityAt(solution.flows[j]),
                  Measure::velocity);
    outcome.results.push_back({path / "open", static_cast<bool>(solution.newton.active[j])});
  }
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const Path path = Path{"nodes"} / network.nodes[i].id;
    outcome.add(path / "head", solution.heads[i], Measure::head);
    outcome.add(path / "outflow", solution.outflows[i], Measure::flow);
    if (study.datumNode || !solution.forest.reached[i]) continue;
    const double pressureHead = pressureHeadAt(network.nodes[i], solution.heads[i]);
    outcome.add(path / "pressureHead", pressureHead, Measure::head);
    outcome.add(path / "pressure", network.liquid.pressureOf(pressureHead), Measure::pressure);
  }
}

void addCross(const Network& network, const CrossSolution& cross, Outcome& outcome) {
  outcome.results.push_back({{"converged"}, cross.converged});
  outcome.results.push_back({{"loops"}, ResultList{}});
  for (std::size_t r = 0; r < cross.loops.size(); ++r) {
    const Path path = Path{"loops"} / std::to_string(r);
    std::vector<std::string> with;
    std::vector<std::string> against;
    for (const auto& [link, sign] : cross.loops[r].members)
      (sign > 0 ? with : against).push_back(network.links[link].id);
    outcome.results.insert(
        outcome.results.end(),
        {{path / "id", cross.loops[r].id}, {path / "with", with}, {path / "against", against}});
  }
  const auto addFlows = [&](const Path& path, const std::vector<double>& flows) {
    for (std::size_t j = 0; j < flows.size(); ++j)
      outcome.results.push_back({path / network.links[j].id, flows[j]});
  };
  addFlows({"initialFlows"}, cross.start.flows);
  outcome.results.push_back({{"iterations"}, ResultList{}});
  for (std::size_t k = 0; k < cross.rounds.size(); ++k) {
    const Path path = Path{"iterations"} / std::to_string(k);
    for (std::size_t r = 0; r < cross.loops.size(); ++r) {
      outcome.results.push_back(
          {path / "corrections" / cross.loops[r].id, cross.rounds[k].passes[r].correction});
    }
    addFlows(path / "flows", cross.rounds[k].flows);
  }
}

}  // namespace

Outcome calculateNetwork(const Field& document, const Request& request) {
  const NetworkStudy study = readNetworkStudy(document);
  std::vector<Message>& errors = document.reading().errors;
  if (!errors.empty()) return {};
  const StudySolution solution = solve(study);
  if (std::optional<Message> failure = failureOf(study, solution)) {
    errors.push_back(std::move(*failure));
    return {};
  }
  if (request.asInp) return outcomeOf(inp::exportOf(study, solution));
  Outcome outcome = describe(study, solution, request);
  addElements(study, solution, outcome);
  if (solution.cross && request.warnings) addCross(study.network, *solution.cross, outcome);
  return outcome;
}

}  // namespace headwork
