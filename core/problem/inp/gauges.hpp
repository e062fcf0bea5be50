#pragma once

#include "explain/inp/explainer.hpp"
#include "problem/inp/file.hpp"

namespace headwork::inp {

inline Scales scalesOf(const File& file) {
  return {file.units.trueFlow(1), file.units.pascalsPerMetre};
}

/// The first four are by node, and the others by link.
enum class Gauge { head, pressure, level, outflow, flow, velocity, loss, status };

/// Puts one result of every node or link into `values`: in SI with pressures as heads, or else in
/// the file's units. NaN stands where there is no such result.
void readGauge(const File& file, const Simulation& run, Gauge gauge, bool inFileUnits,
               std::vector<double>& values);

}  // namespace headwork::inp
