#pragma once

#include <vector>

#include "explain/report.hpp"
#include "pumps/npsh.hpp"

namespace headwork {

std::vector<Message> warningsOf(const NpshProblem& problem, const NpshSolution& solution);
std::vector<Plot> plotsOf(const NpshProblem& problem, const NpshSolution& solution);

Report explain(const NpshProblem& problem, const NpshSolution& solution, const Brief& brief);

}  // namespace headwork
