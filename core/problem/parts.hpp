#pragma once

#include <array>

#include "hydraulics/fit.hpp"
#include "hydraulics/pipe.hpp"
#include "problem/json/field.hpp"
#include "pumps/pump.hpp"
#include "pumps/suction.hpp"

// Readers for the parts that several kinds of document share.

namespace headwork {

inline constexpr auto kPipeKeys =
    std::to_array<std::string_view>({"length", "diameter", "frictionFactor", "roughness",
                                     "hazenWilliams", "manning", "blasius", "lossCoefficient"});

/// Reads "liquid" and "gravity". Must come first, as they turn pressures into heads.
Liquid readLiquid(const Field& document);

/// Reads the pressure on the liquid that a pump draws.
SuctionTank readSuctionTank(const Field& document, const Liquid& liquid);

/// The key and the rule of a law's own number. Blasius's law has none.
std::string_view frictionKeyOf(FrictionLaw law);
const Rule& frictionRuleOf(FrictionLaw law);

/// Reads the friction law of a pipe whose size is set.
void readFrictionLaw(const Field& owner, Pipe& pipe);

/// Reads the friction law and the minor losses of a pipe whose size is set.
void readFriction(const Field& owner, Pipe& pipe);

/// Reads a resistance or a pipe, and a throttle.
Conduit readConduit(const Field& owner);

/// Reads a curve of heads, or of efficiencies, from a formula or from points.
FittedCurve readCurve(const Field& curve, Measure measure);

/// Reads a pump's curve, number, speed and trim.
Pump readPump(const Field& field);

/// Refuses `second` if both are given. True if either is.
inline bool givenOneOf(const Field& first, const Field& second) {
  if (first.given() && second.given()) second.reject("conflict", {{"other", first.path()}});
  return first.given() || second.given();
}

}  // namespace headwork
