#include <array>
#include "problem/parts.hpp"

namespace headwork {
namespace {

struct FrictionKey {
  std::string_view key;
  FrictionLaw law;
  Rule rule;
};

constexpr auto kFrictionKeys = std::to_array<FrictionKey>({
    {"frictionFactor", FrictionLaw::constant, rules::kFrictionFactor},
    {"roughness", FrictionLaw::colebrook, rules::kRoughness},
    {"hazenWilliams", FrictionLaw::hazenWilliams, rules::kHazenWilliams},
    {"manning", FrictionLaw::manning, rules::kManning},
});

const FrictionKey& entryOf(FrictionLaw law) {
  for (const FrictionKey& entry : kFrictionKeys) {
    if (entry.law == law) return entry;
  }
  return kFrictionKeys[0];
}

}  // namespace

std::string_view frictionKeyOf(FrictionLaw law) { return entryOf(law).key; }
const Rule& frictionRuleOf(FrictionLaw law) { return entryOf(law).rule; }

void readFrictionLaw(const Field& owner, Pipe& pipe) {
  std::optional<Field> chosen;
  if (owner["blasius"].flag()) {
    chosen = owner["blasius"];
    pipe.law = FrictionLaw::blasius;
  }
  for (const auto& [key, law, rule] : kFrictionKeys) {
    const Field field = owner[key];
    if (!field.given()) continue;
    if (chosen) givenOneOf(*chosen, field);
    chosen = field;
    pipe.law = law;
    pipe.friction = field.required(rule);
  }
  if (!chosen && pipe.length > 0) owner["frictionFactor"].reject("missing.friction");
  if (pipe.law == FrictionLaw::colebrook && pipe.friction > pipe.diameter / 2) {
    chosen->refuse("too-rough", {{"diameter", Quantity{pipe.diameter, Measure::diameter}}});
  }
}

void readFriction(const Field& owner, Pipe& pipe) {
  readFrictionLaw(owner, pipe);
  pipe.lossCoefficient = owner["lossCoefficient"].orElse(rules::kLossCoefficient, 0);
}

Conduit readConduit(const Field& owner) {
  Conduit conduit;
  const Field resistance = owner["resistance"];
  std::optional<Field> pipeField;
  for (const std::string_view key : kPipeKeys) {
    if (const Field field = owner[key]; field.given() && !pipeField) pipeField = field;
  }
  if (pipeField) {
    givenOneOf(*pipeField, resistance);
    conduit.pipe = {owner["length"].required(rules::kLength),
                    owner["diameter"].required(rules::kDiameter)};
    readFriction(owner, *conduit.pipe);
  } else {
    conduit.resistance = resistance.orElse(rules::kResistance, 0);
  }
  conduit.throttle = owner["throttle"].orElse(rules::kResistance, 0);
  return conduit;
}

}  // namespace headwork
