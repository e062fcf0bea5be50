// [OPTIONS].

#include "problem/inp/sections/reading.hpp"

namespace headwork::inp {
namespace {

class OptionReader {
 public:
  explicit OptionReader(FileReading& reading)
      : reading_(reading), model_(reading.model), line_(reading.lines({Part::options})) {}

  void read() {
    while (line_.next()) {
      if (line_.size() > 1 && !readUnits() && !readDemands() && !readEmitters()) readOther();
    }
    if (!flow_) reading_.source.warnings.push_back({"assumed-units"});
    const FileUnits& units = reading_.units =
        FileUnits(flow_.value_or(FileUnits::Flow::gpm), pressure_, specificGravity_);
    // A value too small to be a ratio is the viscosity itself.
    model_.viscosity = viscosity_ * (viscosity_ > 1e-3 ? kWaterViscosity
                                                       : units.length.factor * units.length.factor);
    if (!pressureDriven_) return;
    constexpr double kLeastSpan = 0.1;
    if (requiredAt_.empty() || required_ == kLeastSpan) required_ = least_ + kLeastSpan;
    if (required_ < least_ + kLeastSpan - 1e-9)
      reading_.source.reject(requiredAt_, {"out-of-range.required"});
    model_.pressureDependence = {least_ * units.pressure.factor, required_ * units.pressure.factor,
                                 pressureExponent_};
  }

 private:
  bool readUnits() {
    if (line_.is(0, "UNIT")) {
      flow_ = line_.is(1, "SI") ? FileUnits::Flow::lps
                                : static_cast<FileUnits::Flow>(
                                      line_.choice(1, {"CFS", "GPM", "MGD", "IMGD", "AFD", "LPS",
                                                       "LPM", "MLD", "CMH", "CMD", "CMS"}));
    } else if (line_.is(0, "PRES") && !line_.is(1, "EXP")) {
      pressure_ = static_cast<FileUnits::Pressure>(
          line_.choice(1, {"PSI", "KPA", "METER.S", "BAR", "FEET"}));
    } else if (line_.is(0, "SPEC")) {
      specificGravity_ = line_.number(2, "value", Sign::positive);
    } else if (line_.is(0, "VISC")) {
      viscosity_ = line_.number(1, "value", Sign::positive);
    } else if (line_.is(0, "HEADL")) {
      model_.formula = static_cast<Formula>(line_.choice(1, {"H-W", "D-W", "C-M"}));
    } else {
      return false;
    }
    return true;
  }

  bool readDemands() {
    if (line_.is(0, "PATT")) {
      reading_.defaultPattern = line_[1];
      if (!suitsEpanet(line_[1])) line_.replace(1, shortId(line_[1]));
    } else if (line_.is(0, "DEMA") && line_.choice(1, {"MULT.IPLIER", "MODEL"}) == 0) {
      reading_.demandMultiplier = line_.number(2, "multiplier", Sign::positive);
    } else if (line_.is(0, "DEMA")) {
      pressureDriven_ = line_.choice(2, {"DDA", "PDA"}) == 1;
    } else if (line_.is(0, "MINI")) {
      least_ = line_.number(2, "pressure", Sign::notNegative);
    } else if (line_.is(0, "REQ")) {
      required_ = line_.number(2, "pressure", Sign::notNegative);
      requiredAt_ = line_[0];
    } else if (line_.is(0, "PRES")) {
      pressureExponent_ = exponent();
    } else {
      return false;
    }
    return true;
  }

  bool readEmitters() {
    const bool olderSpelling = line_.is(0, "EMIT") && line_.is(1, "BACK");
    if (line_.is(0, "BACK") || olderSpelling) {
      model_.emittersDrawIn = line_.choice(2, {"YES", "NO"}) == 0;
    } else if (line_.is(0, "EMIT")) {
      model_.emitterExponent = exponent();
    } else {
      return false;
    }
    if (olderSpelling) {
      line_.replace(0, "BACKFLOW");
      line_.replace(1, "ALLOWED");
    }
    return true;
  }

  double exponent() {
    constexpr double kLeast = 0.05;
    constexpr double kMost = 5;
    const double value = line_.number(2, "exponent", Sign::positive);
    if (value < kLeast || value > kMost)
      line_.reject("out-of-range.exponent", {{"least", number(kLeast)}, {"most", number(kMost)}});
    return value;
  }

  void readOther() {
    // These steer EPANET's own iterations, or have no bearing on the hydraulics.
    if (line_.among(0, {"TRIAL", "ACCU", "CHECKFREQ", "MAXCHECK", "DAMPLIMIT", "HEADERR", "FLOWCH",
                        "HTOL", "QTOL", "RQTOL", "DIFF", "TOLER", "SEGM"})) {
      line_.number(1, "value");
    } else if (line_.is(0, "HYDR")) {
      if (line_.is(1, "USE")) line_.warn("not-modelled.saved");
    } else if (!line_.among(0, {"QUAL", "UNBA", "MAP", "VERI"})) {
      line_.reject("unknown-option", {{"text", line_.quote(0)}});
    }
  }

  FileReading& reading_;
  Model& model_;
  Line line_;
  std::optional<FileUnits::Flow> flow_;
  std::optional<FileUnits::Pressure> pressure_;
  double specificGravity_ = 1;
  double viscosity_ = 1;
  bool pressureDriven_ = false;
  double least_ = 0;
  double required_ = 0;
  std::string_view requiredAt_;
  double pressureExponent_ = 0.5;
};

}  // namespace

void readOptions(FileReading& reading) { OptionReader(reading).read(); }

}  // namespace headwork::inp
