#include "problem/json/sheet.hpp"

#include <array>
#include <cmath>

#include "explain/figures.hpp"
#include "problem/json/building.hpp"

namespace headwork {
namespace {

Json inputJson(const Input& input, const Notation& notation) {
  constexpr auto kSources =
      std::to_array<const char*>({"absent", "typed", "assumed", "found", "assumed"});
  const Quantity quantity{input.value, input.rule.measure};
  Json made = entryJson(input.path, quantity, notation);
  made["source"] = kSources.at(static_cast<std::size_t>(input.source));
  // All the digits, in the field's own unit: what to put there when it stops being the unknown.
  made["exact"] = figureJson(figureOf(quantity, input.unit.value_or(notation.shown(quantity)), 6));
  return made;
}

Json unitsJson(const Notation& notation) {
  Json made = Json::object();
  for (const MeasureInfo& info : measures()) {
    made[std::string(info.name)] = object(
        {{"base", info.base},
         {"shown", notation.shown({0, info.measure}).symbol},
         {"choices", arrayOf(info.choices, [](std::string_view symbol) { return symbol; })}});
  }
  return made;
}

}  // namespace

Json entryJson(const Path& path, const Quantity& quantity, const Notation& notation) {
  return object(
      {{"path", path.text},
       {"measure", infoOf(quantity.measure).name},
       {"value", quantity.value},
       {"shown", figureJson(figureOf(quantity, notation.shown(quantity), kAnswerDigits))}});
}

Json sheetJson(const Answer& answer) {
  const Reading& reading = answer.reading;
  const auto respelling = [](const std::pair<Path, Respelling>& one) {
    return object(
        {{"path", one.first.text}, {"written", one.second.written}, {"plain", one.second.plain}});
  };
  Json outputs = Json::array();
  // No drawing shows more, and those of the largest network would take a gigabyte.
  constexpr std::size_t kMostOutputs = 60'000;
  for (const Result& result : answer.outcome.results) {
    if (outputs.size() == kMostOutputs) break;
    if (const auto* quantity = std::get_if<Quantity>(&result.value);
        quantity != nullptr && !std::isnan(quantity->value)) {
      outputs.push_back(entryJson(result.path, *quantity, reading.notation));
    }
  }
  return object(
      {{"inputs", arrayOf(reading.inputs,
                          [&](const Input& one) { return inputJson(one, reading.notation); })},
       {"outputs", std::move(outputs)},
       {"respellings", arrayOf(reading.respellings, respelling)},
       {"units", unitsJson(reading.notation)}});
}

}  // namespace headwork
