#include "explain/sizing/explainer.hpp"
#include "problem/calculator.hpp"
#include "problem/sizing_reader.hpp"

namespace headwork {
namespace {

void addDesign(const Sizing& sizing, const Design& design, const Path& top, Outcome& outcome) {
  outcome.add(top / "cost", design.cost, Measure::number);
  const Path pipes = top / "pipes";
  for (std::size_t j = 0; j < design.segments.size(); ++j) {
    std::vector<Record> parts;
    for (const Segment& part : design.segments[j])
      parts.push_back({{"diameter", part.diameter}, {"length", part.length}});
    outcome.results.push_back({pipes / sizing.branches[j].id, std::move(parts)});
  }
}

}  // namespace

Outcome calculateSizing(const Field& document, const Request& request) {
  const Sizing sizing = readSizing(document, request.report && request.report->steps);
  std::vector<Message>& errors = document.reading().errors;
  if (!errors.empty()) return {};
  const SizingSolution solution = solve(sizing);
  if (std::optional<Message> failure = failureOf(sizing, solution)) {
    errors.push_back(std::move(*failure));
    return solution.polygon.empty() ? Outcome() : describe(sizing, solution, request);
  }
  Outcome outcome = describe(sizing, solution, request);
  outcome.results.reserve(2 * sizing.branches.size() + 8);
  if (sizing.wantsSplit) addDesign(sizing, solution.split, {"split"}, outcome);
  if (!solution.whole) return outcome;
  addDesign(sizing, *solution.whole, {"whole"}, outcome);
  outcome.add({"whole/extraCost"}, solution.extraCost(), Measure::number);
  outcome.results.push_back({{"whole/lowerBound"}, solution.wholeBound});
  outcome.results.push_back({{"whole/optimal"}, solution.wholeBound == solution.whole->cost});
  return outcome;
}

}  // namespace headwork
