#include "control/dialects/adm_osc.h"

#include <fmt/core.h>

#include <algorithm>

#include "control/dialects/adm_objects.h"
#include "control/dialects/translating.h"
#include "protocol/pattern.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Enough for every key of every source. Wildcards could make one packet into millions.
constexpr std::size_t most_adm_steps = 4096;

// A pattern sets only the keys that its arguments fit. When there are none, the message is passed
// over, as senders add addresses of their own.
std::vector<const AdmKey*> choose_adm_keys(std::span<const AdmKey> keys, std::string_view part,
                                           const Change& message, OscTranslation& translation) {
  const bool must_fit = has_wildcards(part) && !message.value.is_null();
  std::vector<const AdmKey*> chosen;
  for (const AdmKey& key : keys) {
    if (has_wildcards(part) ? !matches_part(part, key.key) : part != key.key) continue;
    const bool fits = key.arguments.size() == arguments_of(message).size() &&
                      (key.arguments[0] == AdmKey::Measure::label) == message.value.is_text();
    if (fits || !must_fit) chosen.push_back(&key);
  }
  if (!chosen.empty()) return chosen;
  std::vector<std::string_view> names;
  for (const AdmKey& key : keys) names.push_back(key.key);
  const std::string cause = must_fit ? "no ADM-OSC key matches and takes these arguments"
                                     : fmt::format("unknown ADM-OSC key; the nearest is \"{}\"",
                                                   nearest_word(part, names));
  pass_over({printable(message.address), cause, Refusal::Kind::unknown}, translation);
  return {};
}

}  // namespace

struct AdmOsc::Request {
  const Change& message;
  const Value& show;
  const Actor& sender;
  OscTranslation& translation;

  bool is_query() const { return message.value.is_null(); }
};

bool AdmOsc::translate(const Change& message, const Value& show, const Actor& sender,
                       OscTranslation& translation) {
  if (!message.address.starts_with("/adm/")) return false;
  translation.silent = true;
  const Request request{message, show, sender, translation};
  const auto parts = split(message.address, '/');
  const auto is_under = [&parts](std::string_view name, std::size_t depth) {
    return parts.size() == depth && matches_part(parts[1], name);
  };
  const bool scene = is_under("env", 3) && matches_part(parts[2], adm_scene_key().key);
  const bool listener = is_under("lis", 3) && (!scene || has_wildcards(parts[2]));
  if (scene) translate_scene(request);
  if (listener) translate_listener(request, parts[2]);
  if (is_under("obj", 4)) {
    translate_object(request, parts[2], parts[3]);
  } else if (!scene && !listener) {
    pass_over({printable(message.address),
               "ADM-OSC has /adm/obj/N/KEY, /adm/lis/xyz, /adm/lis/ypr and /adm/env/change",
               Refusal::Kind::unknown},
              translation);
  }
  if (std::max(translation.changes.size(), translation.answers.size()) > most_adm_steps) {
    throw Refusal(printable(message.address),
                  fmt::format("one packet may set, or ask for, {} values", most_adm_steps));
  }
  return true;
}

void AdmOsc::translate_object(const Request& request, std::string_view objects,
                              std::string_view keys) const {
  const auto& [message, show, sender, translation] = request;
  const auto chosen = choose_adm_keys(adm_object_keys(), keys, message, translation);
  if (chosen.empty()) return;
  const std::size_t changes_before = translation.changes.size();
  std::optional<Refusal> obstacle;
  for (const std::string& number : choose_adm_objects(objects, message, show, translation)) {
    for (const AdmKey* key : chosen) {
      if (request.is_query()) {
        answer(request,
               [number, key](const Value& now) { return query_adm_object(number, *key, now); });
      } else if (const auto refusal = source_obstacle(holds_, sender, number, key->ours)) {
        obstacle = refusal;
      } else {
        set_adm_object(number, *key, message, show, translation);
      }
    }
  }
  // A pattern stands for the sender's own sources, so it is at fault only if it reaches none.
  if (obstacle && translation.changes.size() == changes_before) pass_over(*obstacle, translation);
}

void AdmOsc::translate_listener(const Request& request, std::string_view keys) const {
  const auto& [message, show, sender, translation] = request;
  for (const AdmKey* key : choose_adm_keys(adm_listener_keys(), keys, message, translation)) {
    const std::string ours = fmt::format("/headphones/{}", key->ours);
    if (request.is_query()) {
      answer(request, [key](const Value& now) {
        return adm_answer(*key, fmt::format("/adm/lis/{}", key->key), now["headphones"][key->ours],
                          rig_radius_of(now));
      });
    } else if (const auto refusal = lack_of_grant(sender, Role::performer, ours)) {
      pass_over(*refusal, translation);
    } else {
      translation.changes.push_back({ours, from_adm(*key, message, rig_radius_of(show))});
    }
  }
}

void AdmOsc::translate_scene(const Request& request) {
  const auto& [message, show, sender, translation] = request;
  if (request.is_query()) {
    return answer(request, [this](const Value& /*show*/) {
      return adm_answer(adm_scene_key(), "/adm/env/change", scene_, 1);
    });
  }
  const Value label = from_adm(adm_scene_key(), message, 1);
  // By its number, since a label may hold spaces, slashes and wildcards.
  const Value::Members& snapshots = show["snapshot"].members();
  const auto named = std::ranges::find(
      snapshots, label, [](const Value::Member& each) { return each.second["name"]; });
  const bool recalls = named != snapshots.end() && !label.text().empty();
  const std::string address =
      recalls ? fmt::format("/snapshot/{}/recall", named->first) : "/adm/env/change";
  if (const auto refusal =
          lack_of_grant(sender, recalls ? Role::engineer : Role::performer, address)) {
    return pass_over(*refusal, translation);
  }
  if (recalls) translation.changes.push_back({address, {}});
  // As an answer, so that it is kept only if the packet stands.
  translation.answers.push_back({[this, label](const Value& /*show*/) {
    scene_ = label.text();
    return std::vector<std::string>();
  }});
}

void AdmOsc::answer(const Request& request,
                    std::function<std::string(const Value& show)> packet) const {
  request.translation.answers.push_back(
      {[packet = std::move(packet)](const Value& show) { return std::vector{packet(show)}; },
       reply_port_});
}

}  // namespace rotunda
