#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "units/measure.hpp"

namespace headwork {

struct Symbol {
  std::string letter{};
  std::string subscript{};

  bool operator==(const Symbol&) const = default;
};

/// A formula whose symbols carry their values, so that it can be shown with either.
class Expr {
 public:
  enum class Kind {
    constant,  ///< Part of the formula, like the 2 of 2·g.
    pi,
    known,    ///< A symbol that its number replaces. With no letter, always just the number.
    unknown,  ///< A symbol that stays one, like the Q of a curve's equation.
    add,
    subtract,
    multiply,
    divide,
    power,
    negate,
    squareRoot,
    absolute,
    log10,
  };

  /// Implicit, so that formulas read as they are printed.
  Expr(double constant = 0);  // NOLINT(google-explicit-constructor)
  Expr(Symbol symbol, Quantity quantity, Kind kind = Kind::known);
  Expr(Kind kind, std::vector<Expr> operands);

  [[nodiscard]] Kind kind() const { return node_->kind; }
  [[nodiscard]] const Symbol& symbol() const { return node_->symbol; }
  [[nodiscard]] const Quantity& quantity() const { return node_->quantity; }
  [[nodiscard]] const std::vector<Expr>& operands() const { return node_->operands; }
  [[nodiscard]] bool isTerm() const { return kind() == Kind::known || kind() == Kind::unknown; }

  /// The same formula with every symbol left standing.
  [[nodiscard]] Expr asUnknown() const;

  /// In base units.
  [[nodiscard]] double value() const;
  /// With the number that `numberFor` gives in the place of each term.
  [[nodiscard]] double evaluate(const std::function<double(const Expr&)>& numberFor) const;
  void collectTerms(std::vector<Expr>& terms) const;

 private:
  struct Node {
    Kind kind;
    Symbol symbol;
    Quantity quantity;
    std::vector<Expr> operands;
  };
  std::shared_ptr<const Node> node_;
};

// A constant 0 in a sum, and a constant 1 in a product or a power, drop out. That lets one formula
// serve whether or not a problem has a draw-off, a second pump or a throttle.
Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator*(const Expr& a, const Expr& b);
Expr operator/(const Expr& a, const Expr& b);
Expr operator-(const Expr& a);
Expr pow(const Expr& base, const Expr& exponent);
Expr squared(const Expr& a);
Expr sqrt(const Expr& a);
Expr abs(const Expr& a);
Expr log10(const Expr& a);
Expr pi();

bool isZero(const Expr& a);

/// x², or x·|x| where x is negative.
Expr signedSquare(const Expr& x);

/// A polynomial in `x` written with its numbers, such as 70 − 9·10⁴·Q².
Expr numericPolynomial(std::span<const double> coefficients, Measure measure, const Expr& x);

}  // namespace headwork
