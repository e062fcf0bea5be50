// The part of Line that reads numbers and times.

#include <fast_float/fast_float.h>
#include <algorithm>
#include <array>
#include <cmath>
#include "problem/inp/text/line.hpp"
#include "units/text.hpp"

namespace headwork::inp {
namespace {

std::optional<double> plainNumber(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  double value = 0;
  const auto [end, error] = fast_float::from_chars(word.data(), word.data() + word.size(), value);
  const bool whole = error == std::errc() && end == word.data() + word.size();
  return whole && !std::isnan(value) ? std::optional(value) : std::nullopt;
}

/// With a point for its comma, and without no-break spaces between its groups of digits.
std::string withPoint(std::string_view word) {
  std::string plain(word);
  for (const std::string_view gap : {"\u00a0", "\u202f"}) {
    for (std::size_t at = plain.find(gap); at != std::string::npos; at = plain.find(gap, at + 1)) {
      const std::size_t group = at + gap.size();
      if (std::min(plain.find_first_not_of("0123456789", group), plain.size()) == group + 3)
        plain.erase(at, gap.size());
    }
  }
  std::replace(plain.begin(), plain.end(), ',', '.');
  return plain;
}

/// "1,200" may be twelve hundred, but "0,200" and "1,20" may not.
bool mayBeGrouped(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  const std::size_t comma = word.find(',');
  return comma >= 1 && comma <= 3 && word[0] != '0' && word.size() == comma + 4 &&
         std::all_of(word.end() - 3, word.end(), isDigit);
}

}  // namespace

bool Line::isNumber(std::size_t i) const { return plainNumber(withPoint((*this)[i])).has_value(); }

std::optional<double> Line::unusualNumber(std::size_t i) {
  const std::string_view word = (*this)[i];
  const std::string plain = withPoint(word);
  const std::optional<double> value = plainNumber(plain);
  if (!value) return std::nullopt;
  replace(i, plain);
  if (mayBeGrouped(word)) {
    source_.marks.doubtful.push_back(word);
  } else if (word.find(',') != std::string_view::npos) {
    source_.marks.comma = true;
  }
  return value;
}

double Line::number(std::size_t i, const char* name, Sign sign) {
  // Within these, no product of inputs overflows.
  constexpr double kLargest = 1e20;
  constexpr double kSmallest = 1e-20;
  std::optional<double> value = plainNumber((*this)[i]);
  if (!value) {
    value = unusualNumber(i);
  } else if (!source_.marks.point) {
    source_.marks.point = words_[i].find('.') != std::string_view::npos;
  }
  const char* fault = nullptr;
  if (!value) {
    fault = "not-a-number.inp";
  } else if (sign == Sign::positive && *value < kSmallest) {
    fault = "out-of-range.notPositive";
  } else if (sign == Sign::notNegative && *value < 0) {
    fault = "out-of-range.negative";
  } else if (std::abs(*value) > kLargest) {
    fault = "out-of-range.huge";
  }
  if (fault == nullptr) return *value;
  if (needs(i + 1)) reject(fault, {{"name", Word{std::string("inp.") + name}}, {"text", quote(i)}});
  return 1;
}

Seconds Line::time(std::size_t i) {
  constexpr double kLongest = 100 * 366 * 24;
  if (!needs(i + 1)) return 0;
  const std::string text = withPoint(words_[i]);
  if (text != words_[i]) replace(i, text);
  double hours = 0;
  bool valid = true;
  int fields = 0;
  for (std::size_t start = 0; start <= text.size(); ++fields) {
    const std::size_t colon = std::min(text.find(':', start), text.size());
    const std::optional<double> field =
        plainNumber(std::string_view(text).substr(start, colon - start));
    valid = valid && field && *field >= 0 && (fields < 3 || *field == 0);
    hours += field.value_or(0) / std::pow(60, fields);
    start = colon + 1;
  }
  if (i + 1 < size() && !is(i + 1, "DISABLED")) {
    const bool isShort = is(i + 1, "H") && !is(i + 1, "HOU");
    if (isShort) replace(i + 1, "HOURS");
    const std::size_t unit =
        isShort ? 2 : choice(i + 1, {"SEC.ONDS", "MIN.UTES", "HOU.RS", "DAY.S", "AM", "PM"});
    constexpr auto kHours = std::to_array({1.0 / kHour, 1.0 / 60, 1.0, 24.0});
    valid = valid && (unit < kHours.size() ? fields == 1 || unit == 2 : hours < 13);
    hours =
        unit < kHours.size() ? hours * kHours[unit] : std::fmod(hours, 12) + (unit == 5 ? 12 : 0);
  }
  if (valid && hours <= kLongest) return std::llround(hours * kHour);
  reject("not-a-time", {{"text", std::string(trimmed(quote(i) + " " + quote(i + 1)))}});
  return 0;
}

void Line::mendNumbers(std::size_t first) {
  for (std::size_t i = first; i < size(); ++i) {
    if (words_[i].find(',') != std::string_view::npos && isNumber(i))
      replace(i, withPoint(words_[i]));
  }
}

}  // namespace headwork::inp
