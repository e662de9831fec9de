#include "control/osc/subscribers.h"

#include <fmt/core.h>

#include <algorithm>

#include "control/osc/memory.h"
#include "control/services.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

OscLink feedback_link(Services& services, const OscLink& link, int port) {
  if (port == 0) return {link.peer, link.via, link.reply, link.is_behind};
  const Peer listener{link.peer.ip, port, link.peer.local};
  return {listener, OscVia::udp, [&services, listener](std::string_view packet) {
            if (services.send_udp) services.send_udp(listener, packet);
          }};
}

// UDP cannot tell when a program has gone, so the oldest of an address's own makes way for a new.
OscSubscriber& subscriber_at(Services& services, const OscLink& to) {
  std::list<OscSubscriber>& all = services.osc->subscribers;
  std::size_t living = 0;
  std::vector<OscSubscriber*> by_udp;
  for (OscSubscriber& each : all) {
    if (each.patterns.empty()) continue;
    if (is_same_end(each.to, to.peer, to.via)) return each;
    ++living;
    if (each.to.via == OscVia::udp && each.to.peer.ip == to.peer.ip) by_udp.push_back(&each);
  }
  if (to.via == OscVia::udp && by_udp.size() >= most_osc_subscribers_at_an_address) {
    by_udp.front()->patterns.clear();
  } else if (living >= most_osc_subscribers) {
    throw Refusal("/subscribe", fmt::format("there are {} subscribers already", living));
  }
  return all.emplace_back(
      OscSubscriber{.to = to, .from = to, .show_known = services.editor.show()});
}

void start_osc_subscription(Services& services, const OscSubscription& asked, const OscLink& link) {
  // It has waited for its time or for a file, and nothing would ever end it.
  if (asked.port == 0 && link.is_closed && link.is_closed()) {
    throw Refusal("/subscribe", "its connection has closed");
  }
  OscMemory& memory = *services.osc;
  const Value& show = services.editor.show();
  const std::vector<Target> targets = find_targets(show, asked.spelling);
  // With its number in place of a name, a subscription outlasts a change of name.
  const std::vector<std::string_view> parts =
      split(has_wildcards(asked.spelling) ? asked.spelling : targets.front().address, '/');
  const OscPattern pattern(parts.begin(), parts.end());
  OscAddresses stored;
  OscAddresses measured;
  const Value none;
  find_osc_differences({show, none, show, false, true}, {&pattern}, stored);
  find_osc_differences({show, none, none, true, true}, {&pattern}, measured);
  if (stored.empty() && measured.empty() && targets.front().parameter) {
    throw Refusal(printable(asked.spelling), "it can be set, but holds no value to follow");
  }

  OscSubscriber& subscriber = subscriber_at(services, feedback_link(services, link, asked.port));
  if (subscriber.patterns.size() >= most_osc_patterns &&
      !subscriber.patterns.contains(asked.spelling)) {
    throw Refusal(printable(asked.spelling),
                  fmt::format("a client may have {} subscriptions", most_osc_patterns));
  }
  subscriber.patterns[asked.spelling] = pattern;
  subscriber.from = {link.peer, link.via, {}};
  subscriber.follows_readings |=
      !measured.empty() || has_wildcards(asked.spelling.substr(asked.spelling.rfind('/')));
  subscriber.owed_after_comparing.merge(stored);
  subscriber.owed_after_comparing.merge(measured);
  subscriber.last_heard = memory.now();
  memory.wake_at(memory.now());
}

bool end_osc_subscription(Services& services, const OscSubscription& asked, const OscLink& link) {
  std::list<OscSubscriber>& all = services.osc->subscribers;
  const bool has_own = std::ranges::any_of(all, [&link](const OscSubscriber& each) {
    return !each.patterns.empty() && is_own_link(each, link);
  });
  const auto is_meant = [&](const OscSubscriber& each) {
    if (asked.port != 0) return is_same_end(each.to, {link.peer.ip, asked.port}, OscVia::udp);
    if (has_own || asked.spelling.empty()) return is_own_link(each, link);
    // A program such as oscsend has a new port each time.
    return each.to.peer.ip == link.peer.ip && !is_same_end(each.to, each.from.peer, each.from.via);
  };
  const Value& show = services.editor.show();
  bool ended = false;
  for (OscSubscriber& each : all) {
    if (!is_meant(each)) continue;
    const auto is_named = [&asked](const auto& pattern) {
      return asked.spelling.empty() || pattern.first == asked.spelling;
    };
    if (std::erase_if(each.patterns, is_named) == 0) continue;
    ended = true;
    const auto unwanted = [&](const auto& owed) {
      return !follows_osc_address(each, show, owed.first);
    };
    std::erase_if(each.owed, unwanted);
    std::erase_if(each.owed_after_comparing, unwanted);
  }
  return ended;
}

}  // namespace

std::optional<OscSubscription> read_osc_subscription(const Services& services,
                                                     const Change& message, const OscLink& link) {
  OscSubscription asked{.starts = message.address == "/subscribe"};
  if (!asked.starts && message.address != "/unsubscribe") return std::nullopt;
  std::span<const Value> rest = message.value.items();
  if (!message.value.is_list() && !message.value.is_null()) rest = {&message.value, 1};
  if (!rest.empty() && rest.front().is_text()) {
    asked.spelling = rest.front().text();
    rest = rest.subspan(1);
  }
  if ((asked.starts && asked.spelling.empty()) || rest.size() > 1) {
    throw Refusal(message.address, "expected an address or a pattern as text, and perhaps a port");
  }
  if (!rest.empty()) {
    const double port = rest.front().number();
    if (!(port >= 1 && port <= 65535) || port != rest.front().integer()) {
      throw Refusal(message.address, "a port is a whole number from 1 to 65535");
    }
    asked.port = rest.front().integer();
  }
  if (!asked.starts) return asked;
  if (link.peer.local && std::ranges::count(services.osc->own_ports, asked.port) > 0) {
    throw Refusal(message.address,
                  "that is the server's own port; name the one that you listen on");
  }
  find_targets(services.editor.show(), asked.spelling);
  return asked;
}

bool change_osc_subscription(Services& services, const OscSubscription& asked,
                             const OscLink& link) {
  if (!asked.starts) return end_osc_subscription(services, asked, link);
  start_osc_subscription(services, asked, link);
  return true;
}

bool follows_osc_address(const OscSubscriber& subscriber, const Value& show,
                         const std::string& address) {
  return std::ranges::any_of(subscriber.patterns, [&](const auto& pattern) {
    return names_osc_address(pattern.second, show, address);
  });
}

void keep_subscribers_alive(OscMemory& memory, const std::string& ip) {
  for (OscSubscriber& subscriber : memory.subscribers) {
    if (subscriber.to.peer.ip == ip) subscriber.last_heard = memory.now();
  }
}

}  // namespace rotunda
