#include "control/people/people.h"

#include "control/people/grant_sources.h"

namespace rotunda {

People::People(EventLoop& loop, Services& services, const StateFolder& folder, PageSite site)
    : services_(services), site_(std::move(site)), keeper_(loop, folder), holds_(services) {
  services.access.grants = keeper_.load();
  if (match_grants_to_show(services.access.grants, services.editor.show())) put_in_force();
  services.editor.watch(holds_);  // first, so that a deleted source's hold just goes
  services.editor.watch(*this);
  for (const auto& more : {grant_methods(*this), presence_methods(holds_)}) {
    services.methods.insert(services.methods.end(), more.begin(), more.end());
  }
  services.hold_obstacle = std::bind_front(&Holds::obstacle, &holds_);
  loop.every(std::chrono::milliseconds(50), [this] { holds_.expire(Holds::Clock::now()); });
  loop.every(std::chrono::seconds(1), [this] {
    if (!stopped_) keeper_.retry();
  });
}

void People::put_in_force(std::function<void()> when_kept) {
  ++services_.access.revision;
  for (const auto& client : open_clients(services_.visitors)) {
    std::optional<Actor> actor = client->actor;
    if (!actor) continue;
    const bool revoked = !renew_actor(services_.access, *actor);
    set_client_actor(*client, revoked ? std::nullopt : actor);
    if (revoked) client->close("revoked");
  }
  holds_.expire(Holds::Clock::now());
  keeper_.keep(services_.access.grants, std::move(when_kept));
}

void People::stop() {
  stopped_ = true;
  holds_.release_all();
  keeper_.retry();
}

void People::renew(Actor& actor) const {
  if (renew_actor(services_.access, actor)) return;
  throw Refusal("", "your access has been revoked", Refusal::Kind::forbidden);
}

void People::follow(const DraftedEdit& edit) {
  if (carry_grants_through(services_.access.grants, edit)) put_in_force();
  if (const auto client = find_client(services_.visitors, edit.actor.id)) {
    client->subscriptions.note_own_edit(edit.before, edit.after, edit.changes);
  }
}

}  // namespace rotunda
