#pragma once

#include <string>
#include <vector>

#include "control/services.h"

namespace rotunda {

// `osc_endpoints`, which tells the People page where OSC should be sent.
RpcMethod osc_endpoints_method(const std::string& bind, const std::vector<int>& ports);

}  // namespace rotunda
