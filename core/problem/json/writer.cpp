#include "problem/json/writer.hpp"
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include "explain/figures.hpp"
#include "problem/json/building.hpp"
#include "problem/json/results.hpp"
#include "problem/json/sheet.hpp"

namespace headwork {
namespace {

using Kind = Expr::Kind;

Json symbolJson(const Symbol& symbol) {
  return object({{"letter", symbol.letter}, {"subscript", symbol.subscript}});
}

Json exprJson(const Expr& expr, const Substitution& numbers) {
  constexpr auto kNames =
      std::to_array<const char*>({"constant", "pi", "known", "unknown", "add", "subtract",
                                  "multiply", "divide", "power", "negate", "sqrt", "abs", "log10"});
  Json node = Json::array();
  node.push_back(kNames.at(static_cast<std::size_t>(expr.kind())));
  if (expr.kind() == Kind::constant) node.push_back(roundToDigits(expr.quantity().value, 12));
  if (expr.isTerm()) {
    node.push_back(numbers.figureFor(expr).value);
    node.push_back(expr.symbol().letter);
    node.push_back(expr.symbol().subscript);
  }
  for (const Expr& operand : expr.operands()) node.push_back(exprJson(operand, numbers));
  return node;
}

class Writer {
 public:
  explicit Writer(const Answer& answer) : answer_(answer), notation_(answer.reading.notation) {}

  [[nodiscard]] Json messages(const std::vector<Message>& list) const {
    return arrayOf(list, [&](const Message& one) { return message(one); });
  }

  [[nodiscard]] Json report(const Report& report) const {
    const auto section = [&](const Section& one) {
      return object({{"title", message(one.title)},
                     {"steps", arrayOf(one.steps, [&](const Step& s) { return step(s); })}});
    };
    Json answers = Json::array();
    for (const Path& path : report.answers) {
      const Quantity* result = answer_.outcome.quantityAt(path);
      if (result != nullptr) answers.push_back(entryJson(path, *result, notation_));
    }
    const auto caption = [&](const Caption& one) {
      Json made = object({{"text", message(one.text)}});
      if (one.equation) made["equation"] = equation(*one.equation);
      return made;
    };
    return object(
        {{"answers", std::move(answers)},
         {"answerLabels", messages(report.answerLabels)},
         {"sections", arrayOf(report.sections, section)},
         {"plots", arrayOf(report.plots, [&](const Plot& one) { return plot(one); })},
         {"captions", arrayOf(report.captions, caption)},
         {"frames", arrayOf(report.frames, [&](const Frame& one) { return frame(one); })}});
  }

 private:
  [[nodiscard]] Figure shown(const Quantity& quantity, int digits = kAnswerDigits) const {
    return figureOf(quantity, notation_.shown(quantity), digits);
  }

  [[nodiscard]] Json value(const Value& any, int digits = kAnswerDigits) const {
    if (const auto* one = std::get_if<Quantity>(&any))
      return object({{"figure", figureJson(shown(*one, digits))}});
    if (const auto* one = std::get_if<Figure>(&any)) return object({{"figure", figureJson(*one)}});
    if (const auto* text = std::get_if<std::string>(&any)) return object({{"text", *text}});
    if (const auto* word = std::get_if<Word>(&any)) return object({{"word", word->key}});
    if (const auto* one = std::get_if<Moment>(&any)) return object({{"moment", one->seconds}});
    if (const auto* path = std::get_if<Path>(&any)) return object({{"name", path->text}});
    const auto element = [&](const auto& one) { return value(one); };
    if (const auto* list = std::get_if<std::vector<Quantity>>(&any)) {
      return object({{"list", arrayOf(*list, element)}});
    }
    if (const auto* list = std::get_if<std::vector<std::string>>(&any)) {
      return object({{"list", arrayOf(*list, element)}});
    }
    if (const auto* list = std::get_if<std::vector<Path>>(&any)) {
      return object({{"list", arrayOf(*list, element)}});
    }
    return object({{"text", ""}});
  }

  [[nodiscard]] Json message(const Message& message) const {
    Json values = Json::object();
    for (const Argument& argument : message.arguments)
      values[argument.name] = value(argument.value);
    return object({{"key", message.key}, {"values", values}, {"path", message.path.text}});
  }

