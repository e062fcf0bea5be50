#include "problem/inp/gauges.hpp"

#include <limits>

namespace headwork::inp {
namespace {

constexpr double kNoReading = std::numeric_limits<double>::quiet_NaN();

void readHeads(const State& state, std::vector<double>& values) {
  values = state.heads;
  for (const Index node : state.cutOff) values[node] = kNoReading;
}

void readLevels(const Model& model, const State& state, std::vector<double>& values) {
  values.assign(model.nodes.size(), kNoReading);
  for (Index node = model.junctionCount(); node < values.size(); ++node) {
    if (model.tankAt(node) != nullptr)
      values[node] = clearDifference(state.heads[node], model.nodes[node].elevation);
  }
}

void readLinkGauge(const File& file, const Simulation& run, Gauge gauge,
                   std::vector<double>& values) {
  std::vector<double> heads;
  if (gauge == Gauge::loss) readHeads(run.state(), heads);
  values.clear();
  for (const Link& link : file.model.links) {
    const auto j = static_cast<Index>(values.size());
    if (gauge == Gauge::loss) {
      values.push_back(heads[link.from] - heads[link.to]);
    } else if (gauge == Gauge::status) {
      values.push_back(static_cast<double>(run.statusOf(j)));
    } else {
      const double flow = file.units.trueFlow(run.state().flows[j]);
      values.push_back(link.kind == LinkKind::pump ? kNoReading : flow / areaOf(link.diameter));
    }
  }
}

const Unit& unitOf(const FileUnits& units, Gauge gauge) {
  if (gauge == Gauge::outflow || gauge == Gauge::flow) return units.flow;
  if (gauge == Gauge::velocity) return units.velocity;
  return gauge == Gauge::pressure ? units.pressure : units.length;
}

}  // namespace

void readGauge(const File& file, const Simulation& run, Gauge gauge, bool inFileUnits,
               std::vector<double>& values) {
  const State& state = run.state();
  double scale = inFileUnits && gauge != Gauge::status ? 1 / unitOf(file.units, gauge).factor : 1;
  if (gauge == Gauge::head || gauge == Gauge::pressure) {
    readHeads(state, values);
    for (Index node = 0; gauge == Gauge::pressure && node < values.size(); ++node) {
      const bool isReservoir = !file.model.isJunction(node) && file.model.tankAt(node) == nullptr;
      values[node] = isReservoir ? 0 : values[node] - file.model.nodes[node].elevation;
    }
  } else if (gauge == Gauge::level) {
    readLevels(file.model, state, values);
  } else if (gauge == Gauge::outflow || gauge == Gauge::flow) {
    values = gauge == Gauge::flow ? state.flows : state.outflows;
    scale = file.units.trueFlow(scale);
  } else {
    readLinkGauge(file, run, gauge, values);
  }
  if (scale == 1) return;
  // Adding zero turns −0 into 0.
  for (double& value : values) value = value * scale + 0.0;
}

}  // namespace headwork::inp
