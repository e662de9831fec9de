#include "formats/wav_writer.h"

#include <bit>
#include <cstring>

namespace rotunda {

static_assert(std::endian::native == std::endian::little, "Samples are written as they are held.");

std::string wav_header(int channels, int rate, std::uint64_t frames, WavForm form) {
  constexpr std::uint64_t see_ds64 = 0xFFFFFFFF;
  constexpr int ieee_float = 3;
  const std::uint64_t frame_bytes = sizeof(float) * channels;
  const std::uint64_t data_bytes = frames * frame_bytes;
  const std::uint64_t riff_bytes = wav_header_bytes - 8 + data_bytes;
  const bool large = form == WavForm::rf64 || riff_bytes >= see_ds64;

  std::string header;
  const auto put = [&](std::uint64_t number, int bytes) {
    for (int byte = 0; byte < bytes; ++byte) header += static_cast<char>(number >> (8 * byte));
  };
  const auto chunk = [&](const char* name, std::uint64_t bytes) {
    header += name;
    put(bytes, 4);
  };
  chunk(large ? "RF64" : "RIFF", large ? see_ds64 : riff_bytes);
  header += "WAVE";
  chunk(large ? "ds64" : "JUNK", 28);
  for (const std::uint64_t size : {riff_bytes, data_bytes, frames}) put(large ? size : 0, 8);
  put(0, 4);  // no other chunk is large
  chunk("fmt ", 18);
  put(ieee_float, 2);
  put(channels, 2);
  put(rate, 4);
  put(rate * frame_bytes, 4);
  put(frame_bytes, 2);
  put(8 * sizeof(float), 2);
  put(0, 2);  // no extension
  chunk("fact", 4);
  put(large ? see_ds64 : frames, 4);
  chunk("data", large ? see_ds64 : data_bytes);
  return header;
}

WavWriter::WavWriter(const std::filesystem::path& file, int channels, int rate)
    : file_(file), channels_(channels), rate_(rate) {
  file_.append(wav_header(channels_, rate_, 0));
}

void WavWriter::write(std::span<float* const> channels, int begin, int end) {
  constexpr std::size_t flush_bytes = std::size_t{1} << 18;
  if (begin >= end) return;
  const std::size_t used = waiting_.size();
  waiting_.resize(used + sizeof(float) * channels_ * (end - begin));
  char* next = &waiting_[used];
  for (int frame = begin; frame < end; ++frame) {
    for (int channel = 0; channel < channels_; ++channel, next += sizeof(float)) {
      std::memcpy(next, &channels[channel][frame], sizeof(float));
    }
  }
  frames_ += end - begin;
  if (waiting_.size() >= flush_bytes) flush();
}

void WavWriter::flush() {
  file_.append(waiting_);
  waiting_.clear();
}

void WavWriter::finish() {
  flush();
  file_.overwrite(0, wav_header(channels_, rate_, frames_));
  file_.commit();
}

}  // namespace rotunda
