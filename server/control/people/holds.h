#pragma once

#include <chrono>
#include <map>

#include "control/rpc_methods.h"

namespace rotunda {

// Who has hold of which source. An explicit hold keeps other performers off the whole source. The
// implicit one that follows a move keeps them off its position and motion.
class Holds final : public EditWatcher {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Holds(Services& services) : services_(services) {}

  // With `pause`, the motion stands still until the hold ends; without a value, that stays as it
  // is. Throws a Refusal, or calls `done`.
  void hold(int source, const RpcClient& client, std::optional<bool> pause, const WhenDone& done);
  void release(int source, const RpcClient& client, const WhenDone& done);

  // Ends those whose time, connection or rights have run out.
  void expire(Clock::time_point now);
  void release_all();

  std::optional<Refusal> obstacle(int source, const Actor& actor, bool moves) const;

  Value view() const;  // the `holds` notification
  // Those that cues leave alone. An engineer's mere move does not count: a recall may follow it.
  SourceSet sources() const;

  void check(const DraftedEdit& edit) override;
  void follow(const DraftedEdit& edit) override;
  void leave_out(Value& show) const override;
  void report(Value& readings) const override;

 private:
  struct Hold {
    Actor actor;
    std::optional<std::weak_ptr<RpcClient>> client = {};  // of a WebSocket's
    bool is_explicit = false;
    bool dragging = false;  // it asked for a pause
    bool paused = false;    // the motion is paused for this hold, and by nobody else
    Clock::time_point moved = {};
  };

  Hold start_hold(const Actor& actor) const;
  bool lasts(int source, Hold& hold, Clock::time_point now) const;
  const Hold* hold_against(int source, const Actor& actor) const;
  static Refusal refusal_for(int source, const Hold& hold);
  void keep_pauses_out_of_snapshots(const DraftedEdit& edit);
  void note_move(int source, const Actor& actor);
  void end(int source, const WhenDone& done = [](const Outcome& /*fault*/) {});
  void set_paused(int source, bool paused, const WhenDone& done);

  Services& services_;
  std::map<int, Hold> holds_;  // by source
};

}  // namespace rotunda
