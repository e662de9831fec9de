#include "formats/growing_wav.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>

#include "formats/wav_writer.h"

namespace rotunda {

Descriptor create_new_file(const std::filesystem::path& file) {
  Descriptor descriptor(::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (!descriptor) throw file_failure(file, "cannot be created");
  return descriptor;
}

void write_bytes_at(const Descriptor& descriptor, std::int64_t offset,
                    std::span<const std::byte> bytes, const std::filesystem::path& file) {
  while (!bytes.empty()) {
    const ssize_t written = ::pwrite(descriptor.number(), bytes.data(), bytes.size(), offset);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) throw file_failure(file, "cannot be written");
    bytes = bytes.subspan(written);
    offset += written;
  }
}

GrowingWav::GrowingWav(std::filesystem::path file, int channels, int rate)
    : file_(std::move(file)),
      descriptor_(create_new_file(file_)),
      channels_(channels),
      rate_(rate) {
  try {
    write_header();
  } catch (const Refusal&) {
    ::unlink(file_.c_str());  // it is ours and empty, and would stand in the way of another try
    throw;
  }
}

std::int64_t GrowingWav::offset_of(std::int64_t frame) const {
  return wav_header_bytes + frame * channels_ * static_cast<std::int64_t>(sizeof(float));
}

void GrowingWav::write(std::int64_t frame, std::span<const float> samples) {
  write_bytes_at(descriptor_, offset_of(frame), std::as_bytes(samples), file_);
  frames_ = std::max(frames_, frame + std::ssize(samples) / channels_);
}

void GrowingWav::write_header() {
  const std::string header = wav_header(channels_, rate_, frames_, WavForm::rf64);
  write_bytes_at(descriptor_, 0, std::as_bytes(std::span(header)), file_);
}

void GrowingWav::sync() {
  if (::fdatasync(descriptor_.number()) != 0) throw file_failure(file_, "cannot be written");
}

void GrowingWav::refresh() {
  sync();
  write_header();
}

void GrowingWav::finish(std::int64_t frames) {
  // Where the file cannot grow, it keeps what it has.
  const int error = ::ftruncate(descriptor_.number(), offset_of(frames)) == 0 ? 0 : errno;
  frames_ = error == 0 ? frames : std::min(frames_, frames);
  write_header();
  sync();
  if (error != 0) throw file_failure(file_, "cannot be written", error);
}

}  // namespace rotunda
