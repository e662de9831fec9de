#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "formats/atomic_file.h"

namespace rotunda {

// Writes 32-bit float WAV, or RF64 past 4 GiB. The file takes its name on `finish`, and not at all
// otherwise. Failures throw a Refusal placed at the file.
class WavWriter {
 public:
  WavWriter(const std::filesystem::path& file, int channels, int rate);

  // Frames `begin` up to `end` of one array for each channel.
  void write(std::span<float* const> channels, int begin, int end);
  void finish();

 private:
  void flush();

  AtomicFile file_;
  int channels_;
  int rate_;
  std::uint64_t frames_ = 0;
  std::string waiting_;
};

inline constexpr int wav_header_bytes = 94;

enum class WavForm { by_size, rf64 };

// All that comes before the samples. It has no channel mask, where libsndfile's RF64 would call
// eight channels 7.1.
std::string wav_header(int channels, int rate, std::uint64_t frames,
                       WavForm form = WavForm::by_size);

}  // namespace rotunda
