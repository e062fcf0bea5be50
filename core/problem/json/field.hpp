#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>
#include "explain/message.hpp"
#include "problem/json/reading.hpp"
#include "problem/rules.hpp"
#include "units/notation.hpp"
#include "units/written_quantity.hpp"

namespace headwork {

/// A place in a document, which need not exist. Reading one never stops at a fault: it notes the
/// fault and returns a stand-in, so that every fault is found in one pass.
class Field {
 public:
  Field(Reading& reading, const nlohmann::json* value, Path path = {});

  [[nodiscard]] const Path& path() const;
  [[nodiscard]] Reading& reading() const { return *reading_; }

  /// True if the key stands in the document, even with an empty text, or holds the trial input.
  [[nodiscard]] bool given() const;
  [[nodiscard]] bool isObject() const;
  [[nodiscard]] bool isBlank() const;

  /// Also declares `key` as one that this object may have. The key must outlive the reading.
  Field operator[](std::string_view key) const;

  /// The elements of a list, named by position.
  [[nodiscard]] std::vector<Field> elements(std::size_t least, std::size_t most) const;
  /// The objects of a list, named by their "id".
  [[nodiscard]] std::vector<Field> items(std::size_t least, std::size_t most) const;
  /// The last part of the path: an item's id.
  [[nodiscard]] std::string name() const;

  [[nodiscard]] std::optional<double> optional(
      const Rule& rule, Notation::Claim claim = Notation::Claim::typed) const;
  [[nodiscard]] double orElse(const Rule& rule, double fallback,
                              Input::Source source = Input::Source::assumed) const;
  [[nodiscard]] double required(const Rule& rule,
                                Notation::Claim claim = Notation::Claim::typed) const;
  /// Required, and a bare number is in `unit`.
  [[nodiscard]] double cell(const Rule& rule, const Unit& unit) const;

  [[nodiscard]] std::optional<std::string> text() const;
  /// A whole file: its only limit is the document's.
  [[nodiscard]] std::optional<std::string> longText() const;
  [[nodiscard]] bool flag() const;
  [[nodiscard]] std::optional<Unit> unit(Measure measure) const;

  template <class T>
  struct Option {
    std::string_view name;
    T value;
  };
  template <class T>
  [[nodiscard]] std::optional<T> choice(std::initializer_list<Option<T>> options) const {
    std::vector<std::string> names;
    for (const Option<T>& option : options) names.emplace_back(option.name);
    const std::optional<std::size_t> index = choiceAmong(names);
    return index ? std::optional(options.begin()[*index].value) : std::nullopt;
  }

  /// A fault in how this field is written.
  void reject(std::string key, std::vector<Argument> arguments = {}) const;
  void reject(const TextFault& fault) const;
  /// A fault in this field's value, which another value of the trial input might mend.
  void refuse(std::string key, std::vector<Argument> arguments = {}) const;

  void noteRespelling(const Respelling& respelling) const;

 private:
  Field(const Field& owner, const nlohmann::json* value, std::string_view key)
      : reading_(owner.reading_), value_(value), owner_(&owner.path()), key_(key) {}

  [[nodiscard]] bool mayHoldTrial() const;
  [[nodiscard]] bool isTrial() const { return mayHoldTrial() && reading_->trial->path == path(); }
  [[nodiscard]] std::size_t listSize(std::size_t least, std::size_t most) const;
  [[nodiscard]] std::optional<WrittenQuantity> asWritten(Measure measure) const;
  [[nodiscard]] std::optional<std::size_t> choiceAmong(const std::vector<std::string>& names) const;
  [[nodiscard]] std::optional<double> read(Input input, Notation::Claim claim) const;
  bool readTyped(Input& input, Notation::Claim claim) const;
  [[nodiscard]] std::optional<Unit> adapted(const Unit& unit, Measure measure) const;
  [[nodiscard]] bool isInRange(const Input& input) const;
  [[nodiscard]] double orMissing(std::optional<double> value, const Rule& rule) const;

  Reading* reading_;
  const nlohmann::json* value_;
  // Most fields are read without a fault, and never need their path put together.
  const Path* owner_ = nullptr;
  std::string_view key_{};
  mutable const Path* path_ = nullptr;
};

}  // namespace headwork
