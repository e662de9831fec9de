#include "control/osc/feedback.h"

#include <algorithm>
#include <utility>

#include "control/osc/memory.h"
#include "net/time_share.h"
#include "protocol/osc.h"
#include "protocol/text.h"
#include "show/position.h"

namespace rotunda {
namespace {

constexpr std::chrono::milliseconds feedback_interval{33};
constexpr std::chrono::milliseconds feedback_reading_interval{95};  // every third comparison
// A turn is short, so that packets do not wait behind it. These allow 8000 messages a second.
constexpr int most_feedback_in_a_turn = 32;
constexpr std::chrono::milliseconds feedback_turn_interval{4};

const Value& recent_readings(Services& services) {
  OscMemory& memory = *services.osc;
  if (memory.now() >= memory.readings_stale_at) {
    memory.readings = services.readings();
    memory.readings_stale_at = memory.now() + feedback_reading_interval;
  }
  return memory.readings;
}

void find_owed_feedback(Services& services, OscSubscriber& subscriber) {
  const Value& show = services.editor.show();
  std::vector<const OscPattern*> patterns;
  patterns.reserve(subscriber.patterns.size());
  for (const auto& [spelling, pattern] : subscriber.patterns) patterns.push_back(&pattern);
  find_osc_differences({show, subscriber.show_known, show}, patterns, subscriber.owed);
  subscriber.show_known = show;
  subscriber.owed.merge(std::exchange(subscriber.owed_after_comparing, {}));
  if (!subscriber.follows_readings) return;
  const Value& readings = recent_readings(services);
  find_osc_differences({show, subscriber.readings_known, readings, true}, patterns,
                       subscriber.owed);
  subscriber.readings_known = readings;
}

// Values are those of the last comparison, so that the next one does not tell of them again.
void send_owed_feedback(OscSubscriber& subscriber) {
  const Readings readings = [&subscriber] { return subscriber.readings_known; };
  for (int sent = 0; sent < most_feedback_in_a_turn && !subscriber.owed.empty(); ++sent) {
    auto next = subscriber.owed.upper_bound(subscriber.last_sent);
    const auto owed =
        subscriber.owed.extract(next == subscriber.owed.end() ? subscriber.owed.begin() : next);
    subscriber.last_sent = owed.key();
    try {
      const Value value = read_address(subscriber.show_known, owed.key(), readings);
      subscriber.to.reply(encode_osc_value(owed.key(), *owed.mapped(), value));
    } catch (const Refusal&) {
      continue;  // deleted since
    }
  }
  if (subscriber.owed.empty()) subscriber.last_sent.clear();
}

void take_feedback_turn(Services& services, OscSubscriber& subscriber, OscInstant now) {
  // On one grid, so that the thread is woken once for all the subscribers.
  const OscInstant next = now + feedback_interval - now.time_since_epoch() % feedback_interval;
  subscriber.next_turn = next;
  if (subscriber.patterns.empty()) return;
  const bool lapsed =
      subscriber.to.via == OscVia::udp && now - subscriber.last_heard > osc_subscription_life;
  if (lapsed || !osc_actor(services.access, subscriber.to.peer)) return subscriber.patterns.clear();
  if (subscriber.to.is_behind && subscriber.to.is_behind()) return;
  if (now >= subscriber.next_comparison) {
    subscriber.next_comparison = next;
    find_owed_feedback(services, subscriber);
  }
  send_owed_feedback(subscriber);
  subscriber.next_turn =
      subscriber.owed.empty() ? subscriber.next_comparison : now + feedback_turn_interval;
}

// Sets the value in the subscriber's picture of the show, so that no comparison finds it to be
// news. A change that somebody else has made to another axis of a position still is.
void take_as_known(Value& known, const Value& show, const OscLanding& landing) {
  std::vector<std::string_view> keys = split(landing.target.address, '/');
  const Parameter& parameter = *landing.target.parameter;
  if (keys.back() != parameter.key) keys.pop_back();  // one entry of a list
  keys.pop_back();
  Value* object = &known;
  const Value* shown = &show;
  for (const std::string_view key : keys) {
    if (!object->find(key)) return;  // so new that it will be told of whole
    object = &object->edit(key);
    shown = &(*shown)[key];
  }
  if (is_position_key(parameter.key) && object->find("aed")) {
    set_position(*object, parameter.key, landing.value, {}, landing.target.address);
  } else if (parameter.key != "type" || !object->find("in")) {  // a node's type is its shape
    object->edit(parameter.key) = (*shown)[parameter.key];
  }
}

}  // namespace

void send_osc_feedback(Services& services) {
  OscMemory& memory = *services.osc;
  memory.subscribers.remove_if([](const OscSubscriber& each) { return each.patterns.empty(); });
  if (memory.subscribers.empty()) return;
  const auto first_due = [&memory]() -> OscSubscriber& {
    return *std::ranges::min_element(memory.subscribers, {}, &OscSubscriber::next_turn);
  };
  const OscInstant now = memory.now();
  while (first_due().next_turn <= now) {
    take_feedback_turn(services, first_due(), now);
    if (memory.now() >= now + TimeShare::turn) break;
  }
  memory.wake_at(first_due().next_turn);
}

void note_own_osc_edit(Services& services, const OscLink& link, const OscLanding& landing) {
  const Value& show = services.editor.show();
  for (OscSubscriber& subscriber : services.osc->subscribers) {
    if (!is_own_link(subscriber, link)) continue;
    if (landing.as_asked) {
      take_as_known(subscriber.show_known, show, landing);
      subscriber.owed.erase(landing.target.address);
      subscriber.owed_after_comparing.erase(landing.target.address);
    } else if (follows_osc_address(subscriber, show, landing.target.address)) {
      subscriber.owed_after_comparing.emplace(landing.target.address, landing.target.parameter);
    }
  }
}

std::string encode_osc_value(const std::string& address, const Parameter& parameter,
                             const Value& value) {
  const bool whole = parameter.type == Type::integer || parameter.type == Type::integers;
  return encode_osc({address, value}, whole ? OscNumbers::integers : OscNumbers::floats);
}

}  // namespace rotunda
