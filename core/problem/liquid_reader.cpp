#include "hydraulics/water.hpp"
#include "problem/parts.hpp"

namespace headwork {

Liquid readLiquid(const Field& document) {
  Liquid liquid;
  const Field field = document["liquid"];
  liquid.gravity = document["gravity"].orElse(rules::kGravity, liquid.gravity);
  Input::Source source = Input::Source::assumed;
  if (const std::optional<double> temperature =
          field["temperature"].optional(rules::kWaterTemperature)) {
    source = Input::Source::fromTemperature;
    liquid.density = waterDensity(*temperature);
    liquid.viscosity = waterViscosity(*temperature, liquid.density) / liquid.density;
    liquid.vapourPressure = waterVapourPressure(*temperature);
  }
  liquid.density = field["density"].orElse(rules::kDensity, liquid.density, source);
  document.reading().notation.medium = {liquid.density, liquid.gravity};
  liquid.viscosity = field["viscosity"].orElse(rules::kViscosity, liquid.viscosity, source);
  liquid.vapourPressure =
      field["vapourPressure"].orElse(rules::kVapourPressure, liquid.vapourPressure, source);
  return liquid;
}

SuctionTank readSuctionTank(const Field& document, const Liquid& liquid) {
  const Field air = document["atmosphericPressure"];
  const Field altitude = document["altitude"];
  const Field gauge = document["tankPressure"];
  const Field absolute = document["tankAbsolutePressure"];
  givenOneOf(air, altitude);
  givenOneOf(gauge, absolute);
  SuctionTank tank;
  if (altitude.given()) tank.altitude = altitude.required(rules::kAltitude);
  tank.airPressure = tank.altitude ? airPressureAt(*tank.altitude)
                                   : air.orElse(rules::kAbsolutePressure, kSeaLevelPressure);
  if (gauge.given()) tank.gaugePressure = gauge.required(rules::kGaugePressure);
  if (absolute.given()) tank.absolutePressure = absolute.required(rules::kAbsolutePressure);
  if (document.reading().malformed) return tank;

  // Water at 100 °C has a vapour pressure a thousandth above one atmosphere.
  constexpr double kOnTheBoil = 1.002;
  if (tank.pressure() < 0) {
    gauge.refuse("below-vacuum", {{"air", Quantity{tank.airPressure, Measure::pressure}}});
  } else if (liquid.vapourPressure > kOnTheBoil * tank.pressure()) {
    const Field field = document["liquid"];
    const bool byTemperature = field["temperature"].given() && !field["vapourPressure"].given();
    field[byTemperature ? "temperature" : "vapourPressure"].refuse(
        "boils", {{"vapour", Quantity{liquid.vapourPressure, Measure::pressure}},
                  {"surface", Quantity{tank.pressure(), Measure::pressure}}});
  }
  return tank;
}

}  // namespace headwork
