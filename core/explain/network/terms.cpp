#include "explain/network/terms.hpp"

#include "explain/curve_steps.hpp"
#include "explain/pipe_steps.hpp"

namespace headwork {

Expr NetworkTerms::flow(std::size_t j) const {
  return {{"Q", network_.links[j].id}, flowOf(solution_.flows[j])};
}

Expr NetworkTerms::head(std::size_t i) const {
  return {{"H", network_.nodes[i].id}, headOf(solution_.heads[i])};
}

std::optional<Expr> NetworkTerms::resistanceOf(std::size_t j) const {
  const Link& link = network_.links[j];
  const std::optional<double> constant = link.conduit.constantResistance(network_.liquid);
  if (!constant) return std::nullopt;
  return Expr({"R", link.id}, {*constant, Measure::resistance});
}

Expr NetworkTerms::writeLoss(std::size_t j, const Expr& q, Step& step) const {
  const Link& link = network_.links[j];
  const Conduit& conduit = link.conduit;
  if (link.pump)
    return -step.define({"ΔH", link.id}, Measure::head,
                        withNumbers(link.pump->pieceAt(q.value()), Measure::head, q));
  if (const std::optional<Expr> r = resistanceOf(j)) return *r * signedSquare(q);
  if (q.value() == 0) return 0;
  Expr formula = conduit.pipe
                     ? PipeTerms(*conduit.pipe, network_.liquid, link.id).writeLoss(q, step)
                     : Expr({"R", link.id}, number(conduit.resistance)) * q *
                           pow(abs(q), conduit.exponent - 1);
  if (conduit.throttle != 0)
    formula = formula + Expr({}, {conduit.throttle, Measure::resistance}) * signedSquare(q);
  Expr loss({"Δh", link.id}, headOf(link.loss(network_.liquid, q.value()).value));
  step.equations.push_back({loss, formula});
  return loss;
}

void NetworkTerms::writeHead(std::size_t node, std::size_t j, Step& step) const {
  const Link& link = network_.links[j];
  const Expr loss = writeLoss(j, flow(j), step);
  step.equations.push_back(
      {head(node), link.to == node ? head(link.from) - loss : head(link.to) + loss});
}

}  // namespace headwork
