#include "formats/audio_reader.h"

#include <soxr.h>

#include <algorithm>
#include <numeric>

#include "formats/descriptor.h"

namespace rotunda {
namespace {

constexpr int decoded_frames = 512;

}  // namespace

AudioReader::AudioReader(const std::filesystem::path& file, double rate)
    : decoder_(file), rate_(std::llround(rate)), resampler_(nullptr, soxr_delete) {
  if (rate_ == decoder_.rate()) return;
  decoded_.resize(decoded_frames * channels());
  seek(0);
  if (!resampler_) throw Refusal(file_place(file), "cannot be resampled");
}

void AudioReader::seek(std::int64_t frame) {
  ran_out_ = false;
  if (rate_ == decoder_.rate()) {
    next_ = frame % decoder_.length();
    return;
  }
  // Start on an instant that both rates share, early enough to fill the filter, and drop what
  // comes before `frame`. The samples are then those that playing up to here would give.
  const std::int64_t shared = std::gcd<std::int64_t>(rate_, decoder_.rate());
  const std::int64_t filter_frames = 256 * (1 + rate_ / decoder_.rate());
  const std::int64_t instant = std::max<std::int64_t>(frame - filter_frames, 0) / (rate_ / shared);
  next_ = instant * (decoder_.rate() / shared) % decoder_.length();

  const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
  const soxr_runtime_spec_t one_thread = soxr_runtime_spec(1);
  resampler_.reset(soxr_create(decoder_.rate(), static_cast<double>(rate_), channels(), nullptr,
                               nullptr, &quality, &one_thread));
  decoded_used_ = decoded_frames;
  std::vector<float> dropped(decoded_.size());
  for (std::int64_t left = frame - instant * (rate_ / shared); left > 0; left -= decoded_frames) {
    resample(static_cast<int>(std::min<std::int64_t>(left, decoded_frames)), dropped.data());
  }
}

void AudioReader::read(int frames, float* samples) {
  if (rate_ == decoder_.rate()) {
    decode(frames, samples);
  } else {
    resample(frames, samples);
  }
}

void AudioReader::decode(int frames, float* samples) {
  while (frames > 0) {
    if (next_ == decoder_.length() && repeating_ && !ran_out_) next_ = 0;
    ran_out_ = next_ == decoder_.length();
    if (ran_out_) break;
    const int count = static_cast<int>(std::min<std::int64_t>(frames, decoder_.length() - next_));
    decoder_.read(next_, count, samples);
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
