#pragma once

#include <deque>
#include <memory>
#include <set>
#include <string>

#include "control/oscquery/tree_writer.h"
#include "control/services.h"
#include "net/event_loop.h"

namespace rotunda {

// What ?HOST_INFO tells of this server.
struct QueryHost {
  std::string name;
  int osc_port = 0;
};

// OSCQuery's HTTP requests. Control thread.
class QueryRoute {
 public:
  QueryRoute(Services& services, EventLoop& loop) : services_(services), loop_(loop) {}

  // False if the request is not OSCQuery's. Otherwise it responds, or throws a Refusal.
  bool answer(const HttpRequest& request, const HttpResponder& respond);

  QueryHost host;

 private:
  struct LongAnswer;

  void send_tree(TreeWriter writer, const HttpResponder& respond);
  void count_bytes();

  Services& services_;
  EventLoop& loop_;
  std::set<std::string> known_clients_;  // IP addresses that have asked for HOST_INFO
  std::deque<std::shared_ptr<LongAnswer>> uncounted_;
};

}  // namespace rotunda
