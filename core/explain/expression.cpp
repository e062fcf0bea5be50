#include "explain/expression.hpp"

#include <cmath>
#include <numbers>

namespace headwork {
namespace {

using Kind = Expr::Kind;

bool isConstant(const Expr& a, double value) {
  return a.kind() == Kind::constant && a.quantity().value == value;
}

}  // namespace

Expr::Expr(double constant) : Expr({}, {constant}, Kind::constant) {}

Expr::Expr(Symbol symbol, Quantity quantity, Kind kind)
    : node_(std::make_shared<const Node>(Node{kind, std::move(symbol), quantity, {}})) {}

Expr::Expr(Kind kind, std::vector<Expr> operands)
    : node_(std::make_shared<const Node>(Node{kind, {}, {}, std::move(operands)})) {}

Expr Expr::asUnknown() const {
  if (isTerm() && !symbol().letter.empty()) return {symbol(), quantity(), Kind::unknown};
  if (operands().empty()) return *this;
  std::vector<Expr> standing;
  for (const Expr& operand : operands()) standing.push_back(operand.asUnknown());
  return {kind(), standing};
}

double Expr::value() const {
  return evaluate([](const Expr& term) { return term.quantity().value; });
}

double Expr::evaluate(const std::function<double(const Expr&)>& numberFor) const {
  const auto operand = [&](std::size_t i) { return operands()[i].evaluate(numberFor); };
  switch (kind()) {
    case Kind::constant:
    case Kind::pi:
      return quantity().value;
    case Kind::known:
    case Kind::unknown:
      return numberFor(*this);
    case Kind::add:
      return operand(0) + operand(1);
    case Kind::subtract:
      return operand(0) - operand(1);
    case Kind::multiply:
      return operand(0) * operand(1);
    case Kind::divide:
      return operand(0) / operand(1);
    case Kind::power:
      return std::pow(operand(0), operand(1));
    case Kind::negate:
      return -operand(0);
    case Kind::squareRoot:
      return std::sqrt(operand(0));
    case Kind::absolute:
      return std::abs(operand(0));
    case Kind::log10:
      return std::log10(operand(0));
  }
  return 0;
}

void Expr::collectTerms(std::vector<Expr>& terms) const {
  if (isTerm()) terms.push_back(*this);
  for (const Expr& operand : operands()) operand.collectTerms(terms);
}

bool isZero(const Expr& a) { return isConstant(a, 0); }

Expr operator+(const Expr& a, const Expr& b) {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (b.kind() == Kind::negate) return a - b.operands()[0];
  return {Kind::add, {a, b}};
}

Expr operator-(const Expr& a, const Expr& b) {
  if (isZero(a) || isZero(b)) return isZero(b) ? a : -b;
  if (b.kind() == Kind::negate) return a + b.operands()[0];
  return {Kind::subtract, {a, b}};
}

Expr operator*(const Expr& a, const Expr& b) {
  if (isZero(a) || isZero(b)) return 0;
  if (isConstant(a, 1) || isConstant(b, 1)) return isConstant(a, 1) ? b : a;
  if (a.kind() == Kind::negate) return -(a.operands()[0] * b);
  return {Kind::multiply, {a, b}};
}

Expr operator/(const Expr& a, const Expr& b) {
  return isZero(a) || isConstant(b, 1) ? a : Expr(Kind::divide, {a, b});
}

Expr operator-(const Expr& a) {
  if (a.kind() == Kind::negate) return a.operands()[0];
  return isZero(a) ? a : Expr(Kind::negate, {a});
}

Expr pow(const Expr& base, const Expr& exponent) {
  if (isZero(exponent)) return 1;
  const bool unchanged = isConstant(exponent, 1) || isConstant(base, 1) || isZero(base);
  return unchanged ? base : Expr(Kind::power, {base, exponent});
}

Expr squared(const Expr& a) { return pow(a, 2); }
Expr sqrt(const Expr& a) { return {Kind::squareRoot, {a}}; }
Expr abs(const Expr& a) { return {Kind::absolute, {a}}; }
Expr log10(const Expr& a) { return {Kind::log10, {a}}; }
Expr pi() { return {{}, {std::numbers::pi}, Kind::pi}; }

Expr signedSquare(const Expr& x) { return x.value() < 0 ? x * abs(x) : squared(x); }

Expr numericPolynomial(std::span<const double> coefficients, Measure measure, const Expr& x) {
  Expr sum = 0;
  for (int power = 0; const double coefficient : coefficients) {
    const Expr term = Expr({}, {std::abs(coefficient), measure, power}) * pow(x, power);
    if (coefficient != 0) sum = coefficient > 0 ? sum + term : sum - term;
    ++power;
  }
  return sum;
}

}  // namespace headwork
