#pragma once

#include <optional>
#include <vector>

#include "explain/report.hpp"
#include "network/study.hpp"

namespace headwork {

/// Larger networks get their results, but no working.
inline constexpr std::size_t kMostWorkedLinks = 60;

Path pathOf(const Link& link);

std::optional<Message> failureOf(const NetworkStudy& study, const StudySolution& solution);
std::vector<Message> warningsOf(const NetworkStudy& study, const StudySolution& solution);
std::vector<Plot> plotsOf(const NetworkStudy& study, const StudySolution& solution);
Report explain(const NetworkStudy& study, const StudySolution& solution, const Brief& brief);

/// The junction of least pressure, if there is a junction.
std::optional<std::size_t> weakestNode(const NetworkStudy& study, const StudySolution& solution);

Section linksSection(const NetworkStudy& study, const StudySolution& solution);

/// What the rounds' tables use, and no resistance explains: other laws, and pseudo-loops' falls.
void addGroundwork(const NetworkStudy& study, const StudySolution& solution, Section& section);

/// Unless `worked`, they hold the tables alone.
std::vector<Section> resultSections(const NetworkStudy& study, const StudySolution& solution,
                                    bool worked);

/// The rounds up to the first whose corrections no longer show in four digits of the flows.
std::size_t roundsShown(const CrossSolution& cross);

/// The loops and the starting flows, and then the rounds.
std::vector<Section> crossSections(const NetworkStudy& study, const StudySolution& solution);
std::vector<Frame> crossFrames(const NetworkStudy& study, const CrossSolution& cross);

}  // namespace headwork
