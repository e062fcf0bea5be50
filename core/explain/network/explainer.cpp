#include "explain/network/explainer.hpp"

#include <algorithm>
#include <cmath>

namespace headwork {
namespace {

void addAnswers(const NetworkStudy& study, const StudySolution& solution, Report& report) {
  const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
  const auto fullest = std::max_element(solution.flows.begin(), solution.flows.end(), smaller);
  const std::string& link = study.network.links[fullest - solution.flows.begin()].id;
  report.answerLabels.push_back(
      {"answer.largestFlow", {{"id", link}}, Path{"links"} / link / "flow"});
  if (const std::optional<std::size_t> weakest = weakestNode(study, solution)) {
    const std::string& node = study.network.nodes[*weakest].id;
    report.answerLabels.push_back(
        {study.datumNode ? "answer.lowestHead" : "answer.leastPressure",
         {{"id", node}},
         Path{"nodes"} / node / (study.datumNode ? "head" : "pressureHead")});
  }
  for (const Message& label : report.answerLabels) report.answers.push_back(label.path);
}

}  // namespace

Path pathOf(const Link& link) { return Path{link.pump ? "pumps" : "pipes"} / link.id; }

std::optional<std::size_t> weakestNode(const NetworkStudy& study, const StudySolution& solution) {
  const auto pressure = [&](std::size_t i) {
    return pressureHeadAt(study.network.nodes[i], solution.heads[i]);
  };
  std::optional<std::size_t> weakest;
  for (const std::size_t i : solution.forest.order) {
    if (!study.network.nodes[i].head && (!weakest || pressure(i) < pressure(*weakest))) weakest = i;
  }
  return weakest;
}

Report explain(const NetworkStudy& study, const StudySolution& solution, const Brief& brief) {
  Report report{.plots = plotsOf(study, solution), .listsConversions = false};
  addAnswers(study, solution, report);
  if (!brief.steps) return report;
  const std::vector<Link>& links = study.network.links;
  const bool worked = links.size() <= kMostWorkedLinks;
  if (worked) report.sections.push_back(linksSection(study, solution));
  if (worked && solution.cross) {
    std::vector<Section> sections = crossSections(study, solution);
    if (!solution.cross->loops.empty()) addGroundwork(study, solution, sections.front());
    report.sections.insert(report.sections.end(), sections.begin(), sections.end());
    report.frames = crossFrames(study, *solution.cross);
  }
  for (Section& section : resultSections(study, solution, worked))
    report.sections.push_back(std::move(section));
  for (const Link& link : links) {
    if (link.conduit.pipe && report.reliesOn.empty()) report.reliesOn.push_back({"gravity"});
    if (link.conduit.pipe && link.conduit.pipe->usesReynolds() && report.reliesOn.size() == 1) {
      report.reliesOn.push_back({"liquid/viscosity"});
    }
  }
  return report;
}

}  // namespace headwork
