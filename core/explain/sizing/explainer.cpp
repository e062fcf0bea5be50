#include "explain/sizing/explainer.hpp"
#include <algorithm>
#include <map>
#include "explain/figures.hpp"

namespace headwork {
namespace {

constexpr std::size_t kMostPipesListed = 300;

Quantity diameterOf(double value) { return {value, Measure::diameter}; }
Quantity lengthOf(double value) { return {value, Measure::length}; }

double lossOf(const std::vector<Segment>& segments) {
  return segments[0].loss + (segments.size() > 1 ? segments[1].loss : 0);
}

class DesignExplainer {
 public:
  DesignExplainer(const Sizing& sizing, const SizingSolution& solution)
      : sizing_(sizing),
        branches_(sizing.branches),
        solution_(solution),
        listed_(branches_.size() <= kMostPipesListed) {}

  [[nodiscard]] Section flowsSection() const {
    Section section{{"section.branchFlows"}};
    if (branches_.size() > kMostWorkedPipes)
      section.steps.push_back({{"step.summary", {{"count", whole(branches_.size())}}}});
    if (!listed_) return section;
    Table table{{{Word{"column.pipe"}},
                 {Word{"name.to"}},
                 {Word{"name.length"}, Symbol{"L"}},
                 {Word{"name.flow"}, Symbol{"Q"}}}};
    if (!sizing_.byLoss) table.columns.push_back({Word{"column.leastHead"}});
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      table.rows.push_back({branches_[j].id, branches_[j].node, lengthOf(branches_[j].pipe.length),
                            flowOf(solution_.flows[j])});
      if (!sizing_.byLoss) table.rows.back().emplace_back(headOf(branches_[j].leastHead));
    }
    section.steps.push_back(
        {{sizing_.byLoss ? "step.branchFlows" : "step.branchFlows.heads"}, {}, std::move(table)});
    return section;
  }

  [[nodiscard]] Section splitSection() const {
    Section section{{"section.split"}, {readOffStep()}};
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      if (branches_[j].traced && !branches_[j].exists) section.steps.push_back(traceBackStep(j));
    }
    addTables(solution_.split, section);
    return section;
  }

  [[nodiscard]] Section wholeSection() const {
    const Design& design = *solution_.whole;
    const bool optimal = solution_.wholeBound == design.cost;
    const Expr extra({"ΔB"}, number(solution_.extraCost()));
    Section section{{"section.whole"},
                    {{{optimal ? "step.wholePipes" : "step.wholePipes.bounded",
                       {{"bound", number(solution_.wholeBound)}}},
                      {{extra, Expr({"B", "w"}, number(design.cost)) -
                                   Expr({"B"}, number(solution_.split.cost))}}}}};
    addTables(design, section);
    return section;
  }

 private:
  [[nodiscard]] Step readOffStep() const {
    const std::vector<Point>& corners = solution_.polygon;
    const Expr cost({"B"}, number(solution_.split.cost));
    const auto after = std::upper_bound(corners.begin() + 1, corners.end(), sizing_.sourceHead,
                                        [](double head, Point corner) { return head < corner.x; });
    if (after == corners.end()) return {{"step.readOff.beyond"}, {{cost}}};
    const auto index = static_cast<std::size_t>(after - corners.begin());
    const char* letter = sizing_.byLoss ? "Δh" : "H";
    const auto head = [&](std::size_t k) {
      return Expr({letter, std::to_string(k)}, headOf(corners[k - 1].x));
    };
    const auto price = [&](std::size_t k) {
      return Expr({"B", std::to_string(k)}, number(corners[k - 1].y));
    };
    const Expr given({letter}, headOf(sizing_.sourceHead));
    return {{"step.readOff",
             {{"head", given.quantity()}, {"from", whole(index)}, {"to", whole(index + 1)}}},
            {{cost, price(index) - (price(index) - price(index + 1)) /
                                       (head(index + 1) - head(index)) * (given - head(index))}}};
  }

  [[nodiscard]] Step traceBackStep(std::size_t j) const {
    const Branch& branch = branches_[j];
    const std::vector<Segment>& parts = solution_.split.segments[j];
    const double start = branch.feeder ? solution_.split.heads[*branch.feeder] : sizing_.sourceHead;
    Step step{{parts.size() == 1 ? "step.traceBack" : "step.traceBack.split",
               {{"pipe", branch.id},
                {"head", headOf(start)},
                {"loss", headOf(lossOf(parts))},
                {"wider", diameterOf(parts.front().diameter)},
                {"narrower", diameterOf(parts.back().diameter)}}}};
    // A sliver is lost in the rounding of the terms that would give it.
    constexpr double kSliver = 1e-6;
    if (parts.size() == 1 ||
        std::min(parts[0].length, parts[1].length) < kSliver * branch.pipe.length)
      return step;
    const Expr length({"L"}, lengthOf(branch.pipe.length));
    const auto wholly = [&](std::size_t k) {
      return Expr({"Δh", k == 0 ? "a" : "b"},
                  headOf(parts[k].loss * branch.pipe.length / parts[k].length));
    };
    const Expr narrow({"L", "b"}, lengthOf(parts[1].length));
    step.equations = {{narrow, length * ((Expr({"Δh"}, headOf(lossOf(parts))) - wholly(0)) /
                                         (wholly(1) - wholly(0)))},
                      {Expr({"L", "a"}, lengthOf(parts[0].length)), length - narrow}};
    return step;
  }

