#include "explain/pump_system/explainer.hpp"

#include <algorithm>

#include "explain/pump_system/closed_form.hpp"
#include "explain/pump_system/curves.hpp"
#include "explain/pump_system/power.hpp"
#include "explain/pump_system/relations.hpp"

namespace headwork {
namespace {

bool hasPipes(const PumpSystem& system) {
  return std::any_of(system.lines.begin(), system.lines.end(),
                     [](const Line& line) { return line.conduit.pipe.has_value(); });
}

/// Works one state through, from the curves to the powers.
class StateExplainer {
 public:
  /// With a `goal`, tries to lead from the wanted result to the unknown input.
  StateExplainer(const PumpSystem& system, const OperatingState& state,
                 const std::optional<Goal>& goal)
      : system_(system),
        state_(state),
        sought_(goal ? goal->input : Path{}),
        relations_(system, state, sought_),
        derivation_(relations_.derivation),
        wanted_(goal ? relations_.resultAt(goal->result) : std::nullopt) {
    if (wanted_) {
      derivation_.know(*wanted_);
      opening_ = {{"step.wanted", {{"input", goal->input}, {"result", goal->result}}},
                  {{derivation_[*wanted_]}}};
    }
    derivation_.propagate();
  }

  [[nodiscard]] bool derivesGoal() const {
    return wanted_ && relations_.unknown && derivation_.knows(*relations_.unknown);
  }

  Section write() {
    writeSegments();
    if (derivesGoal()) writeGoal();
    const bool numerical = findTheRest();
    derivation_.write(relations_.flow, steps_);
    derivation_.write(relations_.head, steps_);
    writePumps();
    for (const std::size_t i : state_.tree.downstream()) {
      derivation_.write(relations_.lineFlows[i], steps_);
    }
    if (numerical) derivation_.writeChecks(steps_);
    writeLineTable();
    writePower(system_, state_, relations_, steps_);
    const std::string title =
        state_.extreme == Extreme::only ? "solution" : pathOf(state_.extreme).text;
    return {{"section." + title}, std::move(steps_)};
  }

 private:
  /// Which segment of a curve holds depends on the state, so it is set up here.
  void writeSegments() {
    for (std::size_t k = 0; k < system_.pumps.size(); ++k) {
      const Duty& duty = state_.duties[k];
      if (system_.pumps[k].head.fit != Fit::segments || duty.flow == 0) continue;
      const PumpTerms pump(system_, k, duty.ratedFlow);
      writeSegment(pump, duty.ratedFlow, steps_);
      if (!sought_.isUnder(pathOf(pump.pump))) writeRunningCurve(pump, duty.flow, steps_);
    }
  }

  void writeGoal() {
    steps_.push_back(*opening_);
    derivation_.write(*relations_.unknown, steps_);
    for (std::size_t k = 0; k < system_.pumps.size(); ++k) {
      if (!sought_.isUnder(pathOf(system_.pumps[k]))) continue;
      const Duty& duty = state_.duties[k];
      writeRunningCurve(PumpTerms(system_, k, duty.ratedFlow), duty.flow, steps_, Ratio::known);
    }
    for (std::size_t i = 0; i < system_.lines.size(); ++i) {
      const Line& line = system_.lines[i];
      if (!sought_.isUnder(pathOf(line)) || !line.level) continue;
      writeLineCurve(line, system_.liquid, state_.lines.endHeads[i], state_.lines.flows[i], steps_);
    }
  }

  /// Settles whatever the relations alone leave open. True if that took a numerical solution.
  bool findTheRest() {
    if (!derivation_.knows(relations_.flow) && !derivesGoal() &&
        writeClosedForm(system_, state_, steps_)) {
      derivation_.know(relations_.flow);
      derivation_.propagate();
    }
    const bool headFirst = system_.arrangement == Arrangement::parallel && system_.pumps.size() > 1;
    std::vector<Relations::Variable> candidates{headFirst ? relations_.head : relations_.flow};
    candidates.insert(candidates.end(), relations_.pumpFlows.begin(), relations_.pumpFlows.end());
    for (const std::size_t i : state_.tree.downstream())
      candidates.push_back(relations_.lineFlows[i]);
    Step roots{{"step.roots"}};
    for (const Relations::Variable variable : candidates) {
      if (derivation_.knows(variable)) continue;
      roots.equations.push_back({derivation_[variable]});
      derivation_.know(variable);
      derivation_.propagate();
    }
    if (roots.equations.empty()) return false;
    steps_.push_back({{"step.equations"}, derivation_.laws()});
    steps_.push_back(std::move(roots));
    return true;
  }

