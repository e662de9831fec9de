#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "control/actor.h"
#include "protocol/change.h"
#include "protocol/refusal.h"

namespace rotunda {

// Why somebody's hold keeps an actor off a source, or nothing. A move meets more holds than other
// changes do.
using HoldObstacle = std::function<std::optional<Refusal>(int source, const Actor&, bool moves)>;

// What the messages of one packet come to in our own addresses.
struct OscTranslation {
  struct Answer {
    // Encoded messages, from the show as it is after the packet's changes. May throw a Refusal.
    std::function<std::vector<std::string>(const Value& show)> packets;
    int udp_port = 0;  // at the sender's IP address; 0 answers the way that the packet came
  };

  std::vector<Change> changes;
  std::vector<Answer> answers;
  bool silent = false;  // the sender's protocol has no replies, so it is told of no refusal
};

// Another program's OSC, or the engineer's own mappings. Control thread.
class OscDialect {
 public:
  virtual ~OscDialect() = default;

  // False if the message is not its own. Throws a Refusal if it is, and is wrong.
  virtual bool translate(const Change& message, const Value& show, const Actor& sender,
                         OscTranslation& translation) = 0;
};

}  // namespace rotunda
