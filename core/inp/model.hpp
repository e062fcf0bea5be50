#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "hydraulics/curve.hpp"
#include "inp/laws.hpp"
#include "inp/pump_law.hpp"

/// A water supply network as an EPANET file describes it, and its behaviour over time. All is in
/// SI.
namespace headwork::inp {

using Index = std::uint32_t;
using Seconds = std::int64_t;

inline constexpr Index kNone = static_cast<Index>(-1);
inline constexpr Seconds kHour = 3600;
inline constexpr Seconds kDay = 24 * kHour;

struct Node {
  std::string_view id{};
  double elevation = 0;  ///< For a reservoir, its head before any pattern.
};

struct Demand {
  Index node;
  Index pattern;
  double base;
};

/// Lets out coefficient·(pressure head)^exponent.
struct Emitter {
  Index node;
  double coefficient;
};

struct Tank {
  double initialHead;
  double leastHead;
  double greatestHead;
  Curve volumeAtHead;
  Curve headAtVolume;
  bool overflows;
};

/// A node whose head is known at each moment: a tank, or else a reservoir.
struct Store {
  std::optional<Tank> tank{};
  Index pattern = kNone;
};

enum class LinkKind : std::uint8_t {
  pipe,
  checkValve,
  pump,
  reducing,
  sustaining,
  breaker,
  flowControl,
  throttle,
  positional,
  general,
};

constexpr bool isValve(LinkKind kind) { return kind > LinkKind::pump; }

/// "Active" is a valve that works to its setting.
enum class Status : std::uint8_t { closed, open, active };

/// What a link is told to do. A pump's setting is its relative speed, and a valve's a pressure
/// head, a flow, a loss coefficient or a percentage.
struct Command {
  Status status = Status::open;
  double setting = 0;

  bool operator==(const Command&) const = default;
};

struct Link {
  std::string_view id{};
  Index from = 0;
  Index to = 0;
  LinkKind kind = LinkKind::pipe;
  Index detail = kNone;  ///< Among `pumps` for a pump, and among `valveCurves` for a valve.
  double length = 0;
  double diameter = 0;
  double roughness = 0;  ///< The formula's own number: C, k in m, or n.
  double lossCoefficient = 0;
  Command initial{};
};

struct Pump {
  Index link;
  PumpLaw law;
  Index speedPattern = kNone;
};

struct Control {
  enum class Trigger { below, above, elapsed, clock };
  Index link = 0;
  Command command{};
  Trigger trigger = Trigger::elapsed;
  Index node = kNone;
  double head = 0;
  Seconds time = 0;
};

struct Premise {
  enum class Subject {
    head,
    pressure,
    demand,
    fillTime,
    drainTime,
    flow,
    status,
    setting,
    systemDemand,
    elapsed,
    clock,
  };
  enum class Relation { equal, unequal, below, atMost, above, atLeast };

  bool isAlternative = false;  ///< Joined to the one before by "or", which binds before "and".
  Subject subject = Subject::elapsed;
  Index element = kNone;
  Relation relation = Relation::equal;
  double value = 0;
  double tolerance = 0;
};

struct Action {
  Index link;
  Command command;
  bool isSetting;  ///< Given as a setting rather than as a status.
};

struct Rule {
  std::vector<Premise> premises{};
  std::vector<Action> then{};
  std::vector<Action> otherwise{};
  double priority = 0;
};

struct Times {
  Seconds duration = 0;
  Seconds hydraulicStep = kHour;
  Seconds patternStep = kHour;
  Seconds patternStart = 0;
  Seconds reportStep = kHour;
  Seconds ruleStep = 0;
  Seconds startClock = 0;
};

/// Wagner's law: none of a demand is met at the least pressure head, and all at the required one.
struct PressureDependence {
  double least = 0;
  double required = 0;
  double exponent = 0.5;
};

struct Model {
  std::vector<Node> nodes{};  ///< The junctions, and then one for each store.
  std::vector<Store> stores{};
  std::vector<Link> links{};
  std::vector<Pump> pumps{};
  std::vector<Curve> valveCurves{};
  std::vector<Demand> demands{};
  std::vector<Emitter> emitters{};
  std::vector<std::vector<double>> patterns{};
  std::vector<Control> controls{};
  std::vector<Rule> rules{};
  Times times{};

  Formula formula = Formula::hazenWilliams;
  double viscosity = kWaterViscosity;
  double emitterExponent = 0.5;
  bool emittersDrawIn = true;
  std::optional<PressureDependence> pressureDependence{};

  [[nodiscard]] Index junctionCount() const {
    return static_cast<Index>(nodes.size() - stores.size());
  }
  [[nodiscard]] bool isJunction(Index node) const { return node < junctionCount(); }
  [[nodiscard]] const Tank* tankAt(Index node) const {
    if (isJunction(node)) return nullptr;
    const std::optional<Tank>& tank = stores[node - junctionCount()].tank;
    return tank ? &*tank : nullptr;
  }
  [[nodiscard]] Seconds patternPeriod(Seconds time) const {
    return (time + times.patternStart) / times.patternStep;
  }
  [[nodiscard]] double multiplier(Index pattern, Seconds time) const {
    if (pattern == kNone) return 1;
    const std::vector<double>& factors = patterns[pattern];
    return factors[static_cast<std::size_t>(patternPeriod(time)) % factors.size()];
  }
  [[nodiscard]] Resistance resistanceOf(const Link& link) const {
    return {formula, viscosity, link.length, link.diameter, link.roughness, link.lossCoefficient};
  }
};

}  // namespace headwork::inp
