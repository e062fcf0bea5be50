#pragma once

#include <string>
#include <string_view>
#include <variant>

namespace headwork {

/// The decimal mark of the writer's language, which settles numbers such as "1,450".
enum class DecimalMark { unknown, point, comma };

/// Why a text could not be read, and the part of it at fault.
struct TextFault {
  enum class Kind {
    notANumber,
    badGrouping,
    ambiguousNumber,
    tooLarge,
    unknownUnit,
    badFormula,
    notPolynomial,
  };
  Kind kind;
  std::string part;
};

template <class T>
using Parsed = std::variant<T, TextFault>;

/// A number with two readings as it was written, and a spelling with only the chosen one.
struct Respelling {
  std::string written;
  std::string plain;
};

struct Number {
  double value = 0;
  Respelling respelling{};  ///< Empty unless the decimal mark had to decide.
  std::string plain{};      ///< Its digits as written, with a point and an "e", and no sign.

  /// What one unit of its last written digit is worth.
  [[nodiscard]] double lastPlace() const;
};

/// Reads the number at the front of `text`, which has been through plainSigns(), and removes it.
///
/// Takes a decimal comma or point, digits grouped in threes, and an exponent as "e4" or "*10^4".
/// A lone point is always decimal. A lone comma is too, except in the shape "1,450".
Parsed<Number> takeNumber(std::string_view& text, DecimalMark mark);

/// The double nearest to `value` rounded to `digits` significant digits.
double roundToDigits(double value, int digits);

}  // namespace headwork
