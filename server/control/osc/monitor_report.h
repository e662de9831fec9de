#pragma once

#include "control/services.h"

namespace rotunda {

// For display: 30 0 3, or "deg" 1 0.5.
std::string spell_osc_arguments(const Value& value);

// The monitor, as docs/osc.md describes it.
Value report_osc_monitor(const OscMemory& memory);

// `osc_monitor`, for the engineer.
RpcMethod osc_monitor_method();

}  // namespace rotunda
