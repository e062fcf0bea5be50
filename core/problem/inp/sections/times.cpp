// [TIMES].

#include <algorithm>
#include "problem/inp/sections/reading.hpp"

namespace headwork::inp {
namespace {

void readTime(Line& line, Times& times) {
  enum { duration, hydraulic, pattern, report, rule, start, statistic };
  const std::size_t subject =
      line.choice(0, {"DURA.TION", "HYDR.AULIC", "PATT.ERN", "REPO.RT", "RULE", "STAR.T",
                      "STAT.ISTIC", "QUAL.ITY", "MINI.MUM"});
  if (subject == statistic || line.size() < 2) return;
  const bool oneWord =
      subject == duration || line.isNumber(1) || line[1].find(':') != std::string_view::npos;
  const Seconds value = line.time(oneWord ? 1 : 2);
  if (subject == duration) times.duration = value;
  if (subject == hydraulic) times.hydraulicStep = value;
  if (subject == rule) times.ruleStep = value;
  if (subject == start) times.startClock = value % kDay;
  if (subject != pattern && subject != report) return;
  const bool isStep = line.choice(1, {"TIME.STEP", "STAR.T"}) == 0;
  if (subject == pattern) (isStep ? times.patternStep : times.patternStart) = value;
  if (subject == report && isStep) times.reportStep = value;
}

}  // namespace

void readTimes(FileReading& reading) {
  Times& times = reading.model.times;
  std::string_view durationAt;
  for (Line line = reading.lines({Part::times}); line.next();) {
    readTime(line, times);
    if (line.is(0, "DURA")) durationAt = line[0];
  }
  if (times.patternStep == 0) times.patternStep = kHour;
  if (times.reportStep == 0) times.reportStep = times.patternStep;
  if (times.hydraulicStep == 0) times.hydraulicStep = kHour;
  times.hydraulicStep = std::min({times.hydraulicStep, times.patternStep, times.reportStep});
  if (times.ruleStep == 0) times.ruleStep = times.hydraulicStep / 10;
  times.ruleStep = std::clamp<Seconds>(times.ruleStep, 1, times.hydraulicStep);
  constexpr Seconds kRuleStepsPerStep = 50;
  if (times.duration / std::min(times.hydraulicStep, kRuleStepsPerStep * times.ruleStep) >
      File::kMostSteps)
    reading.source.reject(durationAt, {"too-many.steps", {{"most", whole(File::kMostSteps)}}});
}

}  // namespace headwork::inp
