#pragma once

#include "control/measure/request.h"
#include "control/takes/take_sound.h"
#include "control/worker.h"

namespace rotunda {

// Sweeps one speaker until two recordings agree, and has them analysed. Control thread. The sweep
// fades out when this is destroyed.
class SpeakerSweeper {
 public:
  SpeakerSweeper(const MeasureRequest& request, int number, const Value& show, double rate);
  ~SpeakerSweeper();
  SpeakerSweeper(const SpeakerSweeper&) = delete;
  SpeakerSweeper& operator=(const SpeakerSweeper&) = delete;

  // Takes the next step, and gives the measurement once there is one. Throws a Refusal.
  std::optional<Measurement> tend(Engine& engine, const AudioTap& microphone, Worker& worker);

  int number() const { return number_; }
  double progress() const { return progress_; }  // from 0 to 1

 private:
  // The worker's while `analysing`, which only the control thread reads and writes.
  struct Work {
    Sweep reference;  // what the speaker's output stands for, before its pass filters
    std::vector<std::vector<float>> recordings = {};
    std::optional<Measurement> found = {};
    std::optional<std::string> failure = {};
    bool analysing = false;
  };

  void play(Engine& engine);
  void collect(const AudioTap& microphone, Worker& worker);

  int number_;
  bool is_sub_;
  std::int64_t recorded_frames_;
  Sweep played_;
  std::shared_ptr<Work> work_;
  std::shared_ptr<TestSignal> signal_;  // while it is played and recorded
  int sweeps_ = 0;
  double progress_ = 0;
};

}  // namespace rotunda
