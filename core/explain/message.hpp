#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "explain/path.hpp"
#include "units/measure.hpp"

namespace headwork {

/// A word or phrase that the catalogue holds under `key`.
struct Word {
  std::string key;
};

/// A number as it is printed.
struct Figure {
  double value = 0;
  std::string unit{};

  bool operator==(const Figure&) const = default;
};

/// A time since the start of a run.
struct Moment {
  std::int64_t seconds = 0;
};

/// What fills a placeholder or a table's cell. A string is the user's own text; a path stands for
/// the name of the input or result there.
using Value = std::variant<std::monostate, Quantity, Figure, std::string, Word, Path, Moment,
                           std::vector<Quantity>, std::vector<std::string>, std::vector<Path>>;

struct Argument {
  std::string name;
  Value value;
};

/// Something to say, with no words yet.
struct Message {
  /// "code" or "code.wording": programs see the code, and the catalogue has each wording.
  std::string key{};
  std::vector<Argument> arguments{};
  Path path{};  ///< The input that it is about, if any.
};

inline Quantity number(double value) { return {value, Measure::number}; }
inline Quantity whole(std::size_t count) { return number(static_cast<double>(count)); }
inline Quantity flowOf(double value) { return {value, Measure::flow}; }
inline Quantity speedOf(double value) { return {value, Measure::speed}; }

inline Quantity headOf(double value) { return {value, Measure::head}; }

}  // namespace headwork