  void writePumps() {
    for (std::size_t k = 0; k < system_.pumps.size(); ++k) {
      derivation_.write(relations_.pumpFlows[k], steps_);
      derivation_.write(relations_.pumpHeads[k], steps_);
      if (state_.duties[k].flow > 0) continue;
      steps_.push_back({{"step.shut",
                         {{"pump", system_.pumps[k].id},
                          {"shutOff", headOf(state_.duties[k].head)},
                          {"head", headOf(state_.balance.head)}}},
                        {{derivation_[relations_.pumpFlows[k]]}}});
    }
  }

  void writeLineTable() {
    const bool velocities = hasPipes(system_);
    if (system_.lines.size() == 1 && !velocities) return;
    Table table{{{Word{"column.line"}},
                 {Word{"name.flow"}, Symbol{"Q"}},
                 {Word{"name.loss"}, Symbol{"Δh"}},
                 {Word{"name.endHead"}}}};
    if (velocities) table.columns.push_back({Word{"name.velocity"}, Symbol{"v"}});
    for (const std::size_t i : state_.tree.downstream()) {
      const Line& line = system_.lines[i];
      const TreeState& lines = state_.lines;
      table.rows.push_back(
          {line.id, flowOf(lines.flows[i]), headOf(lines.losses[i]), headOf(lines.endHeads[i])});
      if (!velocities) continue;
      Value& velocity = table.rows.back().emplace_back();
      if (line.conduit.pipe)
        velocity = Quantity{line.conduit.pipe->velocityAt(lines.flows[i]), Measure::velocity};
    }
    steps_.push_back({{"step.lineTable"}, {}, std::move(table)});
  }

  const PumpSystem& system_;
  const OperatingState& state_;
  Path sought_;
  Relations relations_;
  Derivation& derivation_;
  std::optional<Relations::Variable> wanted_;
  std::optional<Step> opening_;
  std::vector<Step> steps_;
};

/// Leaves out what depends on `sought`, which is not known yet at this point of the solution.
Section curvesSection(const PumpSystem& system, const Path& sought) {
  Section section{{"section.curves"}};
  for (std::size_t k = 0; k < system.pumps.size(); ++k) {
    const PumpTerms pump(system, k, 0);
    writeGivenCurves(pump, section.steps);
    if (pump.pump.head.fit != Fit::segments && !sought.isUnder(pathOf(pump.pump))) {
      writeRunningCurve(pump, 0, section.steps);
    }
  }
  for (const Line& line : system.lines) {
    if (!sought.isUnder(pathOf(line)) || sought == pathOf(line) / "throttle" ||
        sought == pathOf(line) / "drawOff" ||
        sought.text.starts_with((pathOf(line) / "level").text)) {
      writeResistance(line, system.liquid, section.steps);
    }
  }
  return section;
}

std::vector<Path> answersOf(const PumpSolution& solution) {
  if (solution.states.size() > 1) return {{"minimum/flow"}, {"maximum/flow"}};
  return {{"flow"}, {"head"}, {"power"}};
}

std::vector<Path> defaultsUsed(const PumpSystem& system) {
  std::vector<Path> paths{{"sourceLevel"}, {"liquid/density"}, {"gravity"}};
  const auto usesViscosity = [](const Line& line) {
    return line.conduit.pipe && line.conduit.pipe->usesReynolds();
  };
  if (std::any_of(system.lines.begin(), system.lines.end(), usesViscosity)) {
    paths.push_back({"liquid/viscosity"});
  }
  for (const Line& line : system.lines) {
    paths.push_back(pathOf(line) / (line.conduit.pipe ? "lossCoefficient" : "resistance"));
  }
  return paths;
}

std::vector<Caption> captionsOf(const PumpSystem& system) {
  std::vector<Caption> captions;
  for (const Pump& pump : system.pumps) {
    captions.push_back(fitCaption(pump.head, pathOf(pump) / "curve", {"H"}, Measure::head));
    if (!pump.efficiency) continue;
    captions.push_back(
        fitCaption(*pump.efficiency, pathOf(pump) / "efficiency", {"η"}, Measure::fraction));
  }
  return captions;
}

}  // namespace

Report explain(const PumpSystem& system, const PumpSolution& solution, const Brief& brief) {
  Report report{.answers = answersOf(solution), .plots = plotsOf(system, solution)};
  if (!brief.steps) return report;
  report.captions = captionsOf(system);
  report.reliesOn = defaultsUsed(system);
  const std::optional<Goal>& goal = brief.goal;
  for (const OperatingState& state : solution.states) {
    if (!state.running()) continue;
    StateExplainer towardsGoal(system, state, goal);
    if (towardsGoal.derivesGoal()) {
      // The other state needs the value that this one finds.
      report.derivesGoal = true;
      report.sections.insert(report.sections.begin(), towardsGoal.write());
    } else {
      report.sections.push_back(StateExplainer(system, state, std::nullopt).write());
    }
  }
  const Path sought = report.derivesGoal ? goal->input : Path{};
  report.sections.insert(report.sections.begin(), curvesSection(system, sought));
  return report;
}

}  // namespace headwork
