#pragma once

#include "control/services.h"

namespace rotunda {

// `rig_check`: the placement warnings and the map of phantom images, worked out on a thread of its
// own. The loop must not run again once the method is gone.
RpcMethod rig_check_method(EventLoop& loop);

}  // namespace rotunda
