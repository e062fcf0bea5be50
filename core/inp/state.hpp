#pragma once

#include <algorithm>
#include "inp/balance.hpp"

namespace headwork::inp {

/// The whole network at one moment.
struct State {
  Seconds time = 0;
  /// By node. A node that is cut off has the head that its neighbours lend it, or NaN on an island.
  std::vector<double> heads{};
  std::vector<double> outflows{};  ///< By node: negative where a store supplies the network.
  std::vector<double> flows{};     ///< By link.
  std::vector<Index> cutOff{};     ///< The nodes that no water can reach, in order.
  double systemDemand = 0;
  BalanceSummary balance{};

  [[nodiscard]] bool isCutOff(Index node) const {
    return std::binary_search(cutOff.begin(), cutOff.end(), node);
  }
};

}  // namespace headwork::inp
