#pragma once

#include "control/osc/differences.h"
#include "control/osc/link.h"

namespace rotunda {

struct OscMemory;
struct Services;

// One place that feedback goes to. Nothing is queued for it but addresses, whose values are
// kept up to date, so the latest always wins and a slow reader costs no more memory.
struct OscSubscriber {
  OscLink to;
  // Where its last /subscribe came from. An edit from here, or from `to`, is its own.
  OscLink from;
  std::map<std::string, OscPattern> patterns = {};  // by its own spelling; none once it has ended
  bool follows_readings = false;

  Value show_known = {};  // the show as it has been told of it, with its own edits on top
  Value readings_known = {};
  OscAddresses owed = {};
  OscAddresses owed_after_comparing = {};  // changed or not: a first value, or a clamped one
  std::string last_sent = {};  // the next turn goes on from here, so that no address starves
  OscInstant next_comparison = {};
  OscInstant next_turn = {};
  OscInstant last_heard = {};
};

// A /subscribe or an /unsubscribe.
struct OscSubscription {
  bool starts = true;
  std::string spelling = {};  // empty ends them all
  int port = 0;               // 0 is the way that the message came
};

inline constexpr std::size_t most_osc_subscribers = 256;
inline constexpr std::size_t most_osc_subscribers_at_an_address = 16;
inline constexpr std::size_t most_osc_patterns = 1024;         // of one subscriber
inline constexpr std::chrono::hours osc_subscription_life{1};  // over UDP, from the last packet

// Nothing if it is some other message. Throws a Refusal.
std::optional<OscSubscription> read_osc_subscription(const Services& services,
                                                     const Change& message, const OscLink& link);

// False if there was nothing to end. Throws a Refusal at a limit.
bool change_osc_subscription(Services& services, const OscSubscription& asked, const OscLink& link);

bool follows_osc_address(const OscSubscriber& subscriber, const Value& show,
                         const std::string& address);

void keep_subscribers_alive(OscMemory& memory, const std::string& ip);

inline bool is_own_link(const OscSubscriber& subscriber, const OscLink& link) {
  return is_same_end(subscriber.from, link.peer, link.via) ||
         is_same_end(subscriber.to, link.peer, link.via);
}

}  // namespace rotunda
