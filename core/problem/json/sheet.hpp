#pragma once

#include "problem/document.hpp"

namespace headwork {

/// One input or result, in base units and as it is shown.
nlohmann::json entryJson(const Path& path, const Quantity& quantity, const Notation& notation);

/// What a form needs to know of the inputs, the results and the units.
nlohmann::json sheetJson(const Answer& answer);

}  // namespace headwork
