// Hardy Cross's method, laid out as a student hands it in.

#include <algorithm>
#include <cmath>
#include "explain/figures.hpp"
#include "explain/network/explainer.hpp"
#include "units/number.hpp"

namespace headwork {
namespace {

Value gradientCell(double value) { return figureOf(number(value), {"s/m²"}, kStepDigits); }

class CrossExplainer {
 public:
  CrossExplainer(const NetworkStudy& study, const StudySolution& solution)
      : study_(study), network_(study.network), solution_(solution), cross_(*solution.cross) {
    for (std::size_t j = 0; j < network_.links.size(); ++j) {
      if (!solution.newton.active[j]) continue;
      links_.push_back(j);
      quadratic_ = quadratic_ && !network_.links[j].pump && resistanceOf(j);
    }
  }

  [[nodiscard]] Section setUp() const {
    Section section{{"section.loops"}, {countStep(), {{"step.nodeMatrix"}, {}, nodeMatrix()}}};
    if (!cross_.loops.empty())
      section.steps.push_back(
          {{study_.loops ? "step.loopMatrix.given" : "step.loopMatrix"}, {}, loopMatrix()});
    section.steps.push_back(startStep());
    return section;
  }

  [[nodiscard]] Section rounds() const {
    Section section{{"section.rounds"}};
    const std::size_t shown = roundsShown(cross_);
    for (std::size_t k = 0; k < shown; ++k) section.steps.push_back(roundStep(k));
    if (shown < cross_.rounds.size()) {
      section.steps.push_back(
          {{cross_.converged ? "step.moreRounds" : "step.moreRounds.endless",
            {{"count", whole(cross_.rounds.size())},
             {"next", flowOf(roundToDigits(cross_.rounds[shown].largestCorrection, 2))}}}});
    }
    return section;
  }

 private:
  [[nodiscard]] std::optional<double> resistanceOf(std::size_t j) const {
    return network_.links[j].conduit.constantResistance(network_.liquid);
  }

  [[nodiscard]] Step countStep() const {
    const Expr links({"e"}, whole(links_.size()));
    const Expr nodes({"n"}, whole(solution_.forest.order.size()));
    const std::size_t known = reservoirsOf(network_).size();
    const Expr reservoirs = known == 1 ? Expr(1) : Expr({"k"}, whole(known));
    return {{known == 1 ? "step.loopCount" : "step.loopCount.reservoirs"},
            {{Expr({"m"}, whole(cross_.loops.size())), links - nodes + reservoirs}}};
  }

  [[nodiscard]] Table matrix(const char* corner) const {
    Table table{{{Word{corner}}}};
    for (const std::size_t j : links_) table.columns.push_back({network_.links[j].id});
    return table;
  }

  [[nodiscard]] Table nodeMatrix() const {
    Table table = matrix("column.node");
    for (std::size_t i = 0; i < network_.nodes.size(); ++i) {
      if (!solution_.forest.reached[i]) continue;
      table.rows.push_back({network_.nodes[i].id});
      for (const std::size_t j : links_) {
        const Link& link = network_.links[j];
        table.rows.back().emplace_back(number((link.from == i ? 1 : 0) - (link.to == i ? 1 : 0)));
      }
    }
    return table;
  }

  [[nodiscard]] Table loopMatrix() const {
    Table table = matrix("column.loop");
    for (const Loop& loop : cross_.loops) {
      std::vector<int> signs(network_.links.size());
      for (const auto& [link, sign] : loop.members) signs[link] = sign;
      table.rows.push_back({loop.id});
      for (const std::size_t j : links_) table.rows.back().emplace_back(number(signs[j]));
    }
    return table;
  }

  [[nodiscard]] Step startStep() const {
    Table table{{{Word{"column.link"}}, {Word{"name.flow"}, Symbol{"Q"}}, {Word{"column.origin"}}}};
    for (const std::size_t j : links_) {
      const char* origin = cross_.start.chosen[j] ? "origin.guessed" : "origin.balanced";
      table.rows.push_back({network_.links[j].id, flowOf(cross_.start.flows[j]),
                            Word{study_.initialFlows[j] ? "origin.given" : origin}});
    }
    return {{cross_.loops.empty() ? "step.startingFlows.tree" : "step.startingFlows"},
            {},
            std::move(table)};
  }

