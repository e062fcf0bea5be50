// The course's cost polygons: each pipe's own, and their combinations in series and in parallel.

#include <algorithm>

#include "explain/figures.hpp"
#include "explain/pipe_steps.hpp"
#include "explain/sizing/explainer.hpp"

namespace headwork {
namespace {

constexpr std::size_t kMostCornersListed = 30;
constexpr std::size_t kMostCornersDrawn = 300;

/// The corners up to the first beyond `end`, thinned if they are too many to see, and level from
/// the last.
std::vector<Point> visibleCorners(const std::vector<Point>& corners, double end) {
  const auto beyond = std::find_if(corners.begin(), corners.end(),
                                   [&](Point corner) { return corner.x > 1.3 * end; });
  const auto count = static_cast<std::size_t>(
      std::min(beyond - corners.begin() + 1, corners.end() - corners.begin()));
  std::vector<Point> points;
  for (std::size_t i = 0; i + 1 < count; i += 1 + count / kMostCornersDrawn)
    points.push_back(corners[i]);
  points.push_back(corners[count - 1]);
  if (points.back().x < 1.3 * end) points.push_back({1.3 * end, points.back().y});
  return points;
}

class PolygonExplainer {
 public:
  PolygonExplainer(const Sizing& sizing, const SizingSolution& solution)
      : sizing_(sizing), solution_(solution) {}

  /// The cheapest sizes can lose a hundred times the head at hand, so a plot stops well short of
  /// them.
  [[nodiscard]] Plot plotFrom(Message title, const std::vector<Point>& corners) const {
    const double start = corners[0].x;
    const double spare = std::max(sizing_.sourceHead - start, 0.1 * std::abs(sizing_.sourceHead));
    const double from = sizing_.byLoss ? 0 : start - 0.1 * spare;
    return {std::move(title),
            {{sizing_.byLoss ? "name.loss" : "name.startHead"},
             {},
             Measure::head,
             from,
             start + 3 * spare},
            {{"name.cost"}, {}, Measure::number, 0, 1.08 * corners[0].y}};
  }

  static void draw(Plot& plot, Message label, Role role, const std::vector<Point>& corners) {
    plot.series.push_back({std::move(label), role, visibleCorners(corners, plot.x.to)});
    plot.y.to = std::max(plot.y.to, 1.08 * corners[0].y);
    if (role == Role::main && corners.size() <= kMostCornersListed)
      plot.series.push_back({{"series.corners"}, Role::dots, corners});
  }

  Section write() {
    for (const BranchTrace& trace : solution_.traces) {
      writeParallel(trace.branch, trace.below);
      writePipe(trace.branch);
      if (trace.below.size() > 1 || trace.below[0].y > 0) writeSeries(trace);
    }
    writeParallel(std::nullopt, solution_.polygon);
    return {{"section.polygons"}, std::move(steps_)};
  }

 private:
  [[nodiscard]] std::vector<Point> ownCorners(std::size_t j) const {
    std::vector<Point> corners;
    for (const SizeOption& option : solution_.hulls[j])
      corners.push_back({option.loss, option.cost});
    return corners;
  }

  [[nodiscard]] std::optional<Table> cornerTable(const std::vector<Point>& corners) const {
    if (corners.size() > kMostCornersListed) return std::nullopt;
    Table table{{{Word{"column.corner"}},
                 {Word{sizing_.byLoss ? "name.loss" : "name.startHead"}},
                 {Word{"name.cost"}, Symbol{"B"}}},
                {},
                false,
                kStepDigits};
    for (const Point corner : corners)
      table.rows.push_back({whole(table.rows.size() + 1), headOf(corner.x), number(corner.y)});
    return table;
  }

