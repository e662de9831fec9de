#pragma once

#include <cstdint>
#include <span>

#include "formats/descriptor.h"

namespace rotunda {

// An RF64 file of 32-bit floats that is written in place, so that whatever stops the machine leaves
// it playable up to the last `refresh`. Failures throw a Refusal placed at the file, and leave it
// fit to be tried again.
class GrowingWav {
 public:
  // Fails if the file exists.
  GrowingWav(std::filesystem::path file, int channels, int rate);

  // Interleaved frames from `frame` on. Any that were never written are silence.
  void write(std::int64_t frame, std::span<const float> samples);
  // Puts the sound on the disk, and then a header that tells of it.
  void refresh();
  // Cuts it, or pads it with silence, to its final length.
  void finish(std::int64_t frames);

 private:
  std::int64_t offset_of(std::int64_t frame) const;
  void write_header();
  void sync();

  std::filesystem::path file_;
  Descriptor descriptor_;
  int channels_;
  int rate_;
  std::int64_t frames_ = 0;
};

// A file for writing, which must not exist yet. Throws a Refusal placed at it.
Descriptor create_new_file(const std::filesystem::path& file);
// Writes them all, or throws the same.
void write_bytes_at(const Descriptor& descriptor, std::int64_t offset,
                    std::span<const std::byte> bytes, const std::filesystem::path& file);

}  // namespace rotunda
