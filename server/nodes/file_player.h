#pragma once

#include <optional>
#include <string>

#include "dsp/smoother.h"
#include "formats/audio_stream.h"
#include "nodes/node.h"

namespace rotunda {

// Plays one list of files, which never changes. An edited list gets a new player, which takes over
// at the very frame that the old one has reached; the engine's cross-fade between the two then
// changes nothing.
class FilePlayer final : public Node {
 public:
  FilePlayer(const NodeSetup& setup, std::vector<std::string> names, AudioTimeline timeline);

  void configure(const Settings& settings, int steps) override;
  void act(std::size_t slot, double value) override;
  int step(const Scene& scene) override;
  void keep_state(StateList& state) override;
  void report(Value& readings) const override;

 private:
  // What the players of one list, through all its edits, have in common.
  struct Succession {
    const FilePlayer* playing = nullptr;  // audio thread; it lives until the next has taken over
    int identities_given = 0;             // control thread
  };

  const AudioTimeline& timeline() const { return stream_->reader().timeline(); }
  std::int64_t pass_start(std::int64_t pass) const { return timeline().start(0, pass); }
  std::int64_t frames_to_end() const { return pass_start(pass_ + 1) - stream_->position(); }

  // ---- file_player_succession.cpp
  void follow(const FilePlayer* old);
  void take_over();
  std::optional<std::int64_t> same_place(const FilePlayer& old, std::int64_t frame,
                                         std::int64_t old_pass, std::int64_t pass) const;
  bool skip_to(std::int64_t frame);

  // ---- file_player.cpp
  void seek(std::int64_t frame);
  void jump(std::int64_t frame);
  void guard_against_gaps(bool silent);
  int play();
  bool begin_next_pass();

  std::vector<std::string> names_;
  std::shared_ptr<AudioStream> stream_;
  std::vector<Signal> signals_;
  double rate_;
  bool read_ahead_;  // by the disk thread; otherwise `play` waits for the disk
  bool live_;        // it fades out at the very end, as it must when it is read ahead
  int fade_steps_;
  int edge_steps_;

  std::shared_ptr<Succession> succession_;
  int generation_ = 0;
  std::vector<int> identities_;  // of the entries; they last through edits
  int fallback_entry_ = 0;       // plays if the old player's entry is not in this list

  bool configured_ = false;
  bool playing_ = false;
  bool loop_ = false;
  bool begun_ = false;
  bool starved_ = false;
  bool ending_ = false;
  bool ended_ = false;
  std::int64_t pass_ = 0;
  std::optional<std::int64_t> seek_frame_;  // waits for the fade out
  std::int64_t jumped_to_ = 0;
  int seek_steps_left_ = 0;
  Smoother level_;     // play, pause and seek; the position stands still while it is 0
  Smoother guard_{1};  // the position runs on whatever this is
  std::atomic<std::int64_t> reported_frame_ = 0;  // in a pass
};

}  // namespace rotunda
