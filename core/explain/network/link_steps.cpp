// What is set down of a network's links before it is solved.

#include "explain/curve_steps.hpp"
#include "explain/network/explainer.hpp"
#include "explain/network/terms.hpp"
#include "explain/pipe_steps.hpp"

namespace headwork {
namespace {

class LinkExplainer {
 public:
  LinkExplainer(const NetworkStudy& study, const StudySolution& solution)
      : network_(study.network), solution_(solution), terms_(network_, solution) {}

  [[nodiscard]] Section linksSection() const {
    Section section{{"section.links"}};
    Step resistances{{"step.resistances"}};
    Step lumping{{"step.lumping"}};
    std::vector<std::string> idle;
    for (std::size_t j = 0; j < network_.links.size(); ++j) {
      const Link& link = network_.links[j];
      if (!solution_.newton.active[j]) {
        idle.push_back(link.id);
      } else if (link.pump) {
        const double flow = solution_.flows[j];
        section.steps.push_back(
            {{"step.linkPump", {{"pump", link.id}}},
             {curveEquation({"ΔH", link.id}, Measure::head, link.pump->pieceAt(flow), flow)}});
      } else if (const std::optional<Expr> r = terms_.resistanceOf(j); r && link.conduit.pipe) {
        const Expr throttle = link.conduit.throttle == 0
                                  ? Expr(0)
                                  : Expr({}, {link.conduit.throttle, Measure::resistance});
        resistances.equations.push_back(
            {*r, PipeTerms(*link.conduit.pipe, network_.liquid, link.id).resistance() + throttle});
      }
    }
    writeLumping(lumping);
    if (!idle.empty())
      section.steps.insert(section.steps.begin(), Step{{"step.idleLinks", {{"links", idle}}}});
    if (!lumping.equations.empty()) section.steps.push_back(std::move(lumping));
    if (!resistances.equations.empty()) section.steps.push_back(std::move(resistances));
    return section;
  }

  void addGroundwork(Section& section) const {
    Step losses{{"step.startingLosses"}};
    for (std::size_t j = 0; j < network_.links.size(); ++j) {
      if (!solution_.newton.active[j]) continue;
      const Expr q({"Q", network_.links[j].id}, flowOf(solution_.cross->start.flows[j]));
      static_cast<void>(terms_.writeLoss(j, q, losses));
    }
    Step falls{{"step.falls"}};
    for (const Loop& loop : solution_.cross->loops) {
      const std::optional<double> fall = loop.fall(network_);
      if (!fall) continue;
      const std::vector<int> ends = loop.openEnds(network_);
      Expr sum = 0;
      for (const int sign : {1, -1}) {
        for (std::size_t i = 0; i < ends.size(); ++i) {
          if (ends[i] == sign) sum = sign > 0 ? sum + terms_.head(i) : sum - terms_.head(i);
        }
      }
      falls.equations.push_back({Expr({"ΔH", loop.id}, headOf(*fall)), sum});
    }
    for (const Step& step : {losses, falls}) {
      if (!step.equations.empty()) section.steps.push_back(step);
    }
  }

 private:
  void writeLumping(Step& step) const {
    const std::vector<double> lumped = network_.lumpedDemands();
    for (std::size_t i = 0; i < lumped.size(); ++i) {
      Expr spread = 0;
      for (const Link& link : network_.links) {
        if (link.spreadDemand != 0 && (link.from == i || link.to == i))
          spread = spread + Expr({"w", link.id}, flowOf(link.spreadDemand));
      }
      const Node& node = network_.nodes[i];
      const Expr own = node.demand == 0 ? Expr(0) : Expr({}, flowOf(node.demand));
      if (!isZero(spread))
        step.equations.push_back({Expr({"q", node.id}, flowOf(lumped[i])), own + spread / 2});
    }
  }

  const Network& network_;
  const StudySolution& solution_;
  NetworkTerms terms_;
};

}  // namespace

Section linksSection(const NetworkStudy& study, const StudySolution& solution) {
  return LinkExplainer(study, solution).linksSection();
}

void addGroundwork(const NetworkStudy& study, const StudySolution& solution, Section& section) {
  LinkExplainer(study, solution).addGroundwork(section);
}

}  // namespace headwork
