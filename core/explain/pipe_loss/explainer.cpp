#include "explain/pipe_loss/explainer.hpp"
#include "explain/pipe_steps.hpp"

namespace headwork {
namespace {

using Unknown = PipeProblem::Unknown;

class PipeExplainer {
 public:
  PipeExplainer(const PipeProblem& problem, const PipeSolution& solution)
      : problem_(problem),
        pipe_(solution.pipe),
        state_(solution.state),
        regime_(regimeAt(state_.reynolds)),
        t_(pipe_, problem.liquid, ""),
        liquid_(problem.liquid),
        flow_({"Q"}, flowOf(solution.flow)),
        loss_({"Δh"}, headOf(state_.loss.value)),
        resistance_({"R"}, {solution.resistance(), Measure::resistance}) {}

  Section write() {
    if (!problem_.fittings.empty()) writeFittings();
    if (problem_.unknown != Unknown::loss) writeUnknown();
    writeLoss();
    const Expr pressure({"Δp"}, {problem_.liquid.pressureOf(state_.loss.value), Measure::pressure});
    steps_.push_back(
        {{"step.pressureDrop"}, {{pressure, liquid_.density * liquid_.gravity * loss_}}});
    const bool constant = Conduit{0, pipe_}.constantResistance(problem_.liquid).has_value();
    steps_.push_back({{constant ? "step.pipeResistance" : "step.pipeResistance.varies"},
                      {{resistance_, loss_ / squared(flow_)}}});
    return {{"section.pipe"}, std::move(steps_)};
  }

 private:
  [[nodiscard]] Word law() const { return lawAt(pipe_, problem_.liquid, flow_.value()); }

  void writeFittings() {
    Table table{
        {{Word{"column.fitting"}}, {Word{"column.count"}}, {Word{"column.each"}, Symbol{"ζ"}}}};
    Expr sum = 0;
    for (const auto& [kind, count] : problem_.fittings) {
      table.rows.push_back(
          {Word{"name." + std::string(kind.name)}, number(count), number(kind.lossCoefficient)});
      sum = sum + count * Expr({}, number(kind.lossCoefficient));
    }
    const double other = pipe_.lossCoefficient - sum.value();
    if (other > 1e-12 * pipe_.lossCoefficient) sum = sum + Expr({}, number(other));
    steps_.push_back({{"step.fittings"}, {{t_.lossCoefficient, sum}}, std::move(table)});
  }

  /// With minor losses, only a constant resistance leaves a closed form.
  [[nodiscard]] std::optional<Expr> flowFormula() const {
    const Expr& g = liquid_.gravity;
    if (pipe_.law == FrictionLaw::constant || pipe_.law == FrictionLaw::manning)
      return sqrt(loss_ / t_.resistance());
    if (!isZero(t_.lossCoefficient)) return std::nullopt;
    if (pipe_.law == FrictionLaw::hazenWilliams) {
      return t_.friction * pow(loss_ * pow(t_.diameter, kHazenWilliamsDiameterPower) /
                                   (kHazenWilliamsFactor * t_.length),
                               Expr(1) / kHazenWilliamsFlowPower);
    }
    if (regime_ == Regime::laminar)
      return pi() * g * pow(t_.diameter, 4) * loss_ / (128 * liquid_.viscosity * t_.length);
    if (regime_ != Regime::turbulent || pipe_.law != FrictionLaw::colebrook) return std::nullopt;
    // Darcy-Weisbach gives v·√λ without λ, and that is all that Colebrook's equation needs.
    const Expr root = sqrt(2 * g * t_.diameter * loss_ / t_.length);
    return -(pi() * squared(t_.diameter) / 2) * root *
           log10(t_.friction / (3.7 * t_.diameter) +
                 2.51 * liquid_.viscosity / (t_.diameter * root));
  }

