#pragma once

#include <forward_list>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <vector>
#include "explain/message.hpp"
#include "problem/rules.hpp"
#include "pumps/slip.hpp"
#include "units/notation.hpp"
#include "units/number.hpp"

namespace headwork {

/// A numeric input that a calculator asked for, whether or not the document has it.
struct Input {
  enum class Source { absent, typed, assumed, found, fromTemperature };
  Path path{};
  Rule rule;
  Source source = Source::absent;
  double value = 0;
  std::optional<Unit> unit{};  ///< As typed, and adapted to the measure.
  bool inTable = false;        ///< A cell whose column gives the unit.
};

/// The input that `find` varies, and the value that it has in one reading.
struct Trial {
  Path path;
  std::optional<double> value{};  ///< If not set, the reading takes a plausible one.
};

/// All that is learnt while one document is read.
struct Reading {
  static constexpr std::size_t kMostErrors = 200;

  DecimalMark mark = DecimalMark::unknown;
  Slip slip = Slip::none;
  std::optional<Trial> trial{};
  /// A search reads the document many times, and then skips what only people need.
  bool brief = false;
  std::size_t inputsKept = 0;  ///< How many of `inputs` a form, a report or `find` has a use for.

  std::vector<Message> errors{};
  bool malformed = false;  ///< Some error would remain at any value of the trial input.
  std::vector<Input> inputs{};
  std::vector<std::pair<Path, Respelling>> respellings{};
  Notation notation{};

  /// A key that was asked of an object.
  struct Question {
    const nlohmann::json* object;
    const Path* path = nullptr;
    std::string_view key{};
  };
  std::vector<Question> questions{};
  std::vector<const nlohmann::json*> answered{};  ///< The members that were asked for.
  std::forward_list<Path> paths{};                ///< Owns the paths that fields point to.

  /// Refuses each key of a visited object that nobody asked for.
  void refuseUnknownKeys();
};

}  // namespace headwork
