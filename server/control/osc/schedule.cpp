#include "control/osc/schedule.h"

#include <fmt/core.h>

#include "protocol/refusal.h"

namespace rotunda {
namespace {

std::size_t held_value_bytes(const Value& value) {
  std::size_t bytes = sizeof value + value.text().size();
  for (const Value& item : value.items()) bytes += held_value_bytes(item);
  return bytes;
}

std::size_t held_bundle_bytes(const std::vector<Change>& messages) {
  std::size_t bytes = sizeof(OscBatch);
  for (const Change& message : messages) {
    bytes += sizeof(Change) + message.address.size() + held_value_bytes(message.value);
  }
  return bytes;
}

}  // namespace

void OscSchedule::add(const OscLink& link,
                      const std::map<OscInstant, std::vector<Change>>& bundles) {
  if (bundles.empty()) return;
  std::size_t bytes = 0;
  for (const auto& [due, messages] : bundles) bytes += held_bundle_bytes(messages);
  const auto found = loads_.find(link.peer.ip);
  const Load before = found == loads_.end() ? Load() : found->second;
  const Load after{before.bundles + bundles.size(), before.bytes + bytes};
  if (after.bundles > most_bundles || after.bytes > most_bytes) {
    throw Refusal("", fmt::format("a sender may have {} bundles, or {} MiB, waiting for their time",
                                  most_bundles, most_bytes >> 20));
  }
  if (bytes_ + bytes > most_bytes_in_all) {
    throw Refusal("", "too many bundles are waiting for their time");
  }
  loads_[link.peer.ip] = after;
  bytes_ += bytes;
  // Its wait is no lag, so the time of arrival is left behind.
  OscLink way_back = link;
  way_back.arrived.reset();
  way_back.dropped = 0;
  for (const auto& [due, messages] : bundles) waiting_.emplace(due, OscBatch{way_back, messages});
}

std::optional<OscBatch> OscSchedule::take_due(OscInstant now) {
  if (waiting_.empty() || waiting_.begin()->first > now) return std::nullopt;
  OscBatch batch = std::move(waiting_.begin()->second);
  waiting_.erase(waiting_.begin());
  const std::size_t bytes = held_bundle_bytes(batch.messages);
  Load& load = loads_[batch.link.peer.ip];
  load.bytes -= bytes;
  bytes_ -= bytes;
  if (--load.bundles == 0) loads_.erase(batch.link.peer.ip);
  return batch;
}

std::optional<OscInstant> OscSchedule::next() const {
  return waiting_.empty() ? std::nullopt : std::optional(waiting_.begin()->first);
}

std::size_t OscSchedule::count(const std::string& ip) const {
  const auto found = loads_.find(ip);
  return found == loads_.end() ? 0 : found->second.bundles;
}

}  // namespace rotunda
