#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hydraulics/pipe.hpp"

namespace headwork {

struct CatalogueSize {
  double diameter;
  double cost;  ///< Of a metre.
};

/// A pipe of a branched network, with the node at its lower end.
struct Branch {
  std::string id{};
  std::string node{};
  std::optional<std::size_t> feeder{};  ///< The branch above it; else it starts at the source.
  Pipe pipe{};                          ///< Its diameter counts only if it exists.
  bool exists = false;
  double demand = 0;
  double leastHead = 0;  ///< That its node must have.
  bool traced = false;   ///< Keep its polygons, to show them.
};

/// Where only a loss is allowed, the source's head is that loss, and every node needs zero.
struct Sizing {
  Liquid liquid{};
  std::string source{};
  double sourceHead = 0;
  bool byLoss = true;
  std::vector<CatalogueSize> catalogue{};  ///< Widest first.
  std::vector<Branch> branches{};          ///< Each after its feeder.
  double leastVelocity = 0;
  std::optional<double> greatestVelocity{};
  bool wantsSplit = true;
  bool wantsWhole = true;
};

/// A pipe built wholly of one size.
struct SizeOption {
  double diameter;
  double loss;
  double cost;
};

/// For each metre of head that the narrower size loses more.
inline double savingBetween(const SizeOption& wider, const SizeOption& narrower) {
  return (wider.cost - narrower.cost) / (narrower.loss - wider.loss);
}

struct Segment {
  double diameter;
  double length;
  double loss;
  double cost;
};

struct Design {
  /// By branch, downstream and widest first.
  std::vector<std::vector<Segment>> segments{};
  std::vector<double> heads{};  ///< By branch: at its node.
  double cost = 0;

  /// Sets the heads and the cost from the segments.
  void addUp(const Sizing& sizing);
};

/// The polygons of one branch.
struct BranchTrace {
  std::size_t branch;
  std::vector<Point> below{};     ///< Of all that follows its node.
  std::vector<Point> combined{};  ///< With the pipe in series.
};

struct SizingSolution {
  /// A branch that no size suits, or whose node gets too little head from the widest pipes.
  struct Shortfall {
    std::size_t branch;
    std::optional<double> headNeeded;  ///< At the source.
  };

  std::vector<double> flows{};
  std::vector<std::vector<SizeOption>> options{};  ///< Within the velocity limits, widest first.
  std::vector<std::vector<SizeOption>> hulls{};    ///< Those on the pipe's convex polygon.
  std::optional<Shortfall> shortfall{};

  std::vector<BranchTrace> traces{};  ///< Each before its feeder's.
  std::vector<Point> polygon{};       ///< Of the whole network.
  Design split{};
  std::optional<Design> whole{};
  /// No design of whole pipes costs less. Equals its cost if it is optimal.
  double wholeBound = 0;

  /// Of the whole design over the split one.
  [[nodiscard]] double extraCost() const;
};

SizingSolution solve(const Sizing& sizing);

/// Sets `whole` and `wholeBound`, from a solution that has its split design.
void sizeWholePipes(const Sizing& sizing, SizingSolution& solution);

/// Heads that fall short by less than this are taken as met.
inline constexpr double kHeadSlack = 1e-9;

}  // namespace headwork
