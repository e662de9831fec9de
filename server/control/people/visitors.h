#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "control/actor.h"
#include "net/machine.h"

namespace rotunda {

struct RpcClient;
struct Services;

struct HeardSender {
  Peer peer = {};
  std::chrono::steady_clock::time_point last = {};
  long packets = 0;
  std::string address = {};  // of a stranger's last message, made printable
};

// Who is at the door, and who is inside. Each list is bounded, and none outlasts the run.
struct Visitors {
  std::map<std::string, HeardSender> asking = {};  // by IP address
  std::map<std::string, HeardSender> senders = {};
  std::vector<std::string> dismissed = {};
  std::vector<std::weak_ptr<RpcClient>> clients = {};
  long connections = 0;  // so far
};

// Call it for each OSC packet or OSCQuery request. Gives the sender's rights and lists it as
// connected; or gives nothing, and lists and logs it as asking to join. `packet` is only looked at
// for its first address, which helps the engineer to tell who is asking.
std::optional<Actor> greet_osc_sender(Services& services, const Peer& sender,
                                      std::string_view packet = {});

// Takes an address off the list. One that is `dismissed` stays off it.
void stop_asking(Visitors& visitors, const std::string& ip, bool dismissed);

// The WebSocket whose actor has this id, if it is open.
std::shared_ptr<RpcClient> find_client(const Visitors& visitors, const std::string& id);

// The WebSockets that are open now, strangers' too.
std::vector<std::shared_ptr<RpcClient>> open_clients(const Visitors& visitors);

}  // namespace rotunda
