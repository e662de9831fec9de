#pragma once

#include <map>
#include <memory>
#include <span>

#include "control/osc/lag.h"
#include "control/osc/link.h"

namespace rotunda {

enum class OscOutcome { applied, answered, scheduled, ignored, refused };

struct OscVerdict {
  OscOutcome outcome;
  std::string cause = {};
  std::span<const Change> became = {};
};

// The latest message to one address with one outcome. Values are put into words only when read.
struct OscMonitorLine {
  OscOutcome outcome;
  Change message = {};
  OscVia via = OscVia::udp;
  int port = 0;
  std::string cause = {};
  std::vector<Change> became = {};  // the first few
  std::size_t became_count = 0;
  std::uint64_t count = 0;
  OscInstant last = {};
};

struct OscMonitorSender {
  std::uint64_t order = 0;  // in which it was first heard
  std::string name = {};
  bool admitted = false;
  std::uint64_t packets = 0;
  std::uint64_t dropped = 0;
  OscInstant last = {};
  std::vector<OscMonitorLine> lines = {};
  std::shared_ptr<LagHistogram> lag = {};  // shared with the edits on their way to the sound
};

// What has arrived. Each sender has its own lines, and strangers have their own places, so a flood
// can push out nothing but its own kind.
class OscMonitor {
 public:
  static constexpr std::size_t most_admitted = 128;
  static constexpr std::size_t most_strangers = 32;
  static constexpr std::size_t most_lines = 48;  // of one sender

  // Before `note`. `name` is null for a stranger.
  void count_packet(const OscLink& link, const std::string* name);
  void note(const OscLink& link, const Change& message, const OscVerdict& verdict);
  std::shared_ptr<LagHistogram> lag_of(const std::string& ip);
  void clear() { senders_.clear(); }

  const std::map<std::string, OscMonitorSender>& senders() const { return senders_; }

 private:
  void make_room(bool admitted);

  std::map<std::string, OscMonitorSender> senders_;  // by IP address
  std::uint64_t heard_ = 0;
};

}  // namespace rotunda
