#include "formats/audio_decoder.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "formats/descriptor.h"

namespace rotunda {
namespace {

std::unique_ptr<Codec> open_codec(const std::filesystem::path& file) {
  constexpr int lowest_rate = 1000;
  constexpr int highest_rate = 768000;
  for (const auto open : {open_mp3, open_vorbis, open_with_sndfile}) {
    std::unique_ptr<Codec> codec = open(file);
    if (!codec) continue;
    if (codec->rate >= lowest_rate && codec->rate <= highest_rate) return codec;
    throw Refusal(file_place(file), fmt::format("its rate of {} Hz is not between {} and {}",
                                                codec->rate, lowest_rate, highest_rate));
  }
  throw Refusal(file_place(file), "is not WAV, FLAC, Ogg, MP3 or AIFF audio, or is damaged");
}

bool reaches_stated_end(Codec& codec) {
  std::vector<float> frame(codec.channels);
  return codec.stated_length > 0 && codec.seek(codec.stated_length - 1) &&
         codec.read(1, frame.data()) == 1;
}

std::int64_t count_frames(Codec& codec) {
  constexpr int piece_frames = 1024;
  std::vector<float> piece(piece_frames * codec.channels);
  std::int64_t total = 0;
  while (const int count = codec.read(piece_frames, piece.data())) total += count;
  return total;
}

}  // namespace

AudioDecoder::AudioDecoder(const std::filesystem::path& file)
    : file_(file),
      codec_(open_codec(file)),
      channels_(codec_->channels),
      rate_(codec_->rate),
      length_(codec_->stated_length) {
  // A recording that was cut short, or written to a pipe, has the wrong length in its header. It
  // is opened afresh, as a codec that has failed to seek stays broken.
  if (!reaches_stated_end(*codec_)) {
    length_ = count_frames(*open_codec(file));
    codec_ = open_codec(file);
    next_ = 0;
  }
  if (length_ == 0) throw Refusal(file_place(file), "holds no audio");
  last_frame_.resize(channels_);
}

AudioDecoder::AudioDecoder(const AudioFacts& facts)
    : file_(facts.file),
      channels_(facts.channels),
      rate_(facts.rate),
      length_(facts.length),
      last_frame_(channels_) {}

AudioFacts measure_audio(const std::filesystem::path& file) {
  const AudioDecoder decoder(file);
  return {file, decoder.channels(), decoder.rate(), decoder.length()};
}

int AudioDecoder::try_to_read(std::int64_t first, int frames, float* samples) {
  if (first >= gap_begin_ && first < gap_end_) return 0;
  if (!codec_) {
    try {
      codec_ = open_codec(file_);
      next_ = 0;
      if (codec_->channels != channels_ || codec_->rate != rate_) codec_.reset();
    } catch (const Refusal&) {
      codec_.reset();  // its disk may come back
    }
  }
  const bool in_place = codec_ && (first == next_ || codec_->seek(first));
  const int count = in_place ? codec_->read(frames, samples) : 0;
  next_ = first + count;
  if (count < frames) {
    // After a fault, a fresh codec tries again a tenth of a second further on.
    gap_begin_ = next_;
    gap_end_ = next_ + rate_ / 10;
    codec_.reset();
    next_ = -1;
  }
  return count;
}

void AudioDecoder::read(std::int64_t first, int frames, float* samples) {
  const int count = try_to_read(first, frames, samples);
  float* const end = samples + count * channels_;
  std::replace_if(samples, end, [](float sample) { return !std::isfinite(sample); }, 0.0F);
  for (float* frame = samples; frame < end && rise_ < 1; frame += channels_) {
    for (int channel = 0; channel < channels_; ++channel) frame[channel] *= rise_;
    rise_ += 1.0F / 512;
  }
  if (count < frames) rise_ = 0;
  if (count > 0) std::copy(end - channels_, end, last_frame_.begin());
  // Where the file gives out, its last frame dies away, as a jump to zero would click.
  for (int index = 0; index < (frames - count) * channels_; ++index) {
    float& held = last_frame_[index % channels_];
    held = std::abs(held) > 1e-9F ? held * 0.995F : 0;
    end[index] = held;
  }
}

}  // namespace rotunda
