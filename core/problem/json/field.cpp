#include "problem/json/field.hpp"
#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <unordered_set>
#include "units/text.hpp"

namespace headwork {
namespace {

constexpr std::size_t kLongestText = 2000;
constexpr std::size_t kLongestId = 100;

/// Some programs write every number with a point, even an id or a version.
std::optional<std::string> wholeNumberText(const nlohmann::json& value) {
  if (!value.is_number()) return std::nullopt;
  const auto number = value.get<double>();
  if (number != std::round(number) || std::abs(number) > 1e15) return std::nullopt;
  return std::to_string(static_cast<long long>(number));
}

std::optional<std::string> idOf(const nlohmann::json& item) {
  const auto id = item.find("id");
  if (id == item.end()) return std::nullopt;
  if (!id->is_string()) return wholeNumberText(*id);
  const auto& text = id->get_ref<const std::string&>();
  return trimmed(text).empty() ? std::nullopt : std::optional(text);
}

}  // namespace

Field::Field(Reading& reading, const nlohmann::json* value, Path path)
    : reading_(&reading), value_(value), path_(&reading.paths.emplace_front(std::move(path))) {}

const Path& Field::path() const {
  if (path_ == nullptr) path_ = &reading_->paths.emplace_front(*owner_ / key_);
  return *path_;
}

bool Field::mayHoldTrial() const {
  return reading_->trial &&
         (path_ != nullptr ||
          reading_->trial->path.text.find(key_, owner_->text.size()) != std::string::npos);
}

bool Field::given() const {
  return value_ != nullptr || isTrial() ||
         (mayHoldTrial() && reading_->trial->path.isUnder(path()));
}

bool Field::isObject() const { return value_ != nullptr && value_->is_object(); }

bool Field::isBlank() const {
  return value_ == nullptr ||
         (value_->is_string() && trimmed(value_->get_ref<const std::string&>()).empty());
}

Field Field::operator[](std::string_view key) const {
  if (!isObject()) {
    if (value_ != nullptr) reject("wrong-type.object");
    return {*this, nullptr, key};
  }
  const auto member = value_->find(key);
  const nlohmann::json* found = member == value_->end() ? nullptr : &*member;
  if (!reading_->brief) {
    reading_->questions.push_back({value_, &path(), key});
    if (found != nullptr) reading_->answered.push_back(found);
  }
  return {*this, found, key};
}

std::size_t Field::listSize(std::size_t least, std::size_t most) const {
  const std::size_t count = value_ != nullptr ? value_->size() : 0;
  if (value_ != nullptr && !value_->is_array()) {
    reject("wrong-type.list");
  } else if (count > most) {
    reject("too-many", {{"count", whole(count)}, {"most", whole(most)}});
  } else if (count < least) {
    reject("too-few", {{"count", whole(count)}, {"least", whole(least)}});
  } else {
    return count;
  }
  return 0;
}

std::vector<Field> Field::elements(std::size_t least, std::size_t most) const {
  std::vector<Field> fields;
  for (std::size_t i = 0, count = listSize(least, most); i < count; ++i) {
    fields.emplace_back(*reading_, &(*value_)[i], path() / std::to_string(i));
  }
  return fields;
}

std::vector<Field> Field::items(std::size_t least, std::size_t most) const {
  const std::size_t count = listSize(least, most);
  std::vector<Field> fields;
  fields.reserve(count);
  std::unordered_set<std::string> ids(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    const nlohmann::json& item = (*value_)[i];
    const std::optional<std::string> id = idOf(item);
    const bool usable = id && id->size() <= kLongestId && ids.insert(*id).second;
    const Field idField =
        fields.emplace_back(*reading_, &item, path() / (usable ? *id : std::to_string(i)))["id"];
    if (usable || !item.is_object()) continue;
    if (!id) {
      idField.reject("missing.id");
    } else if (id->size() > kLongestId) {
      idField.reject("too-long", {{"most", whole(kLongestId)}});
    } else {
      idField.reject("duplicate-id", {{"id", *id}});
    }
  }
  return fields;
}

std::string Field::name() const {
  const std::string& text = path().text;
  const std::string last = text.substr(text.rfind('/') + 1);
  return last.find('~') == std::string::npos ? std::string(last) : Path{last}.parts().back();
}

std::optional<std::string> Field::text() const {
  if (isBlank()) return std::nullopt;
  if (std::optional<std::string> digits = wholeNumberText(*value_)) return digits;
  if (!value_->is_string()) {
    reject("wrong-type.text");
  } else if (value_->get_ref<const std::string&>().size() > kLongestText) {
    reject("too-long", {{"most", whole(kLongestText)}});
  } else {
    return value_->get<std::string>();
  }
  return std::nullopt;
}

std::optional<std::string> Field::longText() const {
  return !isBlank() && value_->is_string() ? value_->get<std::string>() : text();
}

bool Field::flag() const {
  if (value_ != nullptr && !value_->is_boolean()) reject("wrong-type.flag");
  return value_ != nullptr && value_->is_boolean() && value_->get<bool>();
}

std::optional<std::size_t> Field::choiceAmong(const std::vector<std::string>& names) const {
  const std::optional<std::string> written = text();
  if (!written) return std::nullopt;
  const std::string wanted = lowerCase(trimmed(*written));
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (lowerCase(names[i]) == wanted) return i;
  }
  reject("unknown-choice", {{"text", *written}, {"choices", names}});
  return std::nullopt;
}

void Field::reject(std::string key, std::vector<Argument> arguments) const {
  reading_->malformed = true;
  refuse(std::move(key), std::move(arguments));
}

void Field::refuse(std::string key, std::vector<Argument> arguments) const {
  std::vector<Message>& errors = reading_->errors;
  // One fault to a place: a second is a consequence of the first.
  const auto here = [&](const Message& error) { return error.path == path(); };
  if (errors.size() < Reading::kMostErrors && std::none_of(errors.begin(), errors.end(), here)) {
    errors.push_back({std::move(key), std::move(arguments), path()});
  }
}

}  // namespace headwork
