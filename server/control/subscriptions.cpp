#include "control/subscriptions.h"

#include "control/reading.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_subscriptions = 1024;

// A subscription outlives what it names, which may come back.
std::vector<Target> targets_if_any(const Value& show, const std::string& pattern) {
  try {
    return find_targets(show, pattern);
  } catch (const Refusal&) {
    return {};
  }
}

}  // namespace

Value Subscriptions::add(const Value& show, const std::string& pattern, const Readings& readings,
                         bool echoes) {
  if (subscriptions_.size() == most_subscriptions && !subscriptions_.contains(pattern)) {
    throw Refusal(printable(pattern),
                  "a client may have " + std::to_string(most_subscriptions) + " subscriptions");
  }
  const Readings measured = measure_once(readings);
  Value now = read_pattern(show, pattern, measured);
  const Target first = find_targets(show, pattern).front();
  const bool wild = has_wildcards(pattern);
  const Subscription subscription{wild ? pattern : first.address, wild || first.measured, echoes};
  subscriptions_.insert_or_assign(pattern, subscription);
  show_known_ = show_told_ = show;
  for (auto& [address, value] : measure(subscription, show, measured)) {
    // If another subscription was told something else, neither value can be taken as known.
    const auto [told, is_new] = measurements_told_.try_emplace(address, value);
    if (!is_new && told->second != value) measurements_told_.erase(told);
  }
  return now;
}

void Subscriptions::remove(const std::string& pattern) { subscriptions_.erase(pattern); }

Value Subscriptions::take_edits(const Value& show) {
  Value changes = Value::object();
  for (const auto& [spelling, subscription] : subscriptions_) {
    collect_changes(subscription.echoes ? show_told_ : show_known_, show, subscription.address,
                    changes);
  }
  show_known_ = show_told_ = show;
  return changes;
}

Value Subscriptions::take_measurements(const Value& show, const Readings& readings) {
  std::map<std::string, Value> now;
  for (const auto& [spelling, subscription] : subscriptions_) {
    for (auto& measurement : measure(subscription, show, readings)) {
      now.insert(std::move(measurement));
    }
  }
  Value::Members changes;
  for (const auto& [address, value] : now) {
    const auto told = measurements_told_.find(address);
    if (told == measurements_told_.end() || told->second != value) {
      changes.emplace_back(address, value);
    }
  }
  measurements_told_ = std::move(now);
  return Value::object(std::move(changes));
}

// An object such as /status is taken member by member, so that only what changes is sent.
Value::Members Subscriptions::measure(const Subscription& subscription, const Value& show,
                                      const Readings& readings) {
  Value::Members measurements;
  if (!subscription.may_be_measured) return measurements;
  for (const Target& target : targets_if_any(show, subscription.address)) {
    if (!target.measured) continue;
    const Value value = read_address(show, target.address, readings);
    if (!value.is_object()) measurements.emplace_back(target.address, value);
    for (const auto& [key, member] : value.members()) {
      measurements.emplace_back(target.address + "/" + key, member);
    }
  }
  return measurements;
}

}  // namespace rotunda
