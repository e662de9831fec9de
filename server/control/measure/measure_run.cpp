#include "control/measure/measure_run.h"

#include <fmt/core.h>

#include "control/measure/obstacles.h"
#include "engine/audio_tap.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr double spare_tap_seconds = 5;  // by which the control thread may be late

}  // namespace

MeasureRun::MeasureRun(MeasureRequest request, const Value& show, TakeSound sound,
                       MicrophoneSurvey earlier)
    : request_(std::move(request)),
      sound_(std::move(sound)),
      survey_(std::move(earlier)),
      master_gain_(show["master"]["gain"].number()),
      waiting_(request_.speakers) {
  const auto refuse = [](const std::string& cause) { throw Refusal("/measure/run", cause); };
  if (!sound_.connected()) refuse("JACK is not connected");
  if (const std::string cause = obstacle(show); !cause.empty()) refuse(cause);
  if (sound_.engine().readings()["rig"]["sounding"].integer() != 0)
    refuse("pink noise is playing; stop it first");
  if (!survey_.speakers.empty() &&
      (survey_.input != request_.input || survey_.rate != sound_.rate()))
    refuse(fmt::format("keep needs the last run's in_{} and {} Hz", survey_.input, survey_.rate));
  survey_.input = request_.input;
  survey_.rate = sound_.rate();
  // The timing is checked on one of those that are kept, so they must still be as they were.
  std::erase_if(survey_.speakers, [&](const auto& entry) {
    const Value& speaker = show["speaker"][std::to_string(entry.first)];
    return !is_audible_speaker(speaker) || !same_speaker_setup(entry.second.speaker, speaker) ||
           std::ranges::count(waiting_, entry.first) > 0;
  });
  if (survey_.speakers.empty()) survey_.timing_fault.clear();
  witness_ = timing_witness(survey_);
  const double seconds = request_.seconds + request_.wait + spare_tap_seconds;
  microphone_ = std::make_shared<AudioTap>(TapBus::inputs, std::vector{request_.input - 1},
                                           std::llround(seconds * survey_.rate));
  sound_.engine().add_taps({&microphone_, 1});
}

void MeasureRun::stop_listening() { sound_.engine().remove_taps({&microphone_, 1}); }

std::string MeasureRun::obstacle(const Value& show) const {
  std::string cause = obstacle_to_measuring(show, request_.input, waiting_);
  if (cause.empty() && show["master"]["gain"].number() != master_gain_)
    cause = "the master's gain was changed";
  return cause;
}

bool MeasureRun::tend(const Value& show, Worker& worker) {
  if (!sound_.connected()) throw Refusal("", "the JACK server has gone");
  if (sound_.rate() != survey_.rate) throw Refusal("", "the sample rate has changed");
  while (!waiting_.empty()) {
    const int number = waiting_.front();
    if (!sweeper_) {
      if (const std::string cause = obstacle(show); !cause.empty()) throw Refusal("", cause);
      setup_ = show["speaker"][std::to_string(number)];
      sweeper_.emplace(request_, number, show, survey_.rate);
    }
    std::optional<Measurement> heard = sweeper_->tend(sound_.engine(), *microphone_, worker);
    if (!heard) return false;
    sweeper_.reset();
    waiting_.erase(waiting_.begin());
    if (checking_) {
      judge_timing(survey_, number, *heard);
      break;
    }
    survey_.speakers[number] = {std::move(*heard), setup_};
    if (!waiting_.empty()) continue;
    discount_crosstalk(survey_);
    checking_ = true;
    if (witness_ == 0) witness_ = timing_witness(survey_);
    if (witness_ != 0 && count_heard(survey_) > 1) waiting_.push_back(witness_);
  }
  return true;
}

double MeasureRun::progress() const {
  const auto count = static_cast<double>(request_.speakers.size());
  const double done = checking_ ? count : count - static_cast<double>(waiting_.size());
  return (done + (sweeper_ ? sweeper_->progress() : 0)) / (count + 1);
}

}  // namespace rotunda