  [[nodiscard]] Json equation(const Equation& equation) const {
    const Substitution numbers(equation, notation_);
    const auto conversion = [&](const Expr& term) {
      return object(
          {{"symbol", symbolJson(term.symbol())}, {"figure", figureJson(numbers.figureFor(term))}});
    };
    Json made = object({{"left", exprJson(equation.left, numbers)},
                        {"converted", arrayOf(numbers.converted(), conversion)}});
    if (equation.right) made["right"] = exprJson(*equation.right, numbers);
    std::vector<Figure> figures;
    if (equation.left.kind() == Kind::known) {
      figures = {numbers.result(), shown(equation.left.quantity(), kStepDigits)};
      // A head is no pressure, though an answer may be shown as one.
      const Quantity& result = equation.left.quantity();
      if (result.measure == Measure::head && needsDensity(notation_.shown(result), result.measure))
        figures[1] = figures[0];
      if (figures[0].value == figures[1].value) figures.erase(figures.begin());
      if (!equation.right) std::reverse(figures.begin(), figures.end());
    }
    made["result"] = arrayOf(figures, figureJson);
    return made;
  }

  [[nodiscard]] Json table(const Table& table) const {
    const auto column = [&](const Column& one) {
      Json made = object({{"heading", value(one.heading)}});
      if (one.symbol) made["symbol"] = symbolJson(*one.symbol);
      return made;
    };
    const auto row = [&](const std::vector<Value>& cells) {
      return arrayOf(cells, [&](const Value& cell) { return value(cell, table.digits); });
    };
    return object({{"columns", arrayOf(table.columns, column)},
                   {"rows", arrayOf(table.rows, row)},
                   {"mixed", table.mixed},
                   {"sumRows", table.sumRows}});
  }

  [[nodiscard]] Json step(const Step& step) const {
    Json made = object(
        {{"why", message(step.why)},
         {"checks", step.checks},
         {"equations", arrayOf(step.equations, [&](const Equation& e) { return equation(e); })}});
    if (step.plot) made["plot"] = plot(*step.plot);
    if (step.table) made["table"] = table(*step.table);
    return made;
  }

  [[nodiscard]] Json plot(const Plot& plot) const {
    constexpr int kPlotDigits = 7;
    constexpr auto kRoles =
        std::to_array<const char*>({"main", "mainPart", "second", "secondPart", "guide", "dots"});
    const Unit xUnit = notation_.shown({0, plot.x.measure});
    const Unit yUnit = notation_.shown({0, plot.y.measure});
    const auto axis = [](const Axis& one, const Unit& unit) {
      return object({{"name", one.name.key},
                     {"symbol", symbolJson(one.symbol)},
                     {"unit", unit.symbol},
                     {"from", unit.fromSi(one.from)},
                     {"to", unit.fromSi(one.to)},
                     {"logarithmic", one.logarithmic}});
    };
    const auto series = [&](const Series& one) {
      const auto x = [&](Point p) { return roundToDigits(xUnit.fromSi(p.x), kPlotDigits); };
      const auto y = [&](Point p) { return roundToDigits(yUnit.fromSi(p.y), kPlotDigits); };
      return object({{"label", message(one.label)},
                     {"role", kRoles.at(static_cast<std::size_t>(one.role))},
                     {"stage", one.stage},
                     {"scaffold", one.scaffold},
                     {"x", arrayOf(one.points, x)},
                     {"y", arrayOf(one.points, y)}});
    };
    const auto marker = [&](const Marker& one) {
      return object({{"label", message(one.label)},
                     {"principal", one.principal},
                     {"named", one.named},
                     {"stage", one.stage},
                     {"x", shown({one.at.x, plot.x.measure}).value},
                     {"y", shown({one.at.y, plot.y.measure}).value}});
    };
    return object({{"title", message(plot.title)},
                   {"x", axis(plot.x, xUnit)},
                   {"y", axis(plot.y, yUnit)},
                   {"series", arrayOf(plot.series, series)},
                   {"markers", arrayOf(plot.markers, marker)},
                   {"stages", arrayOf(plot.stages, [](const Word& word) { return word.key; })}});
  }

  [[nodiscard]] Json frame(const Frame& frame) const {
    const Unit unit = notation_.shown(flowOf(0));
    const auto link = [&](const Frame::Link& one) {
      return object({{"id", one.id},
                     {"flow", figureOf(flowOf(one.flow), unit, kAnswerDigits).value},
                     {"sign", one.sign}});
    };
    return object({{"caption", message(frame.caption)},
                   {"round", frame.round},
                   {"links", arrayOf(frame.links, link)}});
  }

  const Answer& answer_;
  const Notation& notation_;
};

}  // namespace

Json toJson(const Answer& answer, const Options& options) {
  const Writer writer(answer);
  Json made = object({{"errors", writer.messages(answer.reading.errors)},
                      {"warnings", writer.messages(answer.outcome.warnings)}});
  if (answer.reading.errors.empty()) made["results"] = resultsJson(answer.outcome.results);
  if (options.report && options.steps) made["sheet"] = sheetJson(answer);
  if (answer.outcome.report) made["report"] = writer.report(*answer.outcome.report);
  if (answer.goal) made["unknown"] = answer.goal->input.text;
  return made;
}

}  // namespace headwork
