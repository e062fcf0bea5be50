// [RULES].

#include <array>
#include "problem/inp/sections/reading.hpp"

namespace headwork::inp {
namespace {

using Subject = Premise::Subject;

class RuleReader {
 public:
  explicit RuleReader(FileReading& reading)
      : reading_(reading), model_(reading.model), line_(reading.lines({Part::rules})) {}

  void read() {
    while (line_.next()) {
      const auto keyword = static_cast<Keyword>(
          line_.choice(0, {"RULE", "IF", "AND", "OR", "THEN", "ELSE", "PRIORITY", "DISABLED"}));
      if (line_.isFaulty()) continue;
      if (keyword == Keyword::rule) {
        finishRule();
        heading_ = line_[0];
        stage_ = keyword;
      } else if (mayFollow(keyword)) {
        readClause(keyword);
      } else {
        line_.reject("rule-order", {{"text", line_.quote(0)}});
        faulty_ = true;
      }
    }
    finishRule();
  }

 private:
  enum class Keyword { rule, condition, also, alternative, then, otherwise, priority, disabled };

  [[nodiscard]] bool mayFollow(Keyword keyword) const {
    if (heading_.empty()) return false;
    if (keyword == Keyword::condition) return stage_ == Keyword::rule;
    if (keyword == Keyword::also) return stage_ != Keyword::rule && stage_ < Keyword::priority;
    if (keyword <= Keyword::then) return stage_ == Keyword::condition;
    return stage_ >= Keyword::then && stage_ < keyword;
  }

  void readClause(Keyword keyword) {
    if (keyword != Keyword::also && keyword != Keyword::alternative) stage_ = keyword;
    if (stage_ == Keyword::condition) readPremise(keyword == Keyword::alternative);
    if (stage_ == Keyword::then) readAction(rule_.then);
    if (stage_ == Keyword::otherwise) readAction(rule_.otherwise);
    if (stage_ == Keyword::priority) rule_.priority = line_.number(1, "priority");
  }

  void finishRule() {
    if (heading_.empty()) return;
    if (stage_ < Keyword::then && !faulty_) reading_.source.reject(heading_, {"missing.then"});
    if (stage_ != Keyword::disabled) model_.rules.push_back(std::move(rule_));
    rule_ = {};
    faulty_ = false;
  }

  void readPremise(bool isAlternative) {
    constexpr std::size_t kFirstLink = 4;
    constexpr std::size_t kSystem = 8;
    const std::size_t object = line_.choice(
        1, {"NODE", "JUNC.TION", "RESER.VOIR", "TANK", "LINK", "PIPE", "PUMP", "VALVE", "SYST.EM"});
    Premise premise{isAlternative};
    if (object == kSystem) {
      premise.subject =
          std::array{Subject::systemDemand, Subject::elapsed,
                     Subject::clock}[line_.choice(2, {"DEMA.ND", "TIME", "CLOCKTIME"})];
    } else if (object >= kFirstLink) {
      premise.element = line_.reference(2, reading_.links);
      premise.subject =
          std::array{Subject::flow, Subject::status,
                     Subject::setting}[line_.choice(3, {"FLOW", "STATUS", "SETT.ING"})];
    } else {
      premise.element = line_.reference(2, reading_.nodes);
      premise.subject =
          std::array{Subject::head,   Subject::head,     Subject::pressure, Subject::pressure,
                     Subject::demand, Subject::fillTime, Subject::drainTime}[line_.choice(
              3, {"HEAD", "GRADE", "PRES.SURE", "LEVEL", "DEMA.ND", "FILL.TIME", "DRAI.NTIME"})];
    }
    const std::size_t at = object == kSystem ? 3 : 4;
    using Relation = Premise::Relation;
    premise.relation =
        std::array{Relation::unequal, Relation::atMost, Relation::atLeast, Relation::equal,
                   Relation::below,   Relation::above,  Relation::equal,   Relation::unequal,
                   Relation::below,   Relation::above}[line_.choice(
            at, {"<>", "<=", ">=", "=", "<", ">", "IS", "NOT", "BELOW", "ABOVE"})];
    if (!line_.isFaulty()) readValue(premise, at + 1);
    rule_.premises.push_back(premise);
  }

  void readValue(Premise& premise, std::size_t at) {
    if (premise.subject == Subject::status) {
      premise.value = static_cast<double>(line_.choice(at, {"CLOSED", "OPEN", "ACTIVE"}));
    } else if (premise.subject == Subject::elapsed || premise.subject == Subject::clock) {
      premise.value = static_cast<double>(line_.time(at));
    } else {
      constexpr double kMargin = 1e-3;
      const double unit = unitOf(premise);
      const bool inHours =
          premise.subject == Subject::fillTime || premise.subject == Subject::drainTime;
      premise.value = line_.number(at, "value") * (inHours ? kHour : unit);
      premise.tolerance = kMargin * unit;
    }
  }

  [[nodiscard]] double unitOf(const Premise& premise) const {
    const FileUnits& units = reading_.units;
    switch (premise.subject) {
      case Subject::head:
        return units.length.factor;
      case Subject::pressure:
        return line_.is(3, "LEVEL") ? units.length.factor : units.pressure.factor;
      case Subject::setting:
        return units.settingOf(model_.links[premise.element].kind);
      case Subject::demand:
      case Subject::flow:
      case Subject::systemDemand:
        return units.modelFlow;
      default:
        return 1;
    }
  }

  void readAction(std::vector<Action>& actions) {
    if (!line_.needs(6)) return;
    const Index link = line_.reference(2, reading_.links);
    line_.choice(3, {"STATUS", "SETT.ING"});
    if (link == kNone) return;
    const Command command = reading_.commandAt(line_, 5, model_.links[link]);
    // "STATUS IS ACTIVE" is allowed, and does nothing.
    if (!line_.is(5, "ACTIVE")) actions.push_back({link, command, line_.isNumber(5)});
  }

  FileReading& reading_;
  Model& model_;
  Line line_;
  Rule rule_;
  std::string_view heading_;
  Keyword stage_ = Keyword::rule;
  bool faulty_ = false;
};

}  // namespace

void readRules(FileReading& reading) { RuleReader(reading).read(); }

}  // namespace headwork::inp
