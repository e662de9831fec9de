#include "control/osc/monitor_report.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "control/osc/memory.h"
#include "control/rpc_methods.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// In the order of their enums.
constexpr std::array osc_via_names{"udp", "tcp", "websocket"};
constexpr std::array osc_outcome_names{"applied", "answered", "scheduled", "ignored", "refused"};

double seconds_since_heard(OscInstant last) {
  const std::chrono::duration<double> age = std::chrono::steady_clock::now() - last;
  return std::round(age.count() * 1000) / 1000;
}

Value report_monitor_line(const OscMonitorLine& line) {
  std::string became;
  for (const Change& change : line.became) {
    became += (became.empty() ? "" : ", ") + printable(change.address);
    if (!change.value.is_null()) became += " " + spell_osc_arguments(change.value);
  }
  if (line.became_count > line.became.size()) {
    became += fmt::format(" and {} more", line.became_count - line.became.size());
  }
  return Value::object({{"address", printable(line.message.address)},
                        {"arguments", spell_osc_arguments(line.message.value)},
                        {"via", osc_via_names.at(static_cast<std::size_t>(line.via))},
                        {"port", line.port},
                        {"count", line.count},
                        {"age", seconds_since_heard(line.last)},
                        {"outcome", osc_outcome_names.at(static_cast<std::size_t>(line.outcome))},
                        {"became", became},
                        {"cause", printable(line.cause, 400)}});
}

Value report_subscriptions(const OscMemory& memory, const std::string& ip) {
  constexpr std::size_t most_listed = 32;
  Value::Items listed;
  for (const OscSubscriber& subscriber : memory.subscribers) {
    if (subscriber.to.peer.ip != ip) continue;
    for (const auto& [spelling, pattern] : subscriber.patterns) {
      if (listed.size() == most_listed) break;
      listed.emplace_back(printable(spelling));
    }
  }
  return Value::list(std::move(listed));
}

}  // namespace

std::string spell_osc_arguments(const Value& value) {
  constexpr std::size_t most_items = 8;
  if (value.is_text()) return quote(value.text());
  if (value.is_object()) return "{...}";
  if (!value.is_list()) return value.is_null() ? "" : fmt::format("{:.7g}", value.number());
  std::string words;
  for (std::size_t index = 0; index < value.items().size(); ++index) {
    if (index == most_items) return words + " ...";
    const Value& item = value.items()[index];
    words += (index > 0 ? " " : "") + (item.is_null() ? "nil" : spell_osc_arguments(item));
  }
  return words;
}

Value report_osc_monitor(const OscMemory& memory) {
  std::map<std::uint64_t, Value> in_order;
  for (const auto& [ip, sender] : memory.monitor.senders()) {
    Value::Items lines;
    lines.reserve(sender.lines.size());
    for (const OscMonitorLine& line : sender.lines) lines.push_back(report_monitor_line(line));
    in_order[sender.order] = Value::object({{"ip", ip},
                                            {"name", sender.name},
                                            {"admitted", sender.admitted},
                                            {"age", seconds_since_heard(sender.last)},
                                            {"packets", sender.packets},
                                            {"dropped", sender.dropped},
                                            {"scheduled", memory.schedule.count(ip)},
                                            {"subscriptions", report_subscriptions(memory, ip)},
                                            {"lag", sender.lag ? sender.lag->report() : Value()},
                                            {"lines", Value::list(std::move(lines))}});
  }
  Value senders = Value::list();
  for (auto& [order, sender] : in_order) senders.edit_items().push_back(std::move(sender));
  return Value::object({{"senders", senders}});
}

RpcMethod osc_monitor_method() {
  const auto run = [](const MethodCall& call) {
    const Value& clear = call.params["clear"];
    if (!clear.is_null() && !clear.is_boolean()) {
      throw Refusal("", R"("clear" must be a boolean, not )" + describe_type(clear));
    }
    if (clear.boolean()) call.services.osc->monitor.clear();
    call.reply(report_osc_monitor(*call.services.osc));
  };
  return {"osc_monitor", run, Role::engineer};
}

}  // namespace rotunda
