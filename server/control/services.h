#pragma once

#include <functional>

#include "control/access.h"
#include "control/editor.h"
#include "control/file_finder.h"
#include "control/log.h"
#include "control/osc_dialect.h"
#include "control/upload.h"
#include "engine/meters.h"
#include "show/query.h"

namespace rotunda {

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
  // Apart, so that a stranger's noise cannot hide a performer's mistake.
  ThrottledLog refusal_log = {};
  ThrottledLog stranger_log = {};
};

}  // namespace rotunda
