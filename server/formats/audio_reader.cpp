#include "formats/audio_reader.h"

#include <soxr.h>

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace rotunda {
namespace {

constexpr int decoded_frames = 512;

}  // namespace

AudioReader::AudioReader(AudioTimeline timeline)
    : timeline_(std::move(timeline)),
      rate_(timeline_.rate()),
      resampler_(nullptr, soxr_delete),
      decoded_(decoded_frames * channels()) {}

AudioReader::AudioReader(const std::filesystem::path& file, double rate)
    : AudioReader(AudioTimeline({measure_audio(file)}, rate)) {}

double AudioReader::seconds() const {
  double sum = 0;
  for (const AudioFacts& entry : timeline_.entries()) sum += entry.seconds();
  return sum;
}

// Returns how far into its stretch the frame is.
std::int64_t AudioReader::enter_stretch(std::int64_t frame) {
  const std::span<const AudioFacts> entries = timeline_.entries();
  if (timeline_.has_one_rate()) {
    if (!chain_) chain_ = std::make_unique<AudioChain>(entries, channels());
    stretch_end_ = std::numeric_limits<std::int64_t>::max();
    return frame;
  }
  const std::int64_t pass = frame / pass_start(1);
  const AudioTimeline::Stretch& stretch = timeline_.stretch_of(timeline_.entry_at(frame, pass));
  chain_ = std::make_unique<AudioChain>(entries.subspan(stretch.begin, stretch.end - stretch.begin),
                                        channels());
  stretch_end_ = timeline_.start(stretch.end, pass);
  return frame - timeline_.start(stretch.begin, pass);
}

void AudioReader::seek(std::int64_t frame) {
  ran_out_ = false;
  position_ = frame;
  frame = enter_stretch(frame);
  if (rate_ == chain_->rate()) {
    next_ = frame % chain_->length();
    return;
  }
  // Start on an instant that both rates share, early enough to fill the filter, and drop what
  // comes before `frame`. The samples are then those that playing up to here would give.
  const std::int64_t shared = std::gcd<std::int64_t>(rate_, chain_->rate());
  const std::int64_t early = frame - 256 * (1 + rate_ / chain_->rate());
  const bool cyclic = timeline_.has_one_rate();
  const std::int64_t instant = early >= 0 ? early / (rate_ / shared)
                               : cyclic   ? 0
                                          : early / (rate_ / shared) - 1;
  next_ = instant * (chain_->rate() / shared);
  if (cyclic) next_ %= chain_->length();

  const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
  const soxr_runtime_spec_t one_thread = soxr_runtime_spec(1);
  resampler_.reset(soxr_create(chain_->rate(), static_cast<double>(rate_), channels(), nullptr,
                               nullptr, &quality, &one_thread));
  decoded_used_ = decoded_frames;
  std::vector<float> dropped(decoded_.size());
  for (std::int64_t left = frame - instant * (rate_ / shared); left > 0; left -= decoded_frames) {
    resample(static_cast<int>(std::min<std::int64_t>(left, decoded_frames)), dropped.data());
  }
}

void AudioReader::read(int frames, float* samples) {
  while (frames > 0) {
    if (position_ == stretch_end_) seek(position_);
    const int count = static_cast<int>(std::min<std::int64_t>(frames, stretch_end_ - position_));
    if (rate_ == chain_->rate()) {
      decode(count, samples);
    } else {
      resample(count, samples);
    }
    position_ += count;
    frames -= count;
    samples += count * channels();
  }
}

void AudioReader::decode(int frames, float* samples) {
  if (!timeline_.has_one_rate()) {
    chain_->read(std::exchange(next_, next_ + frames), frames, samples);
    return;
  }
  while (frames > 0) {
    if (next_ == chain_->length() && repeating_ && !ran_out_) next_ = 0;
    ran_out_ = next_ == chain_->length();
    if (ran_out_) break;
    const int count = static_cast<int>(std::min<std::int64_t>(frames, chain_->length() - next_));
    chain_->read(next_, count, samples);
    next_ += count;
    samples += count * channels();
    frames -= count;
  }
  std::fill_n(samples, frames * channels(), 0.0F);
}

void AudioReader::resample(int frames, float* samples) {
  float* const end = samples + frames * channels();
  float* next = samples;
  while (next < end && resampler_) {
    if (decoded_used_ == decoded_frames) {
      decode(decoded_frames, decoded_.data());
      decoded_used_ = 0;
    }
    std::size_t used = 0;
    std::size_t made = 0;
    if (soxr_process(resampler_.get(), &decoded_[decoded_used_ * channels()],
                     decoded_frames - decoded_used_, &used, next, (end - next) / channels(),
                     &made) != nullptr) {
      break;
    }
    decoded_used_ += used;
    next += made * channels();
  }
  std::fill(next, end, 0.0F);
  // Samples near the largest float overflow in the filter.
  std::replace_if(samples, end, [](float sample) { return !std::isfinite(sample); }, 0.0F);
}

}  // namespace rotunda