  [[nodiscard]] std::optional<Expr> diameterFormula() const {
    if (!isZero(t_.lossCoefficient)) return std::nullopt;
    if (pipe_.law == FrictionLaw::constant) return t_.diameterFor(loss_ / squared(flow_));
    if (pipe_.law == FrictionLaw::hazenWilliams) {
      return pow(kHazenWilliamsFactor * t_.length / loss_ *
                     pow(flow_ / t_.friction, kHazenWilliamsFlowPower),
                 Expr(1) / kHazenWilliamsDiameterPower);
    }
    if (pipe_.law == FrictionLaw::manning) {
      return pow(pow(4, Expr(10) / 3) * squared(t_.friction * flow_ / pi()) * (t_.length / loss_),
                 Expr(3) / 16);
    }
    if (regime_ != Regime::laminar) return std::nullopt;
    return pow(128 * liquid_.viscosity * t_.length * flow_ / (pi() * liquid_.gravity * loss_),
               Expr(1) / 4);
  }

  void writeUnknown() {
    const bool forFlow = problem_.unknown == Unknown::flow;
    const std::optional<Expr> formula = forFlow ? flowFormula() : diameterFormula();
    steps_.push_back({{formula ? "step.pipeUnknown" : "step.pipeUnknown.numerical",
                       {{"name", Path{forFlow ? "flow" : "diameter"}}, {"loss", loss_.quantity()}}},
                      {{forFlow ? flow_ : t_.diameter, formula}}});
  }

  void writeLoss() {
    const Expr v({"v"}, {state_.velocity, Measure::velocity});
    const Expr reynolds({"Re"}, number(state_.reynolds));
    steps_.push_back({{"step.velocity"}, {{v, 4 * flow_ / (pi() * squared(t_.diameter))}}});
    steps_.push_back({{std::string("step.regime.") + nameOf(regime_)},
                      {{reynolds, v * t_.diameter / liquid_.viscosity}}});

    const Expr velocityHead = squared(v) / (2 * liquid_.gravity);
    const bool minor = !isZero(t_.lossCoefficient);
    Step step{{"step.friction", {{"law", law()}}}};
    Expr factor = t_.friction;
    if (pipe_.usesReynolds())
      factor = t_.writeFrictionFactor(reynolds, state_.frictionFactor, step);
    const bool darcy = pipe_.usesReynolds() || pipe_.law == FrictionLaw::constant;
    const Expr friction = minor ? Expr({"h", "f"}, headOf(state_.frictionLoss)) : loss_;
    step.equations.push_back({friction, darcy ? factor * (t_.length / t_.diameter) * velocityHead
                                              : t_.empiricalLoss(flow_)});
    steps_.push_back(std::move(step));
    if (minor) {
      const Expr fittings({"h", "m"}, headOf(state_.minorLoss));
      steps_.push_back(
          {{"step.minorLoss"},
           {{fittings, t_.lossCoefficient * velocityHead}, {loss_, friction + fittings}}});
    }
    steps_.back().checks = problem_.unknown != Unknown::loss;
  }

  const PipeProblem& problem_;
  const Pipe& pipe_;
  const PipeFlow& state_;
  Regime regime_;
  PipeTerms t_;
  LiquidTerms liquid_;
  Expr flow_;
  Expr loss_;
  Expr resistance_;
  std::vector<Step> steps_;
};

}  // namespace

const char* nameOf(Regime regime) {
  if (regime == Regime::laminar) return "laminar";
  return regime == Regime::transitional ? "transitional" : "turbulent";
}

Report explain(const PipeProblem& problem, const PipeSolution& solution, const Brief& brief) {
  const char* unknown = problem.unknown == Unknown::flow ? "flow" : "diameter";
  Report report{.answers = {{problem.unknown == Unknown::loss ? "loss" : unknown},
                            {"velocity"},
                            {"reynolds"},
                            {"resistance"}},
                .plots = plotsOf(problem, solution)};
  if (!brief.steps) return report;
  report.sections = {PipeExplainer(problem, solution).write()};
  report.reliesOn = {{"gravity"}, {"liquid/density"}, {"liquid/viscosity"}};
  if (problem.fittings.empty()) report.reliesOn.push_back({"lossCoefficient"});
  return report;
}

}  // namespace headwork
