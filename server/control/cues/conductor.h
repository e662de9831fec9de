#pragma once

#include <list>

#include "control/editor.h"
#include "show/cues/cue_player.h"

namespace rotunda {

// Runs the live show's cues, recalls and fades, as edits like anybody's. Control thread only.
class CueConductor final : public EditWatcher {
 public:
  struct Senses {
    std::function<double()> seconds;  // the engine's sample clock
    std::function<SourceSet()> held;  // the sources that somebody is holding
  };

  CueConductor(Editor& editor, CuePosition position, Senses senses);

  // Steps the fades and begins the cues that are due. Call it about every `fade_step_seconds`.
  void tick();
  const CuePosition& position() const { return player_.position(); }

  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

 private:
  using Move = std::function<Edited(CuePlayer&, const Value& show, const CueSetting&)>;
  // Sources whose part of a move the engine refused, and why.
  struct LeftOut {
    SourceSet sources;
    std::vector<std::string> causes;
  };

  // A command that has not been answered yet.
  struct Pending {
    std::string address;
    std::string called_off_by = {};  // a later command's address
  };

  void obey(const Change& command, const WhenDone& done);
  void start_due();
  void submit(const Move& move, const EditNote& note, const WhenDone& done,
              const LeftOut& left_out);
  void log_problems();

  Editor& editor_;
  Senses senses_;
  CuePlayer player_;
  std::optional<CuePlayer> drafted_;  // the player as it will be, if the edit being made stands
  std::uint64_t drafted_series_ = 0;
  std::uint64_t series_ = 0;  // of the last GO or recall, with which its fade is undone
  double stepped_at_ = 0;
  bool starting_ = false;  // a cue that was due is waiting for a file
  std::list<Pending> pending_;
  std::vector<std::string> logged_;
};

}  // namespace rotunda
