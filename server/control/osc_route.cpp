#include "control/osc_route.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "control/osc/feedback.h"
#include "control/osc/memory.h"
#include "control/osc/request.h"
#include "net/time_share.h"
#include "protocol/osc.h"

namespace rotunda {
namespace {

const char* const osc_stranger_cause = "the sender is not admitted";

// Only for the monitor, and only where that is cheap.
void note_strangers_packet(Services& services, std::string_view packet, const OscLink& link) {
  constexpr std::size_t most_read_bytes = 2048;
  std::vector<Change> messages(1);
  std::string cause = osc_stranger_cause;
  try {
    if (packet.size() <= most_read_bytes) messages = decode_osc(packet);
  } catch (const Refusal& refusal) {
    cause += std::string("; besides, ") + refusal.what();
  }
  for (const Change& message : messages) {
    services.osc->monitor.note(link, message, {OscOutcome::ignored, cause});
  }
}

// A time that has only just gone is ordinary, as many programs stamp a bundle with the present.
std::string remark_on_clock(double ahead) {
  if (ahead > -1 && ahead <= furthest_time_tag) return {};
  return fmt::format("its time tag is {:.0f} s {}, so it was not kept waiting; check the clocks",
                     std::abs(ahead), ahead < 0 ? "in the past" : "ahead");
}

void take_admitted_packet(Services& services, std::string_view packet, const OscLink& link,
                          const Actor& actor) {
  OscMemory& memory = *services.osc;
  const OscTimeTag clock = to_time_tag(std::chrono::system_clock::now());
  const OscInstant now = memory.now();
  OscBatch at_once{link};
  std::map<OscInstant, std::vector<Change>> later;
  try {
    for (auto& [message, time] : decode_timed_osc(packet)) {
      const double ahead = is_immediate(time) ? 0 : seconds_ahead(time, clock);
      if (ahead > 0 && ahead <= furthest_time_tag) {
        later[now + std::chrono::nanoseconds(std::llround(ahead * 1e9))].push_back(message);
        continue;
      }
      at_once.messages.push_back(std::move(message));
      if (at_once.remark.empty()) at_once.remark = remark_on_clock(ahead);
    }
    memory.schedule.add(link, later);
  } catch (const Refusal& refusal) {
    const Change first = later.empty() ? Change{refusal.place(), {}} : later.begin()->second[0];
    memory.monitor.note(link, first, {OscOutcome::refused, refusal.what()});
    return report_osc_refusal(services, refusal, link);
  }
  for (const auto& [due, messages] : later) {
    const std::string cause =
        fmt::format("for {:.3f} s after it came", std::chrono::duration<double>(due - now).count());
    for (const Change& message : messages) {
      memory.monitor.note(link, message, {OscOutcome::scheduled, cause});
    }
    memory.wake_at(due);
  }
  if (!at_once.messages.empty()) apply_osc_batch(services, std::move(at_once), actor);
}

std::optional<Actor> count_osc_packet(Services& services, std::string_view packet,
                                      const OscLink& link) {
  std::optional<Actor> actor = greet_osc_sender(services, link.peer, packet);
  services.osc->monitor.count_packet(link, actor ? &actor->name : nullptr);
  if (actor) keep_subscribers_alive(*services.osc, link.peer.ip);
  return actor;
}

// The rights are those of this moment, and not of the one when the bundle came.
void apply_due_batch(Services& services, OscBatch batch) {
  if (const std::optional<Actor> actor = osc_actor(services.access, batch.link.peer)) {
    return apply_osc_batch(services, std::move(batch), *actor);
  }
  for (const Change& message : batch.messages) {
    services.osc->monitor.note(
        batch.link, message,
        {OscOutcome::ignored, "the sender was no longer admitted at its time"});
  }
}

}  // namespace

std::shared_ptr<OscMemory> make_osc_memory() { return std::make_shared<OscMemory>(); }

void receive_osc(Services& services, std::string_view packet, const OscLink& link) {
  const std::optional<Actor> actor = count_osc_packet(services, packet, link);
  if (!actor) return note_strangers_packet(services, packet, link);
  take_admitted_packet(services, packet, link, *actor);
}

void receive_osc_fault(Services& services, const std::string& cause, const OscLink& link) {
  OscMonitor& monitor = services.osc->monitor;
  if (!count_osc_packet(services, {}, link)) {
    return monitor.note(link, {},
                        {OscOutcome::ignored, osc_stranger_cause + ("; besides, " + cause)});
  }
  monitor.note(link, {}, {OscOutcome::refused, cause});
  report_osc_refusal(services, Refusal("", cause), link);
}

void end_osc_connection(Services& services, const Peer& sender, OscVia via) {
  for (OscSubscriber& subscriber : services.osc->subscribers) {
    if (is_same_end(subscriber.to, sender, via)) subscriber.patterns.clear();
  }
}

void tend_osc(Services& services) {
  OscMemory& memory = *services.osc;
  const auto turn_ends = std::chrono::steady_clock::now() + TimeShare::turn;
  while (std::optional<OscBatch> batch = memory.schedule.take_due(memory.now())) {
    apply_due_batch(services, std::move(*batch));
    if (std::chrono::steady_clock::now() >= turn_ends) break;
  }
  if (const std::optional<OscInstant> next = memory.schedule.next()) memory.wake_at(*next);
  send_osc_feedback(services);
}

}  // namespace rotunda
