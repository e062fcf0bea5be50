#include "units/number.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <utility>
#include <vector>

#include "units/text.hpp"

namespace headwork {
namespace {

using Kind = TextFault::Kind;

/// A run of digits, and the separator before it ('\0' for the first).
struct Group {
  char separator;
  std::string_view digits;
};

std::string_view leadingDigits(std::string_view text) {
  return text.substr(0, text.find_first_not_of("0123456789"));
}

bool takeAny(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (text.starts_with(prefix)) {
      text.remove_prefix(prefix.size());
      return true;
    }
  }
  return false;
}

void skipSpaces(std::string_view& text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
}

bool isMark(char c) { return c == '.' || c == ','; }

std::vector<Group> takeGroups(std::string_view& text) {
  std::vector<Group> groups{{'\0', leadingDigits(text)}};
  text.remove_prefix(groups[0].digits.size());
  while (text.size() > 1 && (isMark(text[0]) || text[0] == ' ' || text[0] == '\'')) {
    const std::string_view digits = leadingDigits(text.substr(1));
    const bool startsUnit = text.starts_with(" 1/");
    if (digits.empty() || startsUnit) break;
    groups.push_back({text[0], digits});
    text.remove_prefix(digits.size() + 1);
  }
  // "5." and "5," are met while a number is being typed.
  if (groups.size() == 1 && !groups[0].digits.empty()) takeAny(text, {".", ","});
  return groups;
}

std::optional<std::string> takeSignedDigits(std::string_view& text) {
  std::string_view rest = text;
  const bool bracketed = takeAny(rest, {"(", "{"});
  std::string exponent = takeAny(rest, {"-"}) ? "-" : "";
  if (exponent.empty()) takeAny(rest, {"+"});
  const std::string_view digits = leadingDigits(rest);
  rest.remove_prefix(digits.size());
  if (digits.empty() || (bracketed && !takeAny(rest, {")", "}"}))) return std::nullopt;
  text = rest;
  return exponent.append(digits);
}

std::optional<std::string> takeExponent(std::string_view& text) {
  std::string_view rest = text;
  if (!takeAny(rest, {"e", "E", "е", "Е"})) {
    skipSpaces(rest);
    if (!takeAny(rest, {"*", "x", "X", "х"})) return std::nullopt;
    skipSpaces(rest);
    if (!takeAny(rest, {"10^"})) return std::nullopt;
  }
  auto exponent = takeSignedDigits(rest);
  if (exponent) text = rest;
  return exponent;
}

bool couldLeadGroups(std::string_view digits) {
  return !digits.empty() && digits.size() <= 3 && digits[0] != '0';
}

/// The index of the first group after the decimal mark: the last mark, if it stands only once.
std::size_t fractionStart(const std::vector<Group>& groups) {
  const auto last = std::find_if(groups.rbegin(), groups.rend(),
                                 [](const Group& group) { return isMark(group.separator); });
  if (last == groups.rend()) return groups.size();
  const auto uses = std::count_if(groups.begin(), groups.end(), [&](const Group& group) {
    return group.separator == last->separator;
  });
  return uses == 1 ? static_cast<std::size_t>(groups.rend() - last) - 1 : groups.size();
}

bool isGroupedInThrees(const std::vector<Group>& groups, std::size_t fraction) {
  if (fraction > 1 && !couldLeadGroups(groups[0].digits)) return false;
  for (std::size_t i = 1; i < fraction; ++i) {
    if (groups[i].digits.size() != 3 || groups[i].separator != groups[1].separator) return false;
  }
  for (std::size_t i = fraction + 1; i < groups.size(); ++i) {
    if (groups[i - 1].digits.size() != 3 || groups[i].digits.size() > 3) return false;
  }
  return true;
}

std::string joined(const std::vector<Group>& groups, std::size_t fraction) {
  std::string digits;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (i == fraction) digits += '.';
    digits += groups[i].digits;
  }
  return digits;
}

Parsed<Number> convert(std::string plain, std::string_view written, Number number = {}) {
  const auto read = fast_float::from_chars(plain.data(), plain.data() + plain.size(), number.value);
  if (read.ec != std::errc() || !std::isfinite(number.value)) {
    return TextFault{Kind::tooLarge, std::string(written)};
  }
  number.plain = std::move(plain);
  return number;
}

Parsed<Number> takeUnsigned(std::string_view& text, DecimalMark mark) {
  const std::string_view start = text;
  if (std::string_view rest = text; takeAny(rest, {"10^"})) {
    if (const auto exponent = takeSignedDigits(rest)) {
      text = rest;
      return convert("1e" + *exponent, start);
    }
  }
  const std::vector<Group> groups = takeGroups(text);
  const std::string written(start.substr(0, start.size() - text.size()));
  if (written.empty() || (groups[0].digits.empty() && !isMark(written[0]))) {
    return TextFault{Kind::notANumber, std::string(start)};
  }
  std::size_t fraction = fractionStart(groups);
  if (!isGroupedInThrees(groups, fraction)) return TextFault{Kind::badGrouping, written};
  if (const auto exponent = takeExponent(text)) {
    return convert(joined(groups, fraction) + "e" + *exponent, start);
  }

  const bool twoReadings = groups.size() == 2 && fraction == 1 && groups[1].digits.size() == 3 &&
                           couldLeadGroups(groups[0].digits) &&
                           (groups[1].separator == ',' || mark == DecimalMark::comma);
  if (!twoReadings) return convert(joined(groups, fraction), written);
  if (mark == DecimalMark::unknown) return TextFault{Kind::ambiguousNumber, written};
  if (mark == DecimalMark::point) fraction = groups.size();
  const std::string plain = joined(groups, fraction);
  return convert(plain, written, {.respelling = {written, plain}});
}

}  // namespace

double Number::lastPlace() const {
  const std::size_t end = std::min(plain.find('e'), plain.size());
  std::string unit = plain;
  std::replace_if(unit.data(), unit.data() + end, isDigit, '0');
  if (end > 0) unit[end - 1] = '1';
  double worth = 0;
  fast_float::from_chars(unit.data(), unit.data() + unit.size(), worth);
  return worth;
}

Parsed<Number> takeNumber(std::string_view& text, DecimalMark mark) {
  skipSpaces(text);
  const bool negative = takeAny(text, {"-"});
  if (!negative) takeAny(text, {"+"});
  skipSpaces(text);
  Parsed<Number> parsed = takeUnsigned(text, mark);
  if (auto* number = std::get_if<Number>(&parsed); number != nullptr && negative) {
    number->value = 0 - number->value;
  }
  return parsed;
}

double roundToDigits(double value, int digits) {
  constexpr double kNegligible = 1e-280;
  if (std::abs(value) < kNegligible) return 0;
  if (!std::isfinite(value)) return value;
  const double shift = digits - 1 - std::floor(std::log10(std::abs(value)));
  // Only positive powers of ten are exact, so divide by one rather than multiply by its inverse.
  const double scale = std::pow(10.0, std::abs(shift));
  return shift >= 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

}  // namespace headwork
