// A network's flows and heads, and the checks of them.

#include <algorithm>
#include <cmath>

#include "explain/network/explainer.hpp"
#include "explain/network/terms.hpp"
#include "units/number.hpp"

namespace headwork {
namespace {

/// Nobody reads more, and the largest network's tables would take a gigabyte.
constexpr std::size_t kMostListed = 1000;

class ResultExplainer {
 public:
  ResultExplainer(const NetworkStudy& study, const StudySolution& solution)
      : study_(study), network_(study.network), solution_(solution), terms_(network_, solution) {}

  [[nodiscard]] Section newtonSection() const {
    const auto junctions = solution_.forest.order.size() - reservoirsOf(network_).size();
    const auto links =
        std::count(solution_.newton.active.begin(), solution_.newton.active.end(), true);
    Table rounds{
        {{Word{"column.round"}}, {Word{"column.mismatch"}}, {Word{"column.change"}}}, {}, false, 2};
    for (const NewtonRound& round : solution_.newton.rounds) {
      rounds.rows.push_back({whole(rounds.rows.size() + 1), headOf(round.largestMismatch),
                             flowOf(round.largestChange)});
    }
    return {{"section.newton"},
            {{{"step.newton", {{"links", whole(links)}, {"junctions", whole(junctions)}}},
              {},
              std::move(rounds)}}};
  }

  [[nodiscard]] Section resultsSection(bool worked) const {
    Section section{{"section.flowsAndHeads"}};
    if (std::max(network_.links.size(), network_.nodes.size()) > kMostListed)
      section.steps.push_back({{"step.firstRows", {{"count", whole(kMostListed)}}}});
    section.steps.push_back({{"step.linkTable"}, {}, linkTable()});
    if (worked) section.steps.push_back(walkStep());
    section.steps.push_back(
        {{study_.datumNode ? "step.nodeTable.relative" : "step.nodeTable"}, {}, nodeTable()});
    return section;
  }

  [[nodiscard]] Section checksSection() const {
    Section section{{"section.checks"}};
    if (solution_.answersByCross()) {
      section.steps.push_back(againstNewton());
      return section;
    }
    Step balance{{"step.nodeBalance"}};
    Step closing{{"step.closingLinks"}};
    for (const std::size_t node : solution_.forest.order) {
      if (!network_.nodes[node].head) balance.equations.push_back(continuityAt(node));
    }
    for (std::size_t j = 0; j < network_.links.size(); ++j) {
      const Link& link = network_.links[j];
      const bool walked =
          solution_.forest.via[link.from] == j || solution_.forest.via[link.to] == j;
      if (solution_.newton.active[j] && !walked) terms_.writeHead(link.to, j, closing);
    }
    for (const Step& step : {balance, closing}) {
      if (!step.equations.empty()) section.steps.push_back(step);
    }
    return section;
  }

 private:
  [[nodiscard]] Step walkStep() const {
    Step step{{"step.walk"}};
    for (const std::size_t node : solution_.forest.order) {
      const std::size_t j = solution_.forest.via[node];
      if (j == Adjacency::Forest::kNone) {
        step.equations.push_back({terms_.head(node)});
      } else {
        terms_.writeHead(node, j, step);
      }
    }
    return step;
  }

  [[nodiscard]] Equation continuityAt(std::size_t node) const {
    Expr arriving = 0;
    for (const bool inward : {true, false}) {
      for (std::size_t j = 0; j < network_.links.size(); ++j) {
        if (!solution_.newton.active[j] ||
            (inward ? network_.links[j].to : network_.links[j].from) != node)
          continue;
        arriving = inward ? arriving + terms_.flow(j) : arriving - terms_.flow(j);
      }
    }
    return {Expr({"q", network_.nodes[node].id}, flowOf(solution_.outflows[node])), arriving};
  }

  [[nodiscard]] Table linkTable() const {
    Table table{{{Word{"column.link"}},
                 {Word{"name.from"}},
                 {Word{"name.to"}},
                 {Word{"name.flow"}, Symbol{"Q"}},
                 {Word{"name.loss"}, Symbol{"Δh"}},
                 {Word{"name.velocity"}, Symbol{"v"}}}};
    for (std::size_t j = 0; j < std::min(network_.links.size(), kMostListed); ++j) {
      const Link& link = network_.links[j];
      const std::optional<Pipe>& pipe = link.conduit.pipe;
      table.rows.push_back(
          {link.id, network_.nodes[link.from].id, network_.nodes[link.to].id,
           flowOf(solution_.flows[j]), headOf(solution_.losses[j]),
           pipe ? Value(Quantity{pipe->velocityAt(solution_.flows[j]), Measure::velocity})
                : Value()});
    }
    return table;
  }

  [[nodiscard]] Table nodeTable() const {
    Table table{{{Word{"column.node"}},
                 {Word{"name.outflow"}, Symbol{"q"}},
                 {Word{"name.nodes.head"}, Symbol{"H"}}}};
    if (!study_.datumNode) table.columns.push_back({Word{"name.pressureHead"}});
    for (std::size_t i = 0; i < std::min(network_.nodes.size(), kMostListed); ++i) {
      if (!solution_.forest.reached[i]) continue;
      table.rows.push_back(
          {network_.nodes[i].id, flowOf(solution_.outflows[i]), headOf(solution_.heads[i])});
      if (!study_.datumNode)
        table.rows.back().emplace_back(
            headOf(pressureHeadAt(network_.nodes[i], solution_.heads[i])));
    }
    return table;
  }

  [[nodiscard]] Step againstNewton() const {
    Table table{
        {{Word{"column.link"}}, {Word{"column.cross"}}, {Word{"column.newton"}}}, {}, false, 6};
    double largest = 0;
    for (std::size_t j = 0; j < network_.links.size(); ++j) {
      table.rows.push_back(
          {network_.links[j].id, flowOf(solution_.flows[j]), flowOf(solution_.newton.flows[j])});
      largest = std::max(largest, std::abs(solution_.flows[j] - solution_.newton.flows[j]));
    }
    return {{"step.againstNewton", {{"difference", flowOf(roundToDigits(largest, 1))}}},
            {},
            std::move(table)};
  }

  const NetworkStudy& study_;
  const Network& network_;
  const StudySolution& solution_;
  NetworkTerms terms_;
};

}  // namespace

std::vector<Section> resultSections(const NetworkStudy& study, const StudySolution& solution,
                                    bool worked) {
  const ResultExplainer explainer(study, solution);
  std::vector<Section> sections;
  if (!solution.answersByCross()) sections.push_back(explainer.newtonSection());
  sections.push_back(explainer.resultsSection(worked));
  if (worked) sections.push_back(explainer.checksSection());
  return sections;
}

}  // namespace headwork
