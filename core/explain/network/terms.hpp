#pragma once

#include "explain/report.hpp"
#include "network/study.hpp"

namespace headwork {

/// The symbols of a solved network, and the lines of working that several steps share.
class NetworkTerms {
 public:
  NetworkTerms(const Network& network, const StudySolution& solution)
      : network_(network), solution_(solution) {}

  [[nodiscard]] Expr flow(std::size_t j) const;
  [[nodiscard]] Expr head(std::size_t i) const;
  [[nodiscard]] std::optional<Expr> resistanceOf(std::size_t j) const;
  /// Writes what it takes to find the loss of link `j` at the flow `q`, and returns that loss.
  [[nodiscard]] Expr writeLoss(std::size_t j, const Expr& q, Step& step) const;
  /// The head at `node`, from that at the other end of link `j`.
  void writeHead(std::size_t node, std::size_t j, Step& step) const;

 private:
  const Network& network_;
  const StudySolution& solution_;
};

}  // namespace headwork
