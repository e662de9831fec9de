#include "control/osc/monitor.h"

#include <algorithm>

namespace rotunda {
namespace {

// Each is more than is shown, so that the report can tell that it was cut.
constexpr std::size_t most_kept_text = 320;
constexpr std::size_t most_kept_items = 9;
constexpr std::size_t most_kept_changes = 4;

Value abridged_value(const Value& value) {
  if (value.text().size() > most_kept_text) return value.text().substr(0, most_kept_text);
  if (!value.is_list()) return value;
  Value::Items items;
  items.reserve(std::min(most_kept_items, value.items().size()));
  for (const Value& item : value.items()) {
    if (items.size() == most_kept_items) break;
    items.push_back(abridged_value(item));
  }
  return Value::list(std::move(items));
}

// The oldest line of the commonest outcome, so that a stream that works cannot hide one refusal.
void forget_a_line(std::vector<OscMonitorLine>& lines) {
  const auto lines_with = [&lines](OscOutcome outcome) {
    return std::ranges::count(lines, outcome, &OscMonitorLine::outcome);
  };
  const OscOutcome commonest =
      std::ranges::max({OscOutcome::applied, OscOutcome::answered, OscOutcome::scheduled,
                        OscOutcome::ignored, OscOutcome::refused},
                       {}, lines_with);
  lines.erase(std::ranges::min_element(lines, {}, [commonest](const OscMonitorLine& line) {
    return std::pair(line.outcome != commonest, line.last);
  }));
}

}  // namespace

void OscMonitor::count_packet(const OscLink& link, const std::string* name) {
  const bool admitted = name != nullptr;
  const auto known = senders_.find(link.peer.ip);
  if (known == senders_.end() || known->second.admitted != admitted) make_room(admitted);
  OscMonitorSender& sender = senders_[link.peer.ip];
  if (sender.order == 0) sender.order = ++heard_;
  sender.admitted = admitted;
  admitted ? sender.name = *name : sender.name = "";
  ++sender.packets;
  sender.dropped += link.dropped;
  sender.last = std::chrono::steady_clock::now();
}

void OscMonitor::make_room(bool admitted) {
  const auto is_alike = [admitted](const auto& each) { return each.second.admitted == admitted; };
  const std::size_t alike = std::ranges::count_if(senders_, is_alike);
  if (alike < (admitted ? most_admitted : most_strangers)) return;
  senders_.erase(std::ranges::min_element(senders_, {}, [&is_alike](const auto& each) {
    return std::pair(!is_alike(each), each.second.last);
  }));
}

void OscMonitor::note(const OscLink& link, const Change& message, const OscVerdict& verdict) {
  const auto sender = senders_.find(link.peer.ip);
  if (sender == senders_.end()) return;  // cleared while the message waited
  std::vector<OscMonitorLine>& lines = sender->second.lines;
  const std::string_view address = std::string_view(message.address).substr(0, most_kept_text);
  auto line = std::ranges::find_if(lines, [&](const OscMonitorLine& each) {
    return each.outcome == verdict.outcome && each.message.address == address;
  });
  if (line == lines.end()) {
    if (lines.size() == most_lines) forget_a_line(lines);
    line = lines.insert(lines.end(), {verdict.outcome, {std::string(address), {}}});
  }
  line->message.value = abridged_value(message.value);
  line->via = link.via;
  line->port = link.peer.port;
  line->cause.assign(verdict.cause, 0, 2 * most_kept_text);
  line->became_count = verdict.became.size();
  line->became.clear();
  for (const Change& change : verdict.became) {
    if (line->became.size() == most_kept_changes) break;
    line->became.push_back(
        {change.address.substr(0, most_kept_text), abridged_value(change.value)});
  }
  ++line->count;
  line->last = std::chrono::steady_clock::now();
}

std::shared_ptr<LagHistogram> OscMonitor::lag_of(const std::string& ip) {
  const auto sender = senders_.find(ip);
  if (sender == senders_.end()) return nullptr;
  if (!sender->second.lag) sender->second.lag = std::make_shared<LagHistogram>();
  return sender->second.lag;
}

}  // namespace rotunda
