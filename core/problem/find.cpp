// Makes any input the unknown, by solving the document again and again with other values there.

#include <algorithm>
#include <cmath>
#include <limits>

#include "problem/document.hpp"
#include "problem/search.hpp"
#include "units/text.hpp"

namespace headwork {
namespace {

using Status = Search::Status;

/// A larger problem would take too long over a second, finer search.
constexpr std::size_t kMostInputsRefined = 300;

std::vector<double> refined(const std::vector<double>& grid) {
  constexpr int kParts = 12;
  std::vector<double> points;
  for (std::size_t i = 0; i + 1 < grid.size(); ++i) {
    for (int part = 0; part < kParts; ++part)
      points.push_back(std::lerp(grid[i], grid[i + 1], static_cast<double>(part) / kParts));
  }
  points.push_back(grid.back());
  return points;
}

class Finder {
 public:
  Finder(const nlohmann::json& document, const Options& options, Answer probe)
      : document_(document), options_(options), answer_(std::move(probe)), goal_(*answer_.goal) {}

  Answer find() {
    const std::optional<Input> unknown = unknownInput();
    if (!unknown) return std::move(answer_);
    const Function result = [this](double x) { return resultAt(x); };
    const std::vector<double> grid = searchGrid(unknown->rule, unknown->value);
    // What the result measures, and so how to read its wanted value, shows only in a solution.
    const Quantity* probed = answer_.outcome.quantityAt(goal_.result);
    if (probed != nullptr && !std::isnan(probed->value)) state_ = {unknown->value, probed->measure};
    for (auto x = grid.begin(); x != grid.end() && !state_.wantedMeasure; ++x) result(*x);
    if (!state_.wantedMeasure) return withoutResult();

    answer_ = solveOnce(document_, {.report = false, .mark = options_.mark, .slip = options_.slip},
                        state_);
    if (answer_.reading.malformed) return std::move(answer_);
    const double wanted = *answer_.wanted;
    const bool hurried = options_.report && !options_.steps && !unknown->rule.whole;
    const std::optional<double> nearby =
        hurried ? searchNearby(result, grid, unknown->value, wanted) : std::nullopt;
    Search found = nearby ? Search{Status::found, {*nearby}, wanted}
                          : search(result, sample(result, grid), wanted, unknown->rule);
    // A result that jumps, as a choice from a catalogue does, can hide between the grid's points.
    if (found.solutions.empty() && !unknown->rule.whole &&
        answer_.reading.inputs.size() <= kMostInputsRefined)
      found = search(result, sample(result, refined(grid)), wanted, unknown->rule);
    if (found.solutions.empty()) return withoutSolution(found);

    const auto nearer = [&](double a, double b) {
      return std::abs(a - unknown->value) < std::abs(b - unknown->value);
    };
    state_.unknown = *std::min_element(found.solutions.begin(), found.solutions.end(), nearer);
    answer_ = solveOnce(document_, options_, state_);
    addFound(found, unknown->rule.measure);
    return std::move(answer_);
  }

 private:
  void fail(const char* key, std::vector<Argument> arguments, const char* place) {
    answer_.reading.errors = {{key, std::move(arguments), Path{"find"} / place}};
  }

  std::optional<Input> unknownInput() {
    std::vector<std::string> paths;
    for (const Input& input : answer_.reading.inputs) {
      if (input.source == Input::Source::found) return input;
      paths.push_back(input.path.text);
    }
    fail(goal_.input.text.empty() ? "missing" : "unknown-path.input",
         {{"text", goal_.input.text}, {"nearest", nearest(goal_.input.text, paths).value_or("")}},
         "input");
    return std::nullopt;
  }

  double resultAt(double x) {
    Reading reading{.mark = options_.mark,
                    .slip = options_.slip,
                    .trial = Trial{goal_.input, x},
                    .brief = true};
    Outcome outcome = answer_.calculator(Field(reading, &document_), {.warnings = false});
    const Quantity* result = outcome.quantityAt(goal_.result);
    if (result == nullptr || std::isnan(result->value)) {
      if (outcome.results.size() > someResults_.size()) someResults_ = std::move(outcome.results);
      return std::numeric_limits<double>::quiet_NaN();
    }
    if (!state_.wantedMeasure) state_ = {x, result->measure};
    return result->value;
  }

  /// Either no value of the unknown solves the problem, and the probe's errors say why, or the
  /// result is not one that this problem has.
  Answer withoutResult() {
    if (someResults_.empty()) return std::move(answer_);
    std::vector<std::string> paths;
    for (const Result& result : someResults_) {
      if (std::holds_alternative<Quantity>(result.value) && result.path != goal_.result)
        paths.push_back(result.path.text);
    }
    fail(goal_.result.text.empty() ? "missing.result" : "unknown-path.result",
         {{"text", goal_.result.text}, {"nearest", nearest(goal_.result.text, paths).value_or("")}},
         "result");
    answer_.outcome = {someResults_};
    return std::move(answer_);
  }

  [[nodiscard]] std::vector<Argument> question(const Search& found) const {
    return {{"input", goal_.input},
            {"result", goal_.result},
            {"wanted", Quantity{*answer_.wanted, *state_.wantedMeasure}},
            {"nearest", Quantity{found.nearest, *state_.wantedMeasure}}};
  }

  Answer withoutSolution(const Search& found) {
    const char* key = "no-solution.skipped";
    if (found.status == Status::noEffect) key = "no-solution.noEffect";
    if (found.status == Status::tooLow) key = "no-solution.tooLow";
    if (found.status == Status::tooHigh) key = "no-solution.tooHigh";
    fail(key, question(found), "equals");
    return std::move(answer_);
  }

  void addFound(const Search& found, Measure measure) {
    Outcome& outcome = answer_.outcome;
    const Quantity value{*state_.unknown, measure};
    outcome.results.push_back({{"found"}, value});
    std::vector<Argument> arguments = question(found);
    arguments.push_back({"found", value});
    std::vector<Quantity> others;
    for (const double solution : found.solutions) {
      if (solution != value.value) others.push_back({solution, measure});
    }
    arguments.push_back({"others", others});
    const auto warn = [&](const char* key) {
      outcome.warnings.insert(outcome.warnings.begin(), {key, arguments, goal_.input});
    };
    if (!others.empty()) {
      outcome.results.push_back({{"alsoFound"}, others});
      warn("several-solutions");
    }
    if (found.status == Status::plateau) warn("several-solutions.plateau");
    if (found.status == Status::rounded) warn("rounded-solution");
    if (!outcome.report) return;

    Report& report = *outcome.report;
    report.answers.insert(report.answers.begin(), {"found"});
    if (report.derivesGoal || !options_.steps) return;
    const char* key = found.status == Status::rounded ? "step.search.rounded" : "step.search";
    report.sections.insert(report.sections.begin(), {{"section.search"}, {Step{{key, arguments}}}});
  }

  const nlohmann::json& document_;
  Options options_;
  Answer answer_;
  Goal goal_;
  FindState state_;
  std::vector<Result> someResults_;
};

}  // namespace

Answer solveDocument(const nlohmann::json& document, const Options& options) {
  Answer first = solveOnce(document, options);
  if (!first.goal || first.reading.malformed) return first;
  return Finder(document, options, std::move(first)).find();
}

}  // namespace headwork
