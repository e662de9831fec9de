// How holds begin and end.

#include "control/people/holds.h"

#include <array>

#include "protocol/text.h"
#include "show/rights.h"

namespace rotunda {
namespace {

constexpr std::chrono::seconds hold_after_a_move{1};
// A socket whose tablet has died stays open for half a minute, which is too long to stand still.
constexpr std::chrono::seconds hold_in_silence{5};

std::optional<Refusal> lack_of_source(const Actor& actor, int source) {
  return lack_of_rights({.role = actor.role, .allowance = actor.allowance}, Role::performer,
                        "/source/" + std::to_string(source));
}

}  // namespace

void Holds::hold(int source, const RpcClient& client, std::optional<bool> pause,
                 const WhenDone& done) {
  const Actor& actor = *client.actor;
  if (const auto refusal = lack_of_source(actor, source)) throw Refusal(*refusal);
  if (const Hold* other = hold_against(source, actor)) throw refusal_for(source, *other);
  Hold taken = start_hold(actor);
  taken.is_explicit = true;
  const auto earlier = holds_.find(source);
  const bool inherits_pause = earlier != holds_.end() && earlier->second.paused;
  taken.dragging = pause.value_or(earlier != holds_.end() && earlier->second.dragging &&
                                  earlier->second.actor.id == actor.id);
  // One that somebody has paused on purpose stays paused afterwards.
  const Value& motion = services_.editor.show()["source"][std::to_string(source)]["motion"];
  const bool pauses = taken.dragging && (inherits_pause || !motion["paused"].boolean());
  taken.paused = pauses;
  holds_.insert_or_assign(source, std::move(taken));
  pauses == inherits_pause ? done({}) : set_paused(source, pauses, done);
}

void Holds::release(int source, const RpcClient& client, const WhenDone& done) {
  const auto held = holds_.find(source);
  held != holds_.end() && held->second.actor.id == client.id ? end(source, done) : done({});
}

void Holds::expire(Clock::time_point now) {
  std::vector<int> over;
  for (auto& [source, hold] : holds_) {
    if (!lasts(source, hold, now)) over.push_back(source);
  }
  for (const int source : over) end(source);
}

void Holds::release_all() {
  while (!holds_.empty()) end(holds_.begin()->first);
}

Holds::Hold Holds::start_hold(const Actor& actor) const {
  Hold hold{.actor = actor, .moved = Clock::now()};
  if (const auto client = find_client(services_.visitors, actor.id)) hold.client = client;
  return hold;
}

// It also brings the holder's name and rights up to date.
bool Holds::lasts(int source, Hold& hold, Clock::time_point now) const {
  if (hold.client) {
    const auto client = hold.client->lock();
    if (!client || !client->actor) return false;
    hold.actor = *client->actor;
    // The engineer's taking over has to outlast a tablet's sleep.
    const bool needs_signs_of_life = hold.dragging || hold.actor.role != Role::engineer;
    if (needs_signs_of_life && now - client->last_heard > hold_in_silence) return false;
  }
  if (!renew_actor(services_.access, hold.actor) || lack_of_source(hold.actor, source))
    return false;
  return hold.is_explicit || now - hold.moved < hold_after_a_move;
}

const Holds::Hold* Holds::hold_against(int source, const Actor& actor) const {
  const auto held = holds_.find(source);
  if (held == holds_.end() || actor.role == Role::engineer) return nullptr;
  const Hold& hold = held->second;
  if (hold.actor.id == actor.id || (hold.client && hold.client->expired())) return nullptr;
  const bool same_person = !actor.party.empty() && hold.actor.party == actor.party;
  return same_person && !hold.is_explicit ? nullptr : &hold;
}

std::optional<Refusal> Holds::obstacle(int source, const Actor& actor, bool moves) const {
  const Hold* hold = hold_against(source, actor);
  if (!hold || (!hold->is_explicit && !moves)) return std::nullopt;
  return refusal_for(source, *hold);
}

Refusal Holds::refusal_for(int source, const Hold& hold) {
  return {"/source/" + std::to_string(source), quote(hold.actor.name) + " is holding it",
          Refusal::Kind::forbidden};
}

void Holds::end(int source, const WhenDone& done) {
  const auto ended = holds_.extract(source);
  ended&& ended.mapped().paused ? set_paused(source, false, done) : done({});
}

void Holds::set_paused(int source, bool paused, const WhenDone& done) {
  const std::array changes{Change{"/source/" + std::to_string(source) + "/motion/paused", paused}};
  services_.editor.edit(changes, Role::engineer, done, {.kind = EditNote::Kind::automatic});
}

}  // namespace rotunda
