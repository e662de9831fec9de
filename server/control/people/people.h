#pragma once

#include "control/people/grant_keeper.h"
#include "control/people/holds.h"
#include "control/people/invitation.h"

namespace rotunda {

// Runs the grants and the holds: loads and keeps the one, ends the other, and adds their methods.
class People final : public EditWatcher {
 public:
  People(EventLoop& loop, Services& services, const StateFolder& folder, PageSite site);

  // Call it after any change to the grants in `Services::access`. Sockets and holds follow at once,
  // and `when_kept` is called once the disk has answered.
  void put_in_force(std::function<void()> when_kept = {});

  // Before the editor closes, so that no drag leaves its pause in the last state.
  void stop();
  bool writing() const { return keeper_.writing(); }
  const std::string& problem() const { return keeper_.problem(); }

  Holds& holds() { return holds_; }
  const PageSite& site() const { return site_; }

  void renew(Actor& actor) const override;
  void follow(const DraftedEdit& edit) override;

 private:
  Services& services_;
  PageSite site_;
  GrantKeeper keeper_;
  Holds holds_;
  bool stopped_ = false;
};

std::vector<RpcMethod> grant_methods(People& people);  // the engineer's
std::vector<RpcMethod> presence_methods(Holds& holds);

}  // namespace rotunda
