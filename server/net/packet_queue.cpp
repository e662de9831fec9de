#include "net/packet_queue.h"

#include <unordered_set>
#include <utility>

namespace rotunda {
namespace {

constexpr std::size_t most_lanes = 1024;
constexpr int most_lanes_for_an_address = 8;
constexpr std::chrono::milliseconds flood_round{4};

std::size_t queued_size(const QueuedPacket& packet) {
  return packet.bytes.size() + PacketQueue::bytes_beside_a_packet;
}

}  // namespace

void PacketQueue::add(QueuedPacket packet, Clock::time_point now) {
  Lane& lane = lane_for(packet.sender, now);
  if (lane.packets.empty()) turns_.push_back(&lane);
  lane.bytes += queued_size(packet);
  bytes_ += queued_size(packet);
  lane.packets.push_back(std::move(packet));
  if (subject_ && lane.packets.size() >= lane.thin_at) thin(lane, now);
  while (bytes_ > most_bytes) make_room();
}

// Further ports of one address share a lane, so changing ports wins no more turns; so do further
// addresses. A shared lane is used for as long as it has packets, which keeps each sender's order.
PacketQueue::Lane& PacketQueue::lane_for(const Peer& sender, Clock::time_point now) {
  const LaneKey own{sender.ip, sender.port};
  if (const auto found = lanes_.find(own); found != lanes_.end()) return found->second;
  if (now >= next_sweep_) {
    next_sweep_ = now + std::chrono::milliseconds(100);
    for (auto each = lanes_.begin(); each != lanes_.end();) {
      const Lane& lane = each->second;
      const bool idle = lane.packets.empty() && lane.share.is_rested(now) && &lane != last_taken_;
      each = idle ? lanes_.erase(each) : std::next(each);
    }
  }
  const auto in_use = [this](const LaneKey& key) {
    const auto found = lanes_.find(key);
    return found != lanes_.end() && !found->second.packets.empty();
  };
  const LaneKey other_ports{sender.ip, -1};
  const LaneKey other_addresses{"", -1};
  if (in_use(other_ports)) return lanes_[other_ports];
  if (in_use(other_addresses) || lanes_.size() >= most_lanes) return lanes_[other_addresses];
  const auto ports =
      std::distance(lanes_.lower_bound(other_ports), lanes_.upper_bound({sender.ip, 65535}));
  return lanes_[ports < most_lanes_for_an_address ? own : other_ports];
}

void PacketQueue::thin(Lane& lane, Clock::time_point now) {
  std::unordered_set<std::string> subjects;
  std::deque<QueuedPacket> kept;
  for (auto packet = lane.packets.rbegin(); packet != lane.packets.rend(); ++packet) {
    if (subjects.insert(packet->sender.ip + ' ' + subject_(packet->bytes)).second) {
      kept.push_front(std::move(*packet));
    } else {
      discount(lane, *packet);
      ++lane.dropped;
    }
  }
  if (kept.size() < lane.packets.size()) lane.floods_until = now + 2 * flood_round;
  lane.packets = std::move(kept);
  lane.thin_at = std::max(packets_when_behind, 2 * lane.packets.size());
}

// A few at a time, so that the search is seldom needed.
void PacketQueue::make_room() {
  const auto fullest = std::max_element(turns_.begin(), turns_.end(), [](Lane* one, Lane* other) {
    return one->bytes < other->bytes;
  });
  Lane& lane = **fullest;
  for (std::size_t count = 1 + lane.packets.size() / 128; count > 0; --count) {
    discount(lane, lane.packets.front());
    lane.packets.pop_front();
    ++lane.dropped;
  }
  if (lane.packets.empty()) turns_.erase(fullest);
}

void PacketQueue::discount(Lane& lane, const QueuedPacket& packet) {
  lane.bytes -= queued_size(packet);
  bytes_ -= queued_size(packet);
}

std::optional<QueuedPacket> PacketQueue::take(Clock::time_point now) {
  const auto next = std::find_if(turns_.begin(), turns_.end(), [now](Lane* lane) {
    return lane->share.ready_at() <= now && (lane->left_in_round > 0 || lane->next_round <= now);
  });
  if (next == turns_.end()) return std::nullopt;
  Lane& lane = **next;
  turns_.erase(next);
  if (now < lane.floods_until && lane.left_in_round == 0) {
    thin(lane, now);
    lane.left_in_round = lane.packets.size();
    lane.next_round = now + flood_round;
  }
  discount(lane, lane.packets.front());
  QueuedPacket packet = std::move(lane.packets.front());
  lane.packets.pop_front();
  if (lane.left_in_round > 0) --lane.left_in_round;
  lane.left_in_round = std::min(lane.left_in_round, lane.packets.size());
  packet.dropped = std::exchange(lane.dropped, 0);
  lane.thin_at = std::clamp(2 * lane.packets.size(), packets_when_behind, lane.thin_at);
  if (!lane.packets.empty()) turns_.push_back(&lane);
  last_taken_ = &lane;
  return packet;
}

void PacketQueue::charge(Clock::time_point began, Clock::time_point ended) {
  if (last_taken_) last_taken_->share.spend(began, ended);
}

}  // namespace rotunda
