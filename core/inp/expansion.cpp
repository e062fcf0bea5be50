#include "inp/expansion.hpp"

#include <algorithm>
#include <limits>

namespace headwork::inp {

Expansion::Expansion(const Model& model, const Skeleton& skeleton)
    : model_(model),
      skeleton_(skeleton),
      branchLosses_(skeleton.legs.size() - skeleton.chainStarts.back()) {
  for (Index j = 0; j < model.links.size(); ++j) {
    if (!model.isJunction(std::max(model.links[j].from, model.links[j].to)))
      storeLinks_.push_back(j);
  }
}

void Expansion::load(const Loading& loading) {
  const Resistance* const resistances = skeleton_.resistances.data() + skeleton_.chainStarts.back();
  const double* const flows = loading.legFlows.data() + skeleton_.chainStarts.back();
  withFormula(model_.formula, [&]<Formula formula>() {
    for (std::size_t k = 0; k < branchLosses_.size(); ++k)
      branchLosses_[k] = resistances[k].loss<formula>(flows[k]).value;
  });
}

void Expansion::fill(const Loading& loading, const Unknowns& now, const GradientMethod& method,
                     State& state) const {
  state.heads.resize(model_.nodes.size(), std::numeric_limits<double>::quiet_NaN());
  state.flows.resize(model_.links.size());
  double* const heads = state.heads.data();
  double* const flows = state.flows.data();
  const Skeleton::Leg* const legs = skeleton_.legs.data();
  const double* const legFlows = loading.legFlows.data();
  const double* const legLosses = method.legLosses().data();

  for (Index hub = 0; hub < now.heads.size(); ++hub) heads[skeleton_.hubs[hub]] = now.heads[hub];
  Index k = 0;
  for (Index chain = 0; chain < skeleton_.chainCount(); ++chain) {
    for (const Index last = skeleton_.chainStarts[chain + 1] - 1; k <= last; ++k) {
      flows[legs[k].link] = legs[k].sign * (now.flows[chain] + legFlows[k]);
      if (k < last) heads[legs[k].end] = heads[legs[k].start] - legLosses[k];
    }
  }
  for (const double loss : branchLosses_) {
    flows[legs[k].link] = legs[k].sign * legFlows[k];
    heads[legs[k].end] = heads[legs[k].start] - loss;
    ++k;
  }
  for (Index d = 0; d < now.devices.size(); ++d)
    flows[skeleton_.deviceLinks[d]] = now.flows[skeleton_.chainCount() + d];
  dryUp(method.zones(), state);
  fillOutflows(loading, now, state);
}

void Expansion::dryUp(const Zones& zones, State& state) const {
  state.cutOff = skeleton_.islands;
  if (zones.allSupplied()) return;
  std::vector<char> isDry(model_.nodes.size());
  for (Index hub = 0; hub < skeleton_.firstStoreHub; ++hub)
    isDry[skeleton_.hubs[hub]] = static_cast<char>(!zones.isSupplied(hub));
  for (const Skeleton::Leg& leg : skeleton_.legs) {
    if (isDry[leg.start] == 0) continue;
    isDry[leg.end] = 1;
    state.flows[leg.link] = 0;
  }
  for (const Index link : skeleton_.deviceLinks) {
    if (isDry[model_.links[link].from] != 0) state.flows[link] = 0;
  }
  for (const Index node : skeleton_.islands) isDry[node] = 1;
  state.cutOff.clear();
  for (Index node = 0; node < isDry.size(); ++node) {
    if (isDry[node] != 0) state.cutOff.push_back(node);
  }
}

void Expansion::fillOutflows(const Loading& loading, const Unknowns& now, State& state) const {
  state.systemDemand = loading.systemDemand;
  state.outflows = loading.demands;
  for (const Outlet& outlet : now.outlets)
    state.outflows[skeleton_.hubs[outlet.hub]] +=
        outlet.flow - (outlet.isEmitter ? 0 : outlet.most);
  for (const Index node : state.cutOff) state.outflows[node] = 0;
  for (const Index j : storeLinks_) {
    const Link& link = model_.links[j];
    if (!model_.isJunction(link.from)) state.outflows[link.from] -= state.flows[j];
    if (!model_.isJunction(link.to)) state.outflows[link.to] += state.flows[j];
  }
}

}  // namespace headwork::inp
