#include "formats/audio_decoder.h"

#include <fmt/core.h>
#include <sndfile.h>

#include <algorithm>
#include <cmath>

#include "formats/descriptor.h"

namespace rotunda {

AudioDecoder::AudioDecoder(const std::filesystem::path& file) : sound_(nullptr, sf_close) {
  constexpr int lowest_rate = 1000;
  constexpr int highest_rate = 768000;
  length_ = open(file);
  if (rate_ < lowest_rate || rate_ > highest_rate) {
    throw Refusal(file_place(file), fmt::format("its rate of {} Hz is not between {} and {}", rate_,
                                                lowest_rate, highest_rate));
  }
  // A recording that was cut short, or written to a pipe, has the wrong length in its header.
  if (!reaches(length_)) {
    open(file);
    length_ = count_frames();
  }
  if (length_ == 0) throw Refusal(file_place(file), "holds no audio");
  open(file);  // a decoder that has failed to seek stays broken
  last_frame_.resize(channels_);
}

std::int64_t AudioDecoder::open(const std::filesystem::path& file) {
  SF_INFO info = {};
  // libsndfile closes the descriptor, also when it fails.
  sound_.reset(sf_open_fd(open_regular_file(file).release(), SFM_READ, &info, SF_TRUE));
  if (!sound_) {
    throw Refusal(file_place(file), "is not WAV, FLAC, Ogg, MP3 or AIFF audio, or is damaged");
  }
  channels_ = info.channels;
  rate_ = info.samplerate;
  return info.frames;
}

bool AudioDecoder::reaches(std::int64_t length) {
  std::vector<float> frame(channels_);
  return length > 0 && length < SF_COUNT_MAX &&
         sf_seek(sound_.get(), length - 1, SEEK_SET) == length - 1 &&
         sf_readf_float(sound_.get(), frame.data(), 1) == 1;
}

std::int64_t AudioDecoder::count_frames() {
  constexpr int piece_frames = 1024;
  std::vector<float> piece(piece_frames * channels_);
  std::int64_t total = 0;
  for (sf_count_t count = 1; count > 0; total += std::max<sf_count_t>(count, 0)) {
    count = sf_readf_float(sound_.get(), piece.data(), piece_frames);
  }
  return total;
}

void AudioDecoder::read(std::int64_t first, int frames, float* samples) {
  sf_count_t count = 0;
  if (first == next_ || sf_seek(sound_.get(), first, SEEK_SET) == first) {
    count = std::max<sf_count_t>(sf_readf_float(sound_.get(), samples, frames), 0);
  }
  next_ = count == frames ? first + frames : -1;

  float* const end = samples + count * channels_;
  std::replace_if(samples, end, [](float sample) { return !std::isfinite(sample); }, 0.0F);
  if (count > 0) std::copy(end - channels_, end, last_frame_.begin());
  // Where the file gives out, its last frame dies away, as a jump to zero would click.
  for (int index = 0; index < (frames - count) * channels_; ++index) {
    float& held = last_frame_[index % channels_];
    held = std::abs(held) > 1e-9F ? held * 0.995F : 0;
    end[index] = held;
  }
}

}  // namespace rotunda
