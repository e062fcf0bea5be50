#include "problem/classroom/quantity.hpp"

namespace headwork {

Answer readLoneQuantity(const nlohmann::json& request, const Options& options) {
  Answer answer{.reading = {.mark = options.mark, .inputsKept = 3}};
  Reading& reading = answer.reading;
  const Field top(reading, &request);
  Rule rule{Measure::number, -1e30, 1e30, 1};
  Medium& medium = reading.notation.medium;
  medium = {top["density"].orElse(rule, medium.density),
            top["gravity"].orElse(rule, medium.gravity)};
  for (const MeasureInfo& info : measures()) {
    if (top["measure"].text() == info.name) rule.measure = info.measure;
  }
  const double value = top["text"].required(rule);
  const std::optional<Unit> wanted = top["in"].unit(rule.measure);
  if (!reading.errors.empty()) return answer;
  const Unit unit = reading.inputs.back().unit.value_or(Unit{});
  answer.outcome.results = {{{"value"}, value},
                            {{"number"}, unit.fromSi(value)},
                            {{"unit"}, unit.symbol},
                            {{"converted"}, wanted.value_or(Unit{}).fromSi(value)}};
  const Parsed<WrittenQuantity> parsed =
      parseQuantity(top["text"].text().value_or(""), options.mark);
  if (const auto* written = std::get_if<WrittenQuantity>(&parsed))
    answer.outcome.results.push_back({{"lastPlace"}, written->number.lastPlace()});
  return answer;
}

}  // namespace headwork
