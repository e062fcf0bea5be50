#include "problem/parts.hpp"
#include "pumps/head_curve.hpp"

namespace headwork {
namespace {

Setting readSetting(const Field& rated, const Field& actual, const Field& ratio, const Rule& rule) {
  Setting setting{rated.optional(rule), actual.optional(rule)};
  const std::optional<double> share = ratio.optional(rules::kRatio);
  if (setting.actual && share) givenOneOf(actual, ratio);
  if (setting.actual && !setting.rated) rated.reject("missing.rated", {{"other", actual.path()}});
  setting.ratio =
      setting.actual && setting.rated ? *setting.actual / *setting.rated : share.value_or(1);
  if (setting.ratio < rules::kRatio.least || setting.ratio > rules::kRatio.most) {
    actual.refuse("far-from-rated", {{"other", rated.path()}});
  }
  return setting;
}

}  // namespace

Pump readPump(const Field& field) {
  Pump pump{field.name()};
  const Field curve = field["curve"];
  const std::size_t errorsBefore = field.reading().errors.size();
  pump.head = readCurve(curve, Measure::head);
  if (const HeadCurve heads(pump.head.curve); field.reading().errors.size() == errorsBefore) {
    const Field source = curve[pump.head.points.empty() ? "formula" : "points"];
    if (!heads.isUsable()) {
      source.refuse(heads.limit > 0 ? "not-a-pump-curve.noHead" : "not-a-pump-curve");
    } else if (heads.peak.y > rules::kHead.most || heads.runOut > rules::kFlow.most ||
               heads.runOut < 1e-12) {
      source.refuse("not-a-pump-curve.size",
                    {{"head", headOf(heads.peak.y)}, {"flow", flowOf(heads.runOut)}});
    }
  }
  pump.count = static_cast<int>(field["count"].orElse(rules::kCount, 1));
  pump.speed = readSetting(field["ratedSpeed"], field["speed"], field["speedRatio"], rules::kSpeed);
  pump.diameter = readSetting(field["ratedDiameter"], field["diameter"], field["diameterRatio"],
                              rules::kDiameter);
  pump.commit(field.reading().slip);
  return pump;
}

}  // namespace headwork
