#include "control/osc_route.h"

#include <algorithm>

#include "control/reading.h"
#include "protocol/osc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::string_view osc_error_address = "/error";
constexpr std::size_t most_osc_replies = 8192;  // to one packet

struct OscRequest : OscTranslation {
  std::vector<Target> queries;
};

bool is_command_target(const Target& target) {
  return target.parameter && target.parameter->type == Type::command;
}

bool holds_osc_value(const Target& target) {
  return target.parameter && target.parameter->flow != Flow::action &&
         target.parameter->flow != Flow::shorthand;
}

// A message with no arguments fires if it names only commands, so that a wide query never does.
void add_bare_message(const Value& show, const Change& message, OscRequest& request) {
  std::vector<Target> targets = find_targets(show, message.address);
  if (std::ranges::all_of(targets, is_command_target)) return request.changes.push_back(message);
  const bool names_object = !targets.front().parameter;
  std::erase_if(targets, std::not_fn(holds_osc_value));
  if (targets.empty()) {
    throw Refusal(printable(message.address),
                  names_object ? "a query names parameters; add /* to ask for all of these"
                               : "this can only be set, and needs a value");
  }
  request.queries.insert(request.queries.end(), targets.begin(), targets.end());
  if (request.queries.size() > most_osc_replies) {
    throw Refusal(printable(message.address),
                  "one packet may ask for " + std::to_string(most_osc_replies) + " values");
  }
}

void read_osc_request(Services& services, std::string_view packet, const Actor& actor,
                      OscRequest& request) {
  const Value& show = services.editor.show();
  for (Change& message : decode_osc(packet)) {
    // A program that echoes what it is sent would otherwise trade errors with us for ever.
    if (message.address == osc_error_address) continue;
    const auto takes = [&](OscDialect* dialect) {
      return dialect->translate(message, show, actor, request);
    };
    if (std::ranges::any_of(services.dialects, takes)) continue;
    if (message.value.is_null()) {
      add_bare_message(show, message, request);
    } else {
      request.changes.push_back(std::move(message));
    }
  }
}

void report_osc_refusal(Services& services, const Refusal& refusal, const Peer& sender,
                        const OscReply& reply) {
  services.refusal_log.warn("OSC from " + sender.ip + " refused: " + refusal.what());
  reply(encode_osc(
      {std::string(osc_error_address), Value::list({refusal.place(), refusal.cause()})}));
}

void answer_osc_queries(Services& services, const std::vector<Target>& queries, const Peer& sender,
                        const OscReply& reply) {
  if (queries.empty()) return;
  const Readings readings = measure_once(services.readings);
  for (const Target& query : queries) {
    try {
      const Value value = read_address(services.editor.show(), query.address, readings);
      const Type type = query.parameter->type;
      const bool whole = type == Type::integer || type == Type::integers;
      reply(encode_osc({query.address, value}, whole ? OscNumbers::integers : OscNumbers::floats));
    } catch (const Refusal& refusal) {  // the same bundle deleted it
      report_osc_refusal(services, refusal, sender, reply);
    }
  }
}

}  // namespace

void receive_osc(Services& services, std::string_view packet, const Peer& sender,
                 const OscReply& reply, OscVia /*via*/) {
  const std::optional<Actor> admitted = greet_osc_sender(services, sender, packet);
  if (!admitted) return;
  const Actor& actor = *admitted;
  OscRequest request;
  const OscReply nobody = [](std::string_view) {};
  try {
    read_osc_request(services, packet, actor, request);
  } catch (const Refusal& refusal) {
    return report_osc_refusal(services, refusal, sender, request.silent ? nobody : reply);
  }
  const WhenDone finish = [&services, request, sender, reply, nobody](const Outcome& fault) {
    const OscReply& complain = request.silent ? nobody : reply;
    if (fault) return report_osc_refusal(services, *fault, sender, complain);
    answer_osc_queries(services, request.queries, sender, reply);
    for (const OscTranslation::Answer& answer : request.answers) {
      try {
        for (const std::string& message : answer.packets(services.editor.show())) {
          if (answer.udp_port == 0) {
            reply(message);
          } else if (services.send_udp) {
            services.send_udp({sender.ip, answer.udp_port}, message);
          }
        }
      } catch (const Refusal& refusal) {
        report_osc_refusal(services, refusal, sender, complain);
      }
    }
  };
  if (request.changes.empty()) return finish({});
  services.editor.edit(request.changes, actor, finish);
}

void end_osc_connection(Services& /*services*/, const Peer& /*sender*/, OscVia /*via*/) {}

struct OscMemory {};
std::shared_ptr<OscMemory> make_osc_memory() { return std::make_shared<OscMemory>(); }

}  // namespace rotunda
