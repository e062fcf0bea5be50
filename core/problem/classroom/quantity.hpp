#pragma once

#include "problem/document.hpp"

namespace headwork {

/// Reads the `text` of a request as a quantity of its `measure`, in its `density` and `gravity`.
/// The results are its `value` in SI; the `number`, its `lastPlace` and the `unit` that were
/// written; and the number `converted` to the unit that the request wants it `in`.
Answer readLoneQuantity(const nlohmann::json& request, const Options& options);

}  // namespace headwork
