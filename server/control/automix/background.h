#pragma once

#include <sys/resource.h>
#include <unistd.h>

#include "control/worker.h"

namespace rotunda {

// Makes a worker give way to the control thread and to the threads that read and write audio. On
// Linux each thread has its own niceness.
inline void lower_priority(Worker& worker) {
  constexpr int niceness = 10;
  worker.run([] { setpriority(PRIO_PROCESS, gettid(), niceness); }, [](const auto& /*failure*/) {});
}

}  // namespace rotunda
