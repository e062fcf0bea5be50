#pragma once

#include "inp/alarms.hpp"
#include "inp/expansion.hpp"
#include "inp/operation.hpp"

namespace headwork::inp {

/// One run of a model, from reporting time to reporting time. It holds one moment and no history.
class Simulation {
 public:
  /// Solves time zero. The model and its skeleton must outlive the run.
  Simulation(const Model& model, const Skeleton& skeleton);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  /// False, and nothing more to report, once the period is over.
  bool advance();

  [[nodiscard]] const State& state() const { return state_; }
  /// Those of this moment, and of the moments since the last report.
  [[nodiscard]] const std::vector<Alarm>& alarms() const { return alarms_; }
  [[nodiscard]] Status statusOf(Index link) const { return operation_.statusOf(link); }

 private:
  void load();
  void solveMoment();
  void note(Alarm alarm);

  const Model& model_;
  const Skeleton& skeleton_;
  Unknowns unknowns_;
  State state_;
  Operation operation_;
  Balance balance_;
  Loading loading_;
  Expansion expansion_;
  Seconds loadedPeriod_;
  std::vector<Alarm> alarms_;
};

}  // namespace headwork::inp
