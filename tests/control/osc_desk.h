#pragma once

#include "control/osc/memory.h"
#include "control/osc/monitor_report.h"
#include "control/osc_route.h"
#include "protocol/osc.h"
#include "tests/control/desk.h"

namespace rotunda {

// A desk that admits every OSC sender, with a clock that moves only when the test says so.
struct OscDesk : Desk {
  using Lines = std::vector<std::string>;

  OscDesk() {
    services.access.open = true;
    services.osc->now = [this] { return now; };
    services.osc->wake_at = [this](OscInstant time) { alarm = std::min(alarm, time); };
  }

  void deliver(const std::string& packet, const Peer& from) {
    const OscReply reply = [this](std::string_view bytes) {
      const Change message = decode_osc(bytes).at(0);
      heard.push_back(message.address + " " + to_json(message.value));
    };
    receive_osc(services, packet, {from, OscVia::udp, reply, [this] { return behind; }});
  }
  static std::string packet(const std::string& address, const char* json = "null") {
    return encode_osc({address, parse_json(json)});
  }
  void send(const std::string& address, const char* json = "null") {
    deliver(packet(address, json), ann);
  }
  void set(const std::string& address, const char* json) {
    editor.edit(std::array{Change{address, parse_json(json)}}, Role::engineer,
                [](const Outcome& fault) { EXPECT_FALSE(fault); });
  }

  // Lets the time go by, and gives what has been sent back since the last call.
  Lines pass(std::chrono::milliseconds time = std::chrono::milliseconds(200)) {
    const OscInstant end = now + time;
    while (alarm <= end) {
      now = std::max(now, std::exchange(alarm, OscInstant::max()));
      tend_osc(services);
    }
    now = end;
    return std::exchange(heard, {});
  }

  Value monitored(const Peer& sender) {
    const Value report = report_osc_monitor(*services.osc);
    for (const Value& each : report["senders"].items()) {
      if (each["ip"].text() == sender.ip) return each;
    }
    return {};
  }
  std::string last_verdict() {
    const Value line = monitored(ann)["lines"].items().back();
    return line["outcome"].text() + ": " + line["cause"].text();
  }

  Peer ann{"192.0.2.1", 5000};
  OscInstant now = std::chrono::steady_clock::now();
  OscInstant alarm = OscInstant::max();
  bool behind = false;
  Lines heard;
};

}  // namespace rotunda
