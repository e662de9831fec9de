#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "net/machine.h"
#include "net/time_share.h"

namespace rotunda {

struct QueuedPacket {
  std::string bytes;
  Peer sender;
  std::chrono::system_clock::time_point arrived = {};  // by the kernel's stamp
  std::size_t dropped = 0;  // of this sender's packets, since the last that was taken
};

// Packets that wait to be handled. Senders take turns, each in its own order. One that falls behind
// loses the packets that later ones have made out of date; when memory runs short, whoever has the
// most waiting loses its oldest.
class PacketQueue {
 public:
  using Clock = TimeShare::Clock;
  // Equal for two packets if the later makes the earlier out of date. May be left empty.
  using Subject = std::function<std::string(std::string_view packet)>;

  static constexpr std::size_t packets_when_behind = 256;
  static constexpr std::size_t most_bytes = std::size_t{4} << 20;
  static constexpr std::size_t bytes_beside_a_packet = 256;

  explicit PacketQueue(Subject subject) : subject_(std::move(subject)) {}

  void add(QueuedPacket packet, Clock::time_point now);
  // Nothing if all who wait have had their share for now.
  std::optional<QueuedPacket> take(Clock::time_point now);
  // Charges the handling of the packet that was taken last.
  void charge(Clock::time_point began, Clock::time_point ended);

  bool empty() const { return bytes_ == 0; }

 private:
  using LaneKey = std::pair<std::string, int>;  // an IP address and a port

  struct Lane {
    std::deque<QueuedPacket> packets;
    std::size_t bytes = 0;
    std::size_t dropped = 0;
    std::size_t thin_at = packets_when_behind;
    TimeShare share;
    // A flood is served in rounds, each of what is left after thinning, as the rest is wasted work.
    Clock::time_point floods_until;
    std::size_t left_in_round = 0;
    Clock::time_point next_round;
  };

  Lane& lane_for(const Peer& sender, Clock::time_point now);
  void thin(Lane& lane, Clock::time_point now);
  void make_room();
  void discount(Lane& lane, const QueuedPacket& packet);

  Subject subject_;
  std::map<LaneKey, Lane> lanes_;
  std::deque<Lane*> turns_;  // those with packets
  Lane* last_taken_ = nullptr;
  std::size_t bytes_ = 0;
  Clock::time_point next_sweep_;
};

}  // namespace rotunda
