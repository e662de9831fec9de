#pragma once

#include <atomic>
#include <cstdint>

#include "dsp/state_list.h"

namespace rotunda {

// The state of everything that runs by itself, on its way out of the audio thread or into it.
struct StateTransfer {
  explicit StateTransfer(StateList given) : list(std::move(given)) {}

  bool done() const { return frame.load(std::memory_order_acquire) >= 0; }

  StateList list;                        // the audio thread's until it is done
  std::atomic<std::int64_t> frame = -1;  // at whose start it was saved or loaded
};

}  // namespace rotunda
