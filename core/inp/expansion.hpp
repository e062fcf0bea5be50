#pragma once

#include "inp/state.hpp"

namespace headwork::inp {

/// Spreads a solution from the skeleton over the whole network.
class Expansion {
 public:
  Expansion(const Model& model, const Skeleton& skeleton);

  void load(const Loading& loading);
  void fill(const Loading& loading, const Unknowns& now, const GradientMethod& method,
            State& state) const;

 private:
  void fillOutflows(const Loading& loading, const Unknowns& now, State& state) const;
  void dryUp(const Zones& zones, State& state) const;

  const Model& model_;
  const Skeleton& skeleton_;
  std::vector<double> branchLosses_;
  std::vector<Index> storeLinks_;
};

}  // namespace headwork::inp
