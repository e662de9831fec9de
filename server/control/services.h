#pragma once

#include <functional>
#include <memory>

#include "control/access.h"
#include "control/editor.h"
#include "control/file_finder.h"
#include "control/log.h"
#include "control/osc_dialect.h"
#include "control/people/visitors.h"
#include "control/upload.h"
#include "engine/meters.h"
#include "net/http.h"
#include "show/query.h"

namespace rotunda {

struct OscMemory;  // see osc/memory.h
std::shared_ptr<OscMemory> make_osc_memory();

struct MethodCall;  // see rpc_methods.h

struct RpcMethod {
  std::string name;
  std::function<void(const MethodCall&)> run;  // either throws a Refusal, or replies once
  std::optional<Role> least_role;              // an edit's own rules come on top
};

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
  HoldObstacle hold_obstacle = {};         // empty where there are no holds
  // Sends a packet from the OSC port. Empty where there are no sockets.
  std::function<void(const Peer& receiver, std::string_view packet)> send_udp = {};
  std::shared_ptr<OscMemory> osc = make_osc_memory();
  std::vector<RpcMethod> methods = {};  // the WebSocket's, besides its basic ones
  // Offered each request from our own site that is not under /api, before the page is. True if it
  // responds. It must check for itself who is asking.
  std::function<bool(const HttpRequest&, const HttpResponder&)> other_http = {};
  Visitors visitors = {};
  // Apart, so that a stranger's noise cannot hide a performer's mistake.
  ThrottledLog refusal_log = {};
  ThrottledLog stranger_log = {};
};

}  // namespace rotunda