  void addTables(const Design& design, Section& section) const {
    if (listed_) section.steps.push_back({{"step.design"}, {}, designTable(design)});
    section.steps.push_back(pathsStep(design));
    section.steps.push_back({{"step.bill"}, {}, bill(design)});
  }

  [[nodiscard]] Table designTable(const Design& design) const {
    Table table{{{Word{"column.pipe"}},
                 {Word{"name.diameter"}, Symbol{"D"}},
                 {Word{"name.length"}, Symbol{"L"}},
                 {Word{"name.loss"}, Symbol{"Δh"}},
                 {Word{"name.cost"}, Symbol{"B"}}},
                {},
                false,
                kStepDigits};
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      for (const Segment& part : design.segments[j]) {
        table.rows.push_back({branches_[j].id, diameterOf(part.diameter), lengthOf(part.length),
                              headOf(part.loss), number(part.cost)});
      }
    }
    return table;
  }

  [[nodiscard]] Table bill(const Design& design) const {
    std::map<double, std::pair<double, double>> bySize;
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      if (branches_[j].exists) continue;
      for (const Segment& part : design.segments[j]) {
        bySize[part.diameter].first += part.length;
        bySize[part.diameter].second += part.cost;
      }
    }
    Table table{
        {{Word{"name.diameter"}}, {Word{"name.length"}}, {Word{"name.cost"}}}, {}, false, 6};
    for (const auto& [diameter, sums] : bySize)
      table.rows.push_back({diameterOf(diameter), lengthOf(sums.first), number(sums.second)});
    table.sumRows = {table.rows.size()};
    table.rows.push_back({Word{"column.sum"}, Value(), number(design.cost)});
    return table;
  }

  [[nodiscard]] Step pathsStep(const Design& design) const {
    const auto spare = [&](std::size_t j) { return design.heads[j] - branches_[j].leastHead; };
    std::size_t tightest = 0;
    std::vector<bool> feeds(branches_.size());
    for (std::size_t j = 0; j < branches_.size(); ++j) {
      if (spare(j) < spare(tightest)) tightest = j;
      if (branches_[j].feeder) feeds[*branches_[j].feeder] = true;
    }
    Step step{{sizing_.byLoss ? "step.paths" : "step.paths.heads",
               {{"node", branches_[tightest].node},
                {"spare", headOf(spare(tightest) > 1e-7 ? spare(tightest) : 0)}}}};
    for (std::size_t j = 0; j < branches_.size() && branches_.size() <= kMostWorkedPipes; ++j) {
      if (sizing_.byLoss && feeds[j]) continue;
      Expr losses = 0;
      for (std::optional<std::size_t> k = j; k; k = branches_[*k].feeder) {
        losses = Expr({"Δh", branches_[*k].id}, headOf(lossOf(design.segments[*k]))) + losses;
      }
      const std::string& node = branches_[j].node;
      step.equations.push_back(
          sizing_.byLoss
              ? Equation{Expr({"ΣΔh", node}, headOf(sizing_.sourceHead - design.heads[j])), losses}
              : Equation{Expr({"H", node}, headOf(design.heads[j])),
                         Expr({"H", sizing_.source}, headOf(sizing_.sourceHead)) - losses});
    }
    return step;
  }

  const Sizing& sizing_;
  const std::vector<Branch>& branches_;
  const SizingSolution& solution_;
  bool listed_;
};

/// The sizes of each pipe, for the drawing.
std::vector<Caption> sizeCaptions(const Sizing& sizing, const Design& design) {
  std::vector<Caption> captions;
  for (std::size_t j = 0; j < sizing.branches.size() && sizing.branches.size() <= kMostPipesListed;
       ++j) {
    const std::vector<Segment>& parts = design.segments[j];
    captions.push_back({{parts.size() == 1 ? "caption.size" : "caption.sizes",
                         {{"wider", diameterOf(parts.front().diameter)},
                          {"narrower", diameterOf(parts.back().diameter)}},
                         Path{"pipes"} / sizing.branches[j].id}});
  }
  return captions;
}

}  // namespace

Report explain(const Sizing& sizing, const SizingSolution& solution, const Brief& brief) {
  Report report{.plots = {finalPolygonPlot(sizing, solution)},
                .reliesOn = {{"gravity"}},
                .listsConversions = false};
  if (!solution.shortfall) {
    report.answers = {{"split/cost"}, {"whole/cost"}, {"whole/extraCost"}};
    report.captions = sizeCaptions(sizing, sizing.wantsSplit ? solution.split : *solution.whole);
  }
  if (!brief.steps) return report;
  const DesignExplainer explainer(sizing, solution);
  report.sections = {explainer.flowsSection()};
  if (!solution.traces.empty()) report.sections.push_back(polygonSection(sizing, solution));
  if (sizing.wantsSplit && !solution.shortfall) report.sections.push_back(explainer.splitSection());
  if (solution.whole) report.sections.push_back(explainer.wholeSection());
  if (sizing.branches[0].pipe.usesReynolds()) report.reliesOn.push_back({"liquid/viscosity"});
  return report;
}

}  // namespace headwork
