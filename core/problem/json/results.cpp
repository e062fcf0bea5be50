#include "problem/json/results.hpp"

#include <cstdlib>
#include "problem/json/building.hpp"

namespace headwork {
namespace {

struct ResultWriter {
  Json operator()(const Quantity& quantity) const { return quantity.value + 0.0; }  // Never −0.
  Json operator()(ResultList /*list*/) const { return Json::array(); }
  Json operator()(const std::vector<Quantity>& quantities) const {
    Json list = Json::array();
    for (const Quantity& quantity : quantities) list.push_back((*this)(quantity));
    return list;
  }
  Json operator()(const std::vector<Record>& records) const {
    Json list = Json::array();
    for (const Record& record : records) {
      Json& made = list.emplace_back(Json::object());
      for (const auto& [key, value] : record) made[key] = value;
    }
    return list;
  }
  template <class Plain>
  Json operator()(const Plain& value) const {
    return value;
  }
};

Json& memberOf(Json& owner, std::string_view escaped) {
  std::string key(escaped);
  if (owner.is_array()) return owner[std::strtoul(key.c_str(), nullptr, 10)];
  return owner[key.find('~') == std::string::npos ? std::move(key) : Path{key}.parts().back()];
}

}  // namespace

Json resultsJson(const std::vector<Result>& results) {
  Json tree = Json::object();
  // Neighbours share most of their path, so the way down to the last one is kept.
  std::vector<std::pair<std::string_view, Json*>> way;
  for (const Result& result : results) {
    Json* place = &tree;
    std::string_view rest = result.path.text;
    for (std::size_t depth = 0; !rest.empty(); ++depth) {
      const std::string_view part = rest.substr(0, rest.find('/'));
      rest.remove_prefix(std::min(rest.size(), part.size() + 1));
      if (depth == way.size() || way[depth].first != part) {
        way.resize(depth);
        way.emplace_back(part, &memberOf(*place, part));
      }
      place = way[depth].second;
    }
    *place = std::visit(ResultWriter(), result.value);
  }
  return tree;
}

}  // namespace headwork
