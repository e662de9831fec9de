#pragma once

#include "control/takes/deck.h"
#include "control/takes/replayer.h"

namespace rotunda {

struct RpcMethod;

// Carries out the commands under /take and /record. One that cannot be carried out is answered
// with a refusal, but the rest of its edit stands: a full disk must not hold up a cue. Control
// thread.
class Takes final : public EditWatcher {
 public:
  // It watches the editor, and sets its own timers.
  Takes(Editor& editor, TakeSound sound, std::filesystem::path show_folder, EventLoop& loop);

  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

  // Ends all that runs. Call it before the sound is broken off, or its engine replaced.
  void interrupt(const std::string& cause);
  // The same with no alarm, for a server that is stopping.
  void stop();

  std::string problem() const;  // for /status
  RpcMethod list_method();      // `takes`

 private:
  void carry_out(const Change& command, const Actor& actor, const WhenDone& done);
  void start(Deck& deck, const RecordingRequest& request, const std::string& address,
             const WhenDone& done);
  void measure_room();

  Editor& editor_;
  TakeSound sound_;
  std::filesystem::path show_folder_;
  Deck take_deck_{"The take", "/take/record"};
  Deck audio_deck_{"The recording", "/record/start"};
  Replayer replayer_;
  double free_bytes_ = 0;
  bool measuring_ = false;
  Worker worker_;
};

}  // namespace rotunda
