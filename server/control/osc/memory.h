#pragma once

#include <list>

#include "control/osc/monitor.h"
#include "control/osc/schedule.h"
#include "control/osc/subscribers.h"

namespace rotunda {

// What the OSC route keeps from one packet to the next. Control thread.
struct OscMemory {
  // Called with the time of the audio callback that took an edit up.
  using WhenHeard = std::function<void(std::chrono::system_clock::time_point)>;

  std::function<OscInstant()> now = std::chrono::steady_clock::now;
  std::function<void(OscInstant)> wake_at = [](OscInstant) {};  // asks for a call to `tend_osc`
  // Applies to the next edit that reaches the sound. An empty function withdraws it.
  std::function<void(WhenHeard)> time_next_edit = [](const WhenHeard&) {};
  std::vector<int> own_ports = {};

  OscMonitor monitor;
  OscSchedule schedule;
  std::list<OscSubscriber> subscribers;
  Value readings;  // shared by the subscribers, so that they are measured once for all
  OscInstant readings_stale_at;
};

}  // namespace rotunda
