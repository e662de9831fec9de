#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

namespace rotunda {

// An open audio file, in the hands of the library that decodes it.
class Codec {
 public:
  virtual ~Codec() = default;

  virtual bool seek(std::int64_t frame) = 0;
  // Interleaved. Returns how many frames it gave: fewer than asked only at the end or at a fault.
  virtual int read(int frames, float* samples) = 0;

  int channels = 0;
  int rate = 0;
  std::int64_t stated_length = 0;  // frames; a header can be wrong
};

// Each gives null for a file that is not its kind, and throws a Refusal for one it cannot open.
// libsndfile reads MP3 and Vorbis too, but it seeks to the wrong samples in both, and cuts short
// an MP3 that has a varying bit rate and no header.
std::unique_ptr<Codec> open_mp3(const std::filesystem::path& file);
std::unique_ptr<Codec> open_vorbis(const std::filesystem::path& file);
std::unique_ptr<Codec> open_with_sndfile(const std::filesystem::path& file);

}  // namespace rotunda
