#pragma once

#include <functional>
#include <memory>

#include "control/access.h"
#include "control/editor.h"
#include "control/file_finder.h"
#include "control/log.h"
#include "control/osc_dialect.h"
#include "control/upload.h"
#include "engine/meters.h"
#include "show/query.h"

namespace rotunda {

struct OscMemory;  // see osc/memory.h
std::shared_ptr<OscMemory> make_osc_memory();

// What every route into the server shares. It outlives them, and stays on the control thread.
struct Services {
  Editor& editor;
  FileFinder& files;
  UploadStore uploads = {};
  Access access;
  Readings readings;
  std::function<Meters(int focus_source)> meters;
  std::function<std::vector<WireLevels>()> wire_levels = {};
  std::function<std::vector<float>(const std::string& address)> spectrum = {};
  std::function<Value()> ports = {};
  std::vector<OscDialect*> dialects = {};  // asked in order, before our own addresses
  // Sends a packet from the OSC port. Empty where there are no sockets.
  std::function<void(const Peer& receiver, std::string_view packet)> send_udp = {};
  std::shared_ptr<OscMemory> osc = make_osc_memory();
  // Apart, so that a stranger's noise cannot hide a performer's mistake.
  ThrottledLog refusal_log = {};
  ThrottledLog stranger_log = {};
};

}  // namespace rotunda
