#pragma once

#include "control/editor.h"
#include "control/takes/loaded_take.h"
#include "control/takes/take_sound.h"

namespace rotunda {

// Plays a take into the running show, as ordinary edits timed by the engine's clock. It leaves the
// rig, the master and the headphones to the engineer. Control thread.
class Replayer {
 public:
  Replayer(Editor& editor, TakeSound sound, std::filesystem::path show_folder, EventLoop& loop);

  // Takes over from any replay, once the take has been read. `address` is the command's.
  void play(const std::string& name, bool with_inputs, const Actor& actor,
            const std::string& address, const WhenDone& done);
  // Everything stays where it has got to, and the live inputs come back.
  void stop();
  // Makes the edits that are due. How often it is called is how closely they keep time.
  void tend();

  // Adds `playing`, `position` and `length`.
  void report(Value& readings) const;
  // Of the replay that is running or has just failed; `stop` and `play` clear it.
  const std::string& problem() const { return problem_; }

 private:
  void begin(const std::shared_ptr<LoadedTake>& take, const Actor& actor, const WhenDone& done);
  void end();
  std::vector<Change> advance(double seconds);
  void apply(const std::vector<Change>& changes);
  void note_problem(const std::string& cause);
  double position() const;

  Editor& editor_;
  TakeSound sound_;
  std::filesystem::path show_folder_;
  std::uint64_t requests_ = 0;  // one that is overtaken while it waits does nothing

  std::shared_ptr<LoadedTake> take_;  // its show follows its score
  std::shared_ptr<StateTransfer> start_;
  std::size_t next_ = 0;
  Actor actor_{Role::engineer};
  EditNote note_;
  std::string problem_;
  Worker loader_;
};

}  // namespace rotunda
