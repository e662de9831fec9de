#include "control/osc/request.h"

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_osc_replies = 8192;  // to one packet

bool is_command_target(const Target& target) {
  return target.parameter && target.parameter->type == Type::command;
}

bool holds_osc_value(const Target& target) {
  return target.parameter && target.parameter->flow != Flow::action &&
         target.parameter->flow != Flow::shorthand;
}

// A message with no arguments fires if it names only commands, so that a wide query never does.
// Gives nothing if it fires.
std::vector<Target> find_osc_queries(const Value& show, const std::string& address) {
  std::vector<Target> targets = find_targets(show, address);
  if (std::ranges::all_of(targets, is_command_target)) return {};
  const bool names_object = !targets.front().parameter;
  std::erase_if(targets, std::not_fn(holds_osc_value));
  if (!targets.empty()) return targets;
  throw Refusal(printable(address), names_object
                                        ? "a query names parameters; add /* to ask for all of these"
                                        : "this can only be set, and needs a value");
}

// An OSC colour has an opacity, and ours have none.
Change without_opacity(Change message) {
  const std::string& text = message.value.text();
  if (message.address.ends_with("/color") && text.size() == 9 && text[0] == '#') {
    message.value = text.substr(0, 7);
  }
  return message;
}

void read_osc_message(Services& services, const Actor& actor, const Change& message,
                      OscRequest& request, OscIntent& intent) {
  // A program that echoes what it is sent would otherwise trade errors with us for ever.
  if (message.address == osc_error_address) return;
  intent.subscription = read_osc_subscription(services, message, request.batch.link);
  if (intent.subscription) return;
  const Value& show = services.editor.show();
  intent.translated = std::ranges::any_of(services.dialects, [&](OscDialect* dialect) {
    return dialect->translate(message, show, actor, request.translation);
  });
  if (intent.translated) return;
  if (message.value.is_null()) intent.queries = find_osc_queries(show, message.address);
  if (intent.queries.empty()) request.translation.changes.push_back(without_opacity(message));
}

}  // namespace

void read_osc_request(Services& services, const Actor& actor, OscRequest& request) {
  const OscTranslation& translation = request.translation;
  std::size_t replies = 0;
  for (const Change& message : request.batch.messages) {
    OscIntent intent{.first_change = translation.changes.size(),
                     .first_answer = translation.answers.size()};
    read_osc_message(services, actor, message, request, intent);
    intent.change_count = translation.changes.size() - intent.first_change;
    intent.answer_count = translation.answers.size() - intent.first_answer;
    replies += intent.queries.size() + intent.answer_count;
    if (replies > most_osc_replies) {
      throw Refusal(printable(message.address),
                    "one packet may ask for " + std::to_string(most_osc_replies) + " values");
    }
    request.intents.push_back(std::move(intent));
  }
}

}  // namespace rotunda
