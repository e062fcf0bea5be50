#include "problem/inp/text/source.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "units/text.hpp"

namespace headwork::inp {
namespace {

constexpr auto kPartNames = std::to_array<std::string_view>(
    {"",          "TITLE",    "JUNCTIONS",   "RESERVOIRS", "TANKS",     "PIPES",
     "PUMPS",     "VALVES",   "DEMANDS",     "EMITTERS",   "STATUS",    "PATTERNS",
     "CURVES",    "CONTROLS", "RULES",       "TIMES",      "OPTIONS",   "LEAKAGE",
     "ROUGHNESS", "ENERGY",   "QUALITY",     "SOURCES",    "REACTIONS", "MIXING",
     "REPORT",    "TAGS",     "COORDINATES", "VERTICES",   "LABELS",    "BACKDROP",
     "END",       ""});

Part partNamed(std::string_view name) {
  for (std::size_t i = 1; i + 1 < kPartNames.size(); ++i) {
    if (name.size() == kPartNames[i].size() && startsLike(name, kPartNames[i]))
      return static_cast<Part>(i);
  }
  return Part::unknown;
}

/// Word processors and web pages put in no-break spaces and true minus signs. A no-break space
/// inside a word is kept, unless the line has no other spaces.
void undoTypography(std::string& text) {
  constexpr std::string_view kNoBreak = "\u00a0";
  constexpr std::string_view kMinus = "\u2212";
  if (text.find(kNoBreak) == std::string::npos && text.find(kMinus) == std::string::npos) return;
  std::string plain;
  plain.reserve(text.size());
  for (std::string_view rest = text; !rest.empty();) {
    const auto length = std::find_if(rest.begin(), rest.end(), isLineEnd) - rest.begin() + 1;
    const std::string_view line = rest.substr(0, length);
    const std::string_view data = line.substr(0, line.find(';'));
    const bool hasSpaces =
        data.find_first_of(" \t", data.find_first_not_of(" \t")) < data.find_last_not_of(" \t\r\n");
    rest.remove_prefix(line.size());
    for (std::size_t i = 0; i < line.size(); ++i) {
      const std::string_view ahead = line.substr(i);
      const bool inWord = hasSpaces && i > 0 && !isBlank(plain.back()) && ahead.size() > 2 &&
                          !isBlank(ahead[2]) && !ahead.substr(2).starts_with(kNoBreak);
      if (ahead.starts_with(kNoBreak) && !inWord) {
        plain += ' ';
        i += kNoBreak.size() - 1;
      } else if (ahead.starts_with(kMinus) && (i == 0 || isBlank(plain.back()))) {
        plain += '-';
        i += kMinus.size() - 1;
      } else {
        plain += line[i];
      }
    }
  }
  text = std::move(plain);
}

double lineOf(const Message& message) {
  const auto line = std::find_if(message.arguments.begin(), message.arguments.end(),
                                 [](const Argument& one) { return one.name == "line"; });
  return line == message.arguments.end() ? 0 : std::get_if<Figure>(&line->value)->value;
}

}  // namespace

std::string_view nameOf(Part part) { return kPartNames[static_cast<std::size_t>(part)]; }

std::string numberText(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.10g", value + 0.0);
  return digits.data();
}

Source::Source(std::string text) : text_(std::move(text)) {
  if (text_.starts_with("\ufeff")) text_.erase(0, 3);
  undoTypography(text_);
  // Every line then has an end, and no loop over one need look for the end of the text.
  text_ += '\n';
  findBlocks();
}

void Source::findBlocks() {
  const std::string_view text = text_;
  blocks.push_back({Part::preamble, text.substr(0, 0), text});
  for (std::size_t open = text.find('['); open != std::string_view::npos;
       open = text.find('[', open + 1)) {
    std::size_t start = open;
    while (start > 0 && isBlank(text[start - 1]) && !isLineEnd(text[start - 1])) --start;
    if (start > 0 && !isLineEnd(text[start - 1])) continue;
    const std::size_t lineEnd = text.find_first_of("\r\n", open);
    const std::size_t close = std::min(text.find_first_of("];\r\n", open), lineEnd);
    const Part part = partNamed(trimmed(text.substr(open + 1, close - open - 1)));
    Block& last = blocks.back();
    if (part == Part::unknown && last.part == Part::title && text[close] != ']') continue;
    last.body = {last.body.data(), static_cast<std::size_t>(&text[start] - last.body.data())};
    blocks.push_back({part, text.substr(open, close - open + (text[close] == ']' ? 1 : 0)),
                      text.substr(lineEnd)});
    if (part == Part::end) return;
  }
}

Message Source::at(std::string_view place, Message message) const {
  if (lineStarts_.empty()) {
    lineStarts_.push_back(text_.data());
    for (const char& c : text_) {
      if (c == '\n' || (c == '\r' && (&c)[1] != '\n')) lineStarts_.push_back(&c + 1);
    }
  }
  const auto line = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), place.data());
  const auto after = std::partition_point(blocks.begin(), blocks.end(), [&](const Block& block) {
    return block.heading.data() <= place.data();
  });
  message.arguments.push_back({"line", Figure{static_cast<double>(line - lineStarts_.begin())}});
  message.arguments.push_back({"section", std::string(after[-1].heading.substr(0, 40))});
  return message;
}

void Source::reject(std::string_view place, Message message) {
  if (errorCount_++ < kMostErrors) errors.push_back(at(place, std::move(message)));
}

void Source::warn(std::string_view place, Message message) {
  constexpr std::ptrdiff_t kMostOfKind = 20;
  const auto earlier = std::count_if(warnings.begin(), warnings.end(),
                                     [&](const Message& one) { return one.key == message.key; });
  if (earlier > kMostOfKind) return;
  if (earlier == kMostOfKind) {
    const std::string code = message.key.substr(0, message.key.find('.'));
    warnings.push_back(at(place, {"more-warnings", {{"code", code}}}));
  }
  warnings.push_back(at(place, std::move(message)));
}

void Source::finish() {
  std::vector<std::pair<double, std::size_t>> order;
  for (const Message& error : errors) order.emplace_back(lineOf(error), order.size());
  std::sort(order.begin(), order.end());
  std::vector<Message> sorted;
  sorted.reserve(errors.size());
  for (const auto& [line, index] : order) sorted.push_back(std::move(errors[index]));
  errors = std::move(sorted);
  if (errorCount_ > kMostErrors)
    errors.push_back({"more-errors", {{"count", whole(errorCount_ - kMostErrors)}}});
}

}  // namespace headwork::inp
