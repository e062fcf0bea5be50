#include "problem/json/reading.hpp"
#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include "units/text.hpp"

namespace headwork {

void Reading::refuseUnknownKeys() {
  std::size_t members = 0;
  const auto byObject = [](const Question& a, const Question& b) { return a.object < b.object; };
  std::vector<const nlohmann::json*> objects;
  for (const Question& question : questions) {
    if (objects.empty() || objects.back() != question.object) objects.push_back(question.object);
  }
  for (auto* list : {&objects, &answered}) {
    std::sort(list->begin(), list->end());
    list->erase(std::unique(list->begin(), list->end()), list->end());
  }
  for (const nlohmann::json* object : objects) members += object->size();
  if (members == answered.size()) return;

  std::sort(questions.begin(), questions.end(), byObject);
  std::map<std::string, std::vector<Argument>> unknown;  // By path, for a repeatable order.
  for (const nlohmann::json* object : objects) {
    const auto [first, last] =
        std::equal_range(questions.begin(), questions.end(), Question{object}, byObject);
    std::vector<std::string> keys;
    for (auto question = first; question != last; ++question) keys.emplace_back(question->key);
    std::sort(keys.begin(), keys.end());
    for (const auto& entry : object->items()) {
      if (unknown.size() == kMostErrors ||
          std::binary_search(keys.begin(), keys.end(), entry.key()))
        continue;
      unknown[(*first->path / entry.key()).text] = {{"key", entry.key()},
                                                    {"nearest", *nearest(entry.key(), keys)}};
    }
  }
  // A misspelt key is the likely cause of any other error, so these come first.
  auto place = errors.begin();
  for (const auto& [path, arguments] : unknown)
    place = errors.insert(place, {"unknown-key", arguments, {path}}) + 1;
  malformed = true;
}

}  // namespace headwork