  [[nodiscard]] Table emptyRound() const {
    const bool sequential = cross_.corrections == Corrections::sequential;
    Table table{{{Word{"column.loop"}}, {Word{"column.link"}}, {Value(), Symbol{"B"}}},
                {},
                false,
                kStepDigits};
    if (quadratic_) table.columns.push_back({Value(), Symbol{"R"}});
    table.columns.insert(table.columns.end(),
                         {{Value(), Symbol{"Q"}},
                          {Value(), Symbol{quadratic_ ? "R·|Q|" : "|dh/dQ|"}},
                          {Value(), Symbol{"B·Δh"}},
                          {Value(), Symbol{"ΔQ"}},
                          {Value(), Symbol{sequential ? "Q + B·ΔQ" : "Q + ΣB·ΔQ"}}});
    return table;
  }

  void addPass(const Loop& loop, const LoopPass& pass, const CrossRound& round,
               Table& table) const {
    const double share = quadratic_ ? 0.5 : 1;
    for (std::size_t m = 0; m < loop.members.size(); ++m) {
      const auto [j, sign] = loop.members[m];
      const LoopPass::Row& row = pass.rows[m];
      const double after = cross_.corrections == Corrections::sequential
                               ? row.flow + sign * pass.correction
                               : round.flows[j];
      std::vector<Value> cells{m == 0 ? loop.id : std::string(), network_.links[j].id,
                               number(sign)};
      if (quadratic_) cells.emplace_back(Quantity{*resistanceOf(j), Measure::resistance});
      cells.insert(cells.end(),
                   {flowOf(row.flow), gradientCell(share * row.loss.gradient),
                    headOf(sign * row.loss.value), flowOf(pass.correction), flowOf(after)});
      table.rows.push_back(std::move(cells));
    }
    std::vector<Value> sums(table.columns.size());
    sums[1] = Word{"column.sum"};
    sums[sums.size() - 4] = gradientCell(share * pass.gradientSum);
    sums[sums.size() - 3] = headOf(pass.lossSum);
    table.sumRows.push_back(table.rows.size());
    table.rows.push_back(std::move(sums));
  }

  [[nodiscard]] Equation correction(const Loop& loop, const LoopPass& pass) const {
    const Expr change({"ΔQ", loop.id}, flowOf(pass.correction));
    // A correction that is lost in the rounding of its own terms has no working to show.
    if (pass.gradientSum == 0 || std::abs(pass.correction) < 1e-8 * cross_.flowScale)
      return {change};
    const Expr losses({"ΣB·Δh"}, headOf(pass.lossSum));
    const std::optional<double> fall = loop.fall(network_);
    const Expr gradients({quadratic_ ? "ΣR·|Q|" : "Σ|dh/dQ|"},
                         {pass.gradientSum / (quadratic_ ? 2 : 1), Measure::head, 1});
    return {change, -((fall ? losses - Expr({"ΔH"}, headOf(*fall)) : losses) /
                      ((quadratic_ ? 2 : 1) * gradients))};
  }

  [[nodiscard]] Step roundStep(std::size_t k) const {
    const CrossRound& round = cross_.rounds[k];
    const char* first = cross_.corrections == Corrections::sequential ? "step.round.sequential"
                                                                      : "step.round.simultaneous";
    Step step{{k == 0 ? first : "step.round",
               {{"round", whole(k + 1)}, {"largest", flowOf(round.largestCorrection)}}},
              {},
              emptyRound()};
    for (std::size_t r = 0; r < cross_.loops.size(); ++r) {
      addPass(cross_.loops[r], round.passes[r], round, *step.table);
      step.equations.push_back(correction(cross_.loops[r], round.passes[r]));
    }
    return step;
  }

  const NetworkStudy& study_;
  const Network& network_;
  const StudySolution& solution_;
  const CrossSolution& cross_;
  std::vector<std::size_t> links_;
  bool quadratic_ = true;
};

}  // namespace

std::size_t roundsShown(const CrossSolution& cross) {
  constexpr std::size_t kMostShown = 20;
  constexpr double kVisible = 2e-5;
  std::size_t count = 0;
  while (count < std::min(kMostShown, cross.rounds.size())) {
    if (cross.rounds[count++].largestCorrection < kVisible * cross.flowScale) break;
  }
  return count;
}

std::vector<Section> crossSections(const NetworkStudy& study, const StudySolution& solution) {
  const CrossExplainer explainer(study, solution);
  return {explainer.setUp(), explainer.rounds()};
}

}  // namespace headwork
