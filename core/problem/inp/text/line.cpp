#include "problem/inp/text/line.hpp"
#include "units/text.hpp"

namespace headwork::inp {
namespace {

const char* endOfQuoted(const char* c) {
  while (*c != '"' && *c != ';' && !isLineEnd(*c)) ++c;
  return c;
}

std::string spelt(std::string_view keyword) {
  std::string text(keyword);
  std::erase(text, '.');
  return text;
}

}  // namespace

Line::Line(Source& source, std::initializer_list<Part> parts) : source_(source) {
  for (const Part part : parts) parts_ |= std::uint64_t{1} << static_cast<int>(part);
}

void Line::split() {
  words_.clear();
  const char* c = cursor_;
  while (c < end_ && isBlank(*c)) ++c;
  start_ = c;
  while (c < end_ && !isLineEnd(*c)) {
    const char* const first = c++;
    if (isBlank(*first)) {
      while (*c == ' ') ++c;
    } else if (*first == ';') {
      while (!isLineEnd(*c)) ++c;
    } else if (*first == '"') {
      c = endOfQuoted(c);
      words_.emplace_back(first + 1, c - first - 1);
      if (*c == '"') ++c;
    } else {
      while (!isBlank(*c) && *c != ';') ++c;
      words_.emplace_back(first, c - first);
    }
  }
  cursor_ = c;
}

bool Line::next() {
  faulty_ = false;
  while (true) {
    while (cursor_ < end_) {
      split();
      if (!words_.empty()) return true;
    }
    if (++block_ >= source_.blocks.size()) return false;
    if ((parts_ >> static_cast<int>(part()) & 1U) == 0) continue;
    cursor_ = source_.blocks[block_].body.data();
    end_ = cursor_ + source_.blocks[block_].body.size();
  }
}

std::optional<std::size_t> Line::among(std::size_t i,
                                       std::initializer_list<std::string_view> keywords) const {
  for (const std::string_view& keyword : keywords) {
    if (is(i, keyword.substr(0, keyword.find('.')))) return &keyword - keywords.begin();
  }
  return std::nullopt;
}

std::size_t Line::choice(std::size_t i, std::initializer_list<std::string_view> keywords) {
  if (const std::optional<std::size_t> found = among(i, keywords)) return *found;
  std::vector<std::string> choices;
  for (const std::string_view keyword : keywords) choices.push_back(spelt(keyword));
  if (needs(i + 1)) reject("unknown-choice", {{"text", quote(i)}, {"choices", choices}});
  return 0;
}

bool Line::needs(std::size_t count) {
  if (size() >= count) return true;
  reject("too-few.values", {{"form", Word{"inp.form." + lowerCase(nameOf(part()))}}});
  return false;
}

void Line::noteId(std::size_t i, std::string_view id) {
  if (isQuoted(i) || id.size() > kLongestId) replace(i, shortId(id));
}

Index Line::extend(IdTable& table) {
  noteId(0, words_[0]);
  return table.add(words_[0]);
}

bool Line::define(IdTable& table) {
  const Index before = table.size();
  if (words_[0].empty()) reject("missing.id");
  if (extend(table) == before) return true;
  reject("duplicate-id.inp", {{"id", quote(0)}});
  return false;
}

Index Line::find(std::size_t i, const IdTable& table) {
  const std::string_view id = (*this)[i];
  if (const Index exact = table.find(id); exact != kNone) {
    noteId(i, id);
    return exact;
  }
  const Index found = table.findInAnyCase(id);
  if (found == kNone) return kNone;
  replace(i, shortId(table[found]));
  warn("id-case", {{"text", quote(i)}, {"id", std::string(table[found])}});
  return found;
}

Index Line::reference(std::size_t i, const IdTable& table) {
  const Index found = find(i, table);
  if (found == kNone && needs(i + 1))
    reject(std::string("unknown-").append(table.noun()).append(".inp"), {{"id", quote(i)}});
  return found;
}

void Line::reject(std::string key, std::vector<Argument> arguments) {
  if (!faulty_) source_.reject(words_[0], {std::move(key), std::move(arguments)});
  faulty_ = true;
}

void Line::warn(std::string key, std::vector<Argument> arguments) {
  source_.warn(words_[0], {std::move(key), std::move(arguments)});
}

std::string Line::quote(std::size_t i) const {
  constexpr std::size_t kLongestQuoted = 80;
  return std::string((*this)[i].substr(0, kLongestQuoted));
}

void Line::replace(std::size_t i, std::string replacement) {
  std::string_view word = words_[i];
  if (isQuoted(i))
    word = {word.data() - 1, word.size() + (word.data()[word.size()] == '"' ? 2 : 1)};
  source_.repairs.push_back({word, std::move(replacement)});
}

void Line::insertBefore(std::size_t i, std::string text) {
  source_.repairs.push_back({words_[i].substr(0, 0), std::move(text)});
}

void Line::commentOut() {
  source_.repairs.push_back({std::string_view(start_, 1).substr(0, 0), ";"});
}

}  // namespace headwork::inp
