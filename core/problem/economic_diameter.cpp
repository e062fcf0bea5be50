#include "explain/sizing/explainer.hpp"
#include "problem/calculator.hpp"
#include "problem/parts.hpp"
#include "problem/sizing_reader.hpp"

namespace headwork {
namespace {

PumpedLine readPumpedLine(const Field& document) {
  PumpedLine line{readLiquid(document)};
  line.flow = document["flow"].required(rules::kRunningFlow);
  line.lift = document["lift"].orElse(rules::kHead, 0);
  line.catalogue = readCatalogue(document["catalogue"], 2);
  line.pipe = {document["length"].required(rules::kRun),
               line.catalogue.empty() ? rules::kDiameter.most : line.catalogue.back().diameter};
  readFriction(document, line.pipe);
  line.hours = document["hours"].required(rules::kHoursAYear);
  line.energyPrice = document["energyPrice"].required(rules::kPrice);
  line.efficiency = document["efficiency"].required(rules::kEfficiency);
  line.interest = document["interest"].required(rules::kInterest);
  line.life = document["life"].required(rules::kYears);
  return line;
}

}  // namespace

Outcome calculateEconomicDiameter(const Field& document, const Request& request) {
  const PumpedLine line = readPumpedLine(document);
  if (!document.reading().errors.empty()) return {};
  const EconomicSolution solution = solve(line);
  const YearlyCost& best = solution.sizes[solution.best];
  Outcome outcome = describe(line, solution, request);
  outcome.add({"total"}, best.total(), Measure::number);
  outcome.add({"investment"}, best.investment, Measure::number);
  outcome.add({"energy"}, best.energy, Measure::number);
  outcome.add({"diameter"}, best.size.diameter, Measure::diameter);
  outcome.add({"velocity"}, best.state.velocity, Measure::velocity);
  outcome.add({"loss"}, best.state.loss.value, Measure::head);
  outcome.add({"power"}, best.power, Measure::power);
  std::vector<Record> sizes;
  for (const YearlyCost& one : solution.sizes) {
    sizes.push_back({{"diameter", one.size.diameter},
                     {"investment", one.investment},
                     {"energy", one.energy},
                     {"total", one.total()}});
  }
  outcome.results.push_back({{"sizes"}, std::move(sizes)});
  return outcome;
}

}  // namespace headwork
