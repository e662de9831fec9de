// What is done with a request once it has been read.

#include <algorithm>

#include "control/osc/feedback.h"
#include "control/osc/memory.h"
#include "control/osc/monitor_report.h"
#include "control/osc/request.h"
#include "control/reading.h"
#include "protocol/osc.h"

namespace rotunda {
namespace {

std::span<const Change> changes_of(const OscRequest& request, const OscIntent& intent) {
  return std::span(request.translation.changes).subspan(intent.first_change, intent.change_count);
}

void refuse_osc_request(Services& services, const OscRequest& request, const Refusal& refusal) {
  const OscBatch& batch = request.batch;
  for (std::size_t index = 0; index < batch.messages.size(); ++index) {
    OscVerdict verdict{OscOutcome::refused, refusal.what()};
    if (batch.messages.size() > 1) verdict.cause += " (a bundle is refused whole)";
    if (index < request.intents.size() && request.intents[index].translated) {
      verdict.became = changes_of(request, request.intents[index]);
    }
    services.osc->monitor.note(batch.link, batch.messages[index], verdict);
  }
  report_osc_refusal(services, refusal, batch.link, request.translation.silent);
}

// True if there was anything to send.
bool send_osc_answers(Services& services, const OscRequest& request, const OscIntent& intent,
                      const Readings& readings) {
  const OscLink& link = request.batch.link;
  const Value show = services.editor.show();
  bool answered = !intent.queries.empty();
  for (const Target& query : intent.queries) {
    const Value value = read_address(show, query.address, readings);
    link.reply(encode_osc_value(query.address, *query.parameter, value));
  }
  for (const OscTranslation::Answer& answer :
       std::span(request.translation.answers).subspan(intent.first_answer, intent.answer_count)) {
    for (const std::string& packet : answer.packets(show)) {
      answered = true;
      if (answer.udp_port == 0) {
        link.reply(packet);
      } else if (services.send_udp) {
        services.send_udp({link.peer.ip, answer.udp_port}, packet);
      }
    }
  }
  return answered;
}

bool is_released_button(const Value& show, const Change& change) {
  if (!change.value.is_number() || change.value.boolean()) return false;
  try {
    const Parameter* parameter = find_targets(show, change.address).front().parameter;
    return parameter && parameter->type == Type::command;
  } catch (const Refusal&) {
    return false;  // the same edit deleted it
  }
}

OscVerdict follow_osc_changes(Services& services, const OscRequest& request,
                              const OscIntent& intent) {
  const std::span<const Change> changes = changes_of(request, intent);
  OscVerdict verdict{OscOutcome::applied, request.batch.remark};
  if (intent.translated) verdict.became = changes;
  const Value& show = services.editor.show();
  for (const Change& change : changes) {
    const std::vector<OscLanding> landings = find_osc_landings(show, change);
    for (const OscLanding& landing : landings) {
      note_own_osc_edit(services, request.batch.link, landing);
      if (landing.as_asked || !verdict.cause.empty()) continue;
      verdict.cause = landing.target.address + " was set to " + spell_osc_arguments(landing.value);
    }
    if (changes.size() == 1 && landings.empty() && is_released_button(show, change)) {
      return {OscOutcome::ignored, "a command does not fire on 0", verdict.became};
    }
  }
  return verdict;
}

// Throws a Refusal, as for a query of what the same bundle deleted.
OscVerdict finish_osc_message(Services& services, const OscRequest& request,
                              const OscIntent& intent, const Readings& readings) {
  const std::string& remark = request.batch.remark;
  if (intent.subscription) {
    return change_osc_subscription(services, *intent.subscription, request.batch.link)
               ? OscVerdict{OscOutcome::applied, remark}
               : OscVerdict{OscOutcome::ignored, "there was no such subscription"};
  }
  const bool answered = send_osc_answers(services, request, intent, readings);
  if (intent.change_count > 0) return follow_osc_changes(services, request, intent);
  if (answered) return {OscOutcome::answered, remark};
  return {OscOutcome::ignored, intent.translated
                                   ? "a dialect or a mapping took it, and had nothing to change"
                                   : "an error is never answered"};
}

void finish_osc_request(Services& services, const OscRequest& request) {
  const OscBatch& batch = request.batch;
  const Readings readings = measure_once(services.readings);
  for (std::size_t index = 0; index < batch.messages.size(); ++index) {
    OscVerdict verdict{OscOutcome::refused};
    try {
      verdict = finish_osc_message(services, request, request.intents[index], readings);
    } catch (const Refusal& refusal) {
      verdict.cause = refusal.what();
      report_osc_refusal(services, refusal, batch.link, request.translation.silent);
    }
    services.osc->monitor.note(batch.link, batch.messages[index], verdict);
  }
}

OscMemory::WhenHeard lag_counter(OscMonitor& monitor, const OscLink& link) {
  std::shared_ptr<LagHistogram> lag = link.arrived ? monitor.lag_of(link.peer.ip) : nullptr;
  if (!lag || !link.arrived) return {};
  return [lag = std::move(lag), arrived = *link.arrived](auto heard) {
    lag->add(std::chrono::duration<double, std::milli>(heard - arrived).count());
  };
}

}  // namespace

void apply_osc_batch(Services& services, OscBatch batch, const Actor& actor) {
  const auto request = std::make_shared<OscRequest>(OscRequest{std::move(batch)});
  try {
    read_osc_request(services, actor, *request);
  } catch (const Refusal& refusal) {
    return refuse_osc_request(services, *request, refusal);
  }
  if (request->translation.changes.empty()) return finish_osc_request(services, *request);
  OscMemory& memory = *services.osc;
  memory.time_next_edit(lag_counter(memory.monitor, request->batch.link));
  services.editor.edit(request->translation.changes, actor,
                       [&services, request](const Outcome& fault) {
                         fault ? refuse_osc_request(services, *request, *fault)
                               : finish_osc_request(services, *request);
                       });
  memory.time_next_edit({});
}

void report_osc_refusal(Services& services, const Refusal& refusal, const OscLink& link,
                        bool silent) {
  services.refusal_log.warn("OSC from " + link.peer.ip + " refused: " + refusal.what());
  if (silent) return;
  link.reply(encode_osc(
      {std::string(osc_error_address), Value::list({refusal.place(), refusal.cause()})}));
}

}  // namespace rotunda
