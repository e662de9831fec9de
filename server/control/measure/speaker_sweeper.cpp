#include "control/measure/speaker_sweeper.h"

#include <utility>

#include "dsp/decibels.h"
#include "engine/audio_tap.h"
#include "mix/equaliser_parameters.h"
#include "mix/outputs/test_signal.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr int most_sweeps_of_a_speaker = 5;

}  // namespace

// The sweep goes past the tuning, so that the result does not depend on it. But what may be there
// to protect the speaker is honoured: a gain that is turned down, and the pass filters.
SpeakerSweeper::SpeakerSweeper(const MeasureRequest& request, int number, const Value& show,
                               double rate)
    : number_(number), recorded_frames_(std::llround((request.seconds + request.wait) * rate)) {
  const Value& speaker = show["speaker"][std::to_string(number)];
  is_sub_ = speaker["kind"].text() == "sub";
  // The master may turn it down, but never up.
  const double master = show["master"]["gain"].number();
  const double level =
      request.level + std::min(0.0, speaker["gain"].number()) - std::max(0.0, master);
  played_ = make_sweep(rate, request.seconds, std::max(level, off_decibels + 1));
  work_ = std::make_shared<Work>(Work{played_});
  const float master_gain = gain_from_decibels(master);
  for (float& sample : work_->reference.samples) sample *= master_gain;
  if (const double hertz = speaker["eq"]["highpass"].number(); hertz > lowest_equaliser_hertz)
    filter_sweep(played_, EqualiserBand::Shape::high_pass, hertz);
  if (const double hertz = speaker["eq"]["lowpass"].number(); hertz < highest_equaliser_hertz)
    filter_sweep(played_, EqualiserBand::Shape::low_pass, hertz);
}

SpeakerSweeper::~SpeakerSweeper() {
  if (signal_) signal_->cancelled = true;
}

std::optional<Measurement> SpeakerSweeper::tend(Engine& engine, const AudioTap& microphone,
                                                Worker& worker) {
  if (signal_) collect(microphone, worker);
  if (signal_ || work_->analysing) return std::nullopt;
  if (work_->failure) throw Refusal("", "the analysis failed: " + *work_->failure);
  const std::optional<Measurement>& found = work_->found;
  if (found && found->finding != Measurement::Finding::noisy) return found;
  if (sweeps_ == most_sweeps_of_a_speaker)
    return found.value_or(Measurement{Measurement::Finding::noisy});
  play(engine);
  return std::nullopt;
}

void SpeakerSweeper::play(Engine& engine) {
  ++sweeps_;
  signal_ = std::make_shared<TestSignal>();
  signal_->channel = number_ - 1;
  signal_->samples = played_.samples;
  engine.play_test_signal(signal_);
}

void SpeakerSweeper::collect(const AudioTap& microphone, Worker& worker) {
  if (signal_->limited)
    throw Refusal("", "the limiter turned the sweep down; lower the level, or raise the ceiling");
  const std::int64_t start = signal_->start_frame;
  if (start < 0) return;
  const double share =
      static_cast<double>(microphone.end() - start) / static_cast<double>(recorded_frames_);
  progress_ = std::clamp((sweeps_ - 1 + std::min(share, 1.0)) / 2, progress_, 1.0);
  if (share < 1) return;
  signal_.reset();
  std::vector<float> recording(recorded_frames_);
  if (microphone.read(start, recording) > 0) return;  // this thread was held up for too long
  // Neither of these is worth another sweep.
  if (is_clipped(recording)) {
    work_->found = Measurement{Measurement::Finding::clipped};
    return;
  }
  if (sweeps_ == 1 && std::ranges::all_of(recording, [](float sample) { return sample == 0; })) {
    work_->found = Measurement{Measurement::Finding::silent};
    return;
  }
  work_->recordings.push_back(std::move(recording));
  if (work_->recordings.size() < 2) return;
  work_->analysing = true;
  const auto analyse = [work = work_, is_sub = is_sub_] {
    work->found = analyse_sweeps(work->reference, work->recordings, is_sub);
  };
  worker.run(analyse, [work = work_](const std::optional<std::string>& failure) {
    work->failure = failure;
    work->analysing = false;
  });
}

}  // namespace rotunda
