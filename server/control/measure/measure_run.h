#pragma once

#include "control/measure/speaker_sweeper.h"
#include "control/measure/survey.h"

namespace rotunda {

// One round of the speakers, and then the first once more, to see that the timing has held.
// Control thread. Destroying it fades the sweep out.
class MeasureRun {
 public:
  // `earlier` has what is to be kept of the last run. Throws a Refusal.
  MeasureRun(MeasureRequest request, const Value& show, TakeSound sound, MicrophoneSurvey earlier);

  // Why it cannot go on with the show like this, as a clause; empty if it can.
  std::string obstacle(const Value& show) const;
  // Call it some hundred times a second; true when the survey is whole. Throws a Refusal.
  bool tend(const Value& show, Worker& worker);
  // Gives the microphone's tap back. Not in the destructor, as the engine may go first.
  void stop_listening();

  MicrophoneSurvey& survey() { return survey_; }
  int sweeping() const { return sweeper_ ? sweeper_->number() : 0; }
  double progress() const;

 private:
  MeasureRequest request_;
  TakeSound sound_;
  MicrophoneSurvey survey_;
  double master_gain_;        // dB
  std::vector<int> waiting_;  // the one being swept comes first
  Value setup_;               // of that one, when its first sweep began
  int witness_ = 0;           // the speaker that is swept again at the end
  bool checking_ = false;     // the round is over
  std::shared_ptr<AudioTap> microphone_;
  std::optional<SpeakerSweeper> sweeper_;
};

}  // namespace rotunda
