#include "problem/document.hpp"

#include <limits>

namespace headwork {
namespace {

/// False if the rest of the document cannot be understood.
bool readVersion(const Field& field) {
  const std::optional<std::string> version = field.text();
  if (version == std::to_string(kFormatVersion)) return true;
  field.reject(version ? "unknown-version" : "missing.version",
               {{"text", version.value_or("")}, {"version", number(kFormatVersion)}});
  return !version;
}

Path readPath(const Field& field) {
  const std::optional<std::string> text = field.text();
  return {text && text->starts_with('/') ? text->substr(1) : text.value_or("")};
}

void readWanted(const Field& field, const FindState& state, Answer& answer) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  if (!state.wantedMeasure) return;
  answer.wanted =
      field.required({*state.wantedMeasure, -kLargest, kLargest, 0}, Notation::Claim::asked);
}

void readChosenUnits(const Field& units) {
  for (const MeasureInfo& info : measures()) {
    if (const std::optional<Unit> unit = units[info.name].unit(info.measure)) {
      units.reading().notation.claim(info.measure, *unit, Notation::Claim::chosen);
    }
  }
}

}  // namespace

Answer solveOnce(const nlohmann::json& document, const Options& options, const FindState& state) {
  Answer answer{.reading = {.mark = options.mark, .slip = options.slip}};
  // No form shows more fields than this at once, and each costs time.
  constexpr std::size_t kMostInputs = 30'000;
  if (options.report && options.steps) answer.reading.inputsKept = kMostInputs;
  const Field top(answer.reading, &document);
  if (!top.isObject()) {
    top.reject("not-a-document");
    return answer;
  }
  if (!readVersion(top["headwork"])) return answer;
  answer.calculator = readKind(top["kind"]);
  if (answer.calculator == nullptr) {
    top["kind"].reject("missing");
    return answer;
  }
  for (const char* key : {"$schema", "title", "note"}) static_cast<void>(top[key].text());

  const Field find = top["find"];
  if (find.given()) {
    answer.goal = {readPath(find["input"]), readPath(find["result"])};
    if (!state.wantedMeasure) answer.reading.inputsKept = kMostInputs;
    answer.reading.trial = {answer.goal->input, state.unknown};
  }
  const bool settled = !answer.goal || state.unknown;
  Request request{.asInp = options.asInp && settled};
  if (options.report && settled) request.report = {options.steps, answer.goal};
  answer.outcome = answer.calculator(top, request);
  // These come last, as a pressure needs the liquid's density to become a head.
  const Field equals = find["equals"];
  answer.reading.trial.reset();
  readWanted(equals, state, answer);
  readChosenUnits(top["units"]);
  answer.reading.refuseUnknownKeys();
  // The results stay, as a form offers them for `find` to aim at.
  if (answer.reading.malformed) answer.outcome = {std::move(answer.outcome.results)};
  for (const auto& [path, respelling] : answer.reading.respellings) {
    answer.outcome.warnings.push_back(
        {"two-readings", {{"text", respelling.written}, {"reading", respelling.plain}}, path});
  }
  return answer;
}

}  // namespace headwork
