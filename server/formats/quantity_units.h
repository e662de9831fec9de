#pragma once

#include <optional>
#include <string_view>

namespace rotunda {

// Nothing if `from` is no unit, or measures something else. `to` is empty for a plain number.
std::optional<double> convert_unit(double amount, std::string_view from, std::string_view to);

}  // namespace rotunda