  void writePipe(std::size_t j) {
    const Branch& branch = sizing_.branches[j];
    const std::vector<SizeOption>& hull = solution_.hulls[j];
    Table table{{{Word{"name.diameter"}, Symbol{"D"}},
                 {Word{"name.loss"}, Symbol{"Δh"}},
                 {Word{"name.cost"}, Symbol{"B"}},
                 {Word{"column.saving"}}},
                {},
                false,
                kStepDigits};
    std::vector<Quantity> passedOver;
    std::vector<Point> offHull;
    std::size_t k = 0;
    for (const SizeOption& option : solution_.options[j]) {
      const Quantity diameter{option.diameter, Measure::diameter};
      table.rows.push_back({diameter, headOf(option.loss), number(option.cost), Value()});
      if (k < hull.size() && hull[k].diameter == option.diameter) {
        if (k > 0) table.rows.back().back() = number(savingBetween(hull[k - 1], option));
        ++k;
      } else {
        passedOver.push_back(diameter);
        offHull.push_back({option.loss, option.cost});
      }
    }
    const bool limited = solution_.options[j].size() < sizing_.catalogue.size();
    std::string key = branch.exists ? "step.polygon.existing"
                      : limited     ? "step.polygon.limited"
                                    : "step.polygon";
    if (!passedOver.empty()) key += ".passedOver";
    Step step{
        {key, {{"pipe", branch.id}, {"flow", flowOf(solution_.flows[j])}, {"sizes", passedOver}}},
        {},
        std::move(table)};
    writeFirstRow(j, step);
    if (hull.size() > 1) {
      step.plot = plotFrom({"plot.polygon", {{"pipe", branch.id}}}, ownCorners(j));
      step.plot->x = {{"name.loss"},
                      {},
                      Measure::head,
                      0,
                      std::min(1.1 * hull.back().loss, step.plot->x.to - step.plot->x.from)};
      draw(*step.plot, {"item.pipes", {{"id", branch.id}}}, Role::main, ownCorners(j));
      if (!offHull.empty())
        step.plot->series.push_back({{"series.passedOver"}, Role::dots, offHull});
    }
    steps_.push_back(std::move(step));
  }

  void writeFirstRow(std::size_t j, Step& step) const {
    const SizeOption& first = solution_.options[j][0];
    Pipe pipe = sizing_.branches[j].pipe;
    pipe.diameter = first.diameter;
    const PipeTerms terms(pipe, sizing_.liquid, "");
    const Expr flow({"Q"}, flowOf(solution_.flows[j]));
    const Expr loss = pipe.law == FrictionLaw::constant ? terms.resistance() * squared(flow)
                                                        : terms.writeLoss(flow, step);
    step.equations.push_back({Expr({"Δh"}, headOf(first.loss)), loss});
    if (sizing_.branches[j].exists) return;
    step.equations.push_back({Expr({"B"}, number(first.cost)),
                              Expr({"b"}, number(first.cost / pipe.length)) * terms.length});
  }

  void writeSeries(const BranchTrace& trace) {
    const Branch& branch = sizing_.branches[trace.branch];
    const std::vector<Argument> about{
        {"pipe", branch.id}, {"node", branch.node}, {"id", branch.id}};
    Step step{{"step.inSeries", about}, {}, cornerTable(trace.combined)};
    step.plot = plotFrom({"plot.inSeries", about}, trace.combined);
    if (sizing_.byLoss)
      draw(*step.plot, {"item.pipes", about}, Role::mainPart, ownCorners(trace.branch));
    draw(*step.plot, {"series.beyond", about}, Role::secondPart, trace.below);
    draw(*step.plot, {"series.inSeries"}, Role::main, trace.combined);
    steps_.push_back(std::move(step));
  }

  /// Of the branches that leave the node of `feeder`, or the source, if there are several.
  void writeParallel(std::optional<std::size_t> feeder, const std::vector<Point>& sum) {
    std::vector<std::string> ids;
    for (const Branch& branch : sizing_.branches) {
      if (branch.feeder == feeder) ids.push_back(branch.id);
    }
    if (ids.size() < 2) return;
    const std::vector<Argument> about{
        {"node", feeder ? sizing_.branches[*feeder].node : sizing_.source}, {"pipes", ids}};
    Step step{{"step.inParallel", about}, {}, cornerTable(sum)};
    step.plot = plotFrom({"plot.inParallel", about}, sum);
    for (const BranchTrace& trace : solution_.traces) {
      const Branch& branch = sizing_.branches[trace.branch];
      if (branch.feeder == feeder)
        draw(*step.plot, {"series.through", {{"pipe", branch.id}}}, Role::secondPart,
             trace.combined);
    }
    draw(*step.plot, {"series.inParallel"}, Role::main, sum);
    steps_.push_back(std::move(step));
  }

  const Sizing& sizing_;
  const SizingSolution& solution_;
  std::vector<Step> steps_;
};

}  // namespace

Section polygonSection(const Sizing& sizing, const SizingSolution& solution) {
  return PolygonExplainer(sizing, solution).write();
}

Plot finalPolygonPlot(const Sizing& sizing, const SizingSolution& solution) {
  Plot plot = PolygonExplainer(sizing, solution).plotFrom({"plot.finalPolygon"}, solution.polygon);
  PolygonExplainer::draw(plot, {"series.leastCost"}, Role::main, solution.polygon);
  if (solution.shortfall) {
    plot.markers.push_back({{"marker.leastHead"}, solution.polygon.front()});
    return plot;
  }
  plot.markers.push_back({{"marker.split"}, {sizing.sourceHead, solution.split.cost}});
  if (solution.whole)
    plot.markers.push_back(
        {{"marker.whole"}, {sizing.sourceHead, solution.whole->cost}, false, 0, true});
  return plot;
}

}  // namespace headwork
