#pragma once

#include <nlohmann/json.hpp>

#include "explain/message.hpp"

namespace headwork {

using Json = nlohmann::json;

struct Member {
  const char* key;
  mutable Json value;  ///< So that it can be moved out of an initialiser list.
};

/// Built member by member: the library's nested initialiser lists make far more code.
inline Json object(std::initializer_list<Member> members) {
  Json made = Json::object();
  for (const Member& member : members) made[member.key] = std::move(member.value);
  return made;
}

template <class Range, class Convert>
Json arrayOf(const Range& range, const Convert& convert) {
  Json made = Json::array();
  for (const auto& element : range) made.push_back(convert(element));
  return made;
}

inline Json figureJson(const Figure& figure) {
  return object({{"value", figure.value}, {"unit", figure.unit}});
}

}  // namespace headwork
