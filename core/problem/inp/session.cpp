#include "problem/inp/session.hpp"

#include "explain/inp/explainer.hpp"
#include "problem/inp/export.hpp"
#include "problem/json/solve_text.hpp"

namespace headwork::inp {
namespace {

std::string textOf(const File& file, Outcome outcome) {
  return answerText(
      {{.errors = file.source.errors, .notation = file.units.notation()}, std::move(outcome)},
      {.report = false});
}

Answer exportDocument(const nlohmann::json& document, const Options& options) {
  Answer solved = solveDocument(document, options);
  std::vector<Message>& errors = solved.reading.errors;
  if (errors.empty() && solved.calculator != calculateNetwork &&
      solved.calculator != calculateEpanet)
    errors.push_back({"not-a-network", {}, {"kind"}});
  return solved;
}

}  // namespace

const std::vector<double>& Run::read(Gauge gauge, bool inFileUnits) {
  readGauge(*file_, simulation_, gauge, inFileUnits, values_);
  return values_;
}

std::string Run::warnings() const {
  if (simulation_.alarms().empty()) return {};
  return textOf(*file_, {.warnings = warningsOf(file_->model, simulation_, scalesOf(*file_))});
}

std::string describeFile(const File& file) {
  const Times& times = file.model.times;
  const FileUnits& units = file.units;
  return textOf(file,
                {{{{"nodeCount"}, static_cast<double>(file.model.nodes.size())},
                  {{"duration"}, static_cast<double>(times.duration)},
                  {{"reportStep"}, static_cast<double>(times.reportStep)},
                  {{"startClock"}, static_cast<double>(times.startClock)},
                  {{"units/flow"}, units.flow.symbol},
                  {{"units/head"}, units.length.symbol},
                  {{"units/pressure"}, units.pressure.symbol},
                  {{"units/velocity"}, units.velocity.symbol},
                  {{"units/diameter"}, units.diameter.symbol},
                  {{"units/roughness"},
                   file.model.formula == Formula::darcyWeisbach ? units.roughness.symbol : ""},
                  {{"units/power"}, units.lift.symbol}},
                 file.source.warnings});
}

std::string listIds(const File& file) {
  std::string ids;
  for (const Node& node : file.model.nodes) ids.append(node.id).push_back('\n');
  for (const Link& link : file.model.links) ids.append(link.id).push_back('\n');
  return ids;
}

std::string exportText(std::string_view document, DecimalMark mark) {
  return solveText(document, {.report = false, .mark = mark, .asInp = true}, exportDocument);
}

std::string exportFile(const File& file) { return textOf(file, outcomeOf(exportOf(file))); }

}  // namespace headwork::inp
