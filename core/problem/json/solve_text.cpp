#include "problem/json/solve_text.hpp"

#include <algorithm>

#include "problem/givens.hpp"
#include "problem/json/building.hpp"
#include "problem/json/writer.hpp"

namespace headwork {
namespace {

constexpr std::size_t kLargestDocument = 20'000'000;
constexpr std::size_t kDeepestNesting = 32;

/// Builds the document from the parser's events. The library's own builder would not say where a
/// fault is without an exception, and lets a repeated key and endless nesting through.
class DocumentBuilder final : public Json::json_sax_t {
 public:
  DocumentBuilder(std::string_view text, Json& document) : text_(text), next_(&document) {}

  std::optional<Message> fault;

  bool null() override { return place(nullptr); }
  bool boolean(bool value) override { return place(value); }
  bool number_integer(number_integer_t value) override { return place(value); }
  bool number_unsigned(number_unsigned_t value) override { return place(value); }
  bool number_float(number_float_t value, const string_t& /*text*/) override {
    return place(value);
  }
  bool string(string_t& value) override { return place(value); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Json::value_t::object); }
  bool start_array(std::size_t /*size*/) override { return open(Json::value_t::array); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(string_t& name) override {
    const auto [member, fresh] = open_.back()->get_ref<Json::object_t&>().try_emplace(name);
    if (!fresh) fault = {"duplicate-key", {{"key", name}}};
    next_ = &member->second;
    return fresh;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    const std::string_view read = text_.substr(0, position > 0 ? position - 1 : 0);
    const auto line = static_cast<std::size_t>(std::count(read.begin(), read.end(), '\n')) + 1;
    const std::size_t column = read.size() - (read.rfind('\n') + 1) + 1;
    fault = {"not-json", {{"line", whole(line)}, {"column", whole(column)}}};
    return false;
  }

 private:
  bool place(Json value) {
    if (!open_.empty() && open_.back()->is_array()) next_ = &open_.back()->emplace_back();
    *next_ = std::move(value);
    return true;
  }

  bool open(Json::value_t type) {
    place(type);
    open_.push_back(next_);
    if (open_.size() > kDeepestNesting) fault = {"too-deep", {{"most", whole(kDeepestNesting)}}};
    return !fault;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  Json* next_;
  std::vector<Json*> open_;
};

std::optional<Message> parse(std::string_view text, Json& document) {
  if (text.size() > kLargestDocument) {
    return Message{"too-large", {{"most", Figure{kLargestDocument / 1e6, "MB"}}}};
  }
  DocumentBuilder builder(text, document);
  Json::sax_parse(text, &builder);
  return builder.fault;
}

}  // namespace

std::string solveText(std::string_view text, const Options& options, Solver solve) {
  Json document;
  Answer answer;
  if (std::optional<Message> fault = parse(text, document)) {
    answer.reading.errors.push_back(std::move(*fault));
  } else {
    answer = solve(document, options);
    if (answer.outcome.report && options.steps) addGivens(answer.reading, *answer.outcome.report);
  }
  return answerText(answer, options);
}

std::string answerText(const Answer& answer, const Options& options) {
  // A fault may quote a text that was cut inside a character.
  return toJson(answer, options).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace headwork
