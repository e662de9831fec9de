#include <mpg123.h>
#include <unistd.h>

#include <array>

#include "formats/codec.h"
#include "formats/descriptor.h"

namespace rotunda {
namespace {

// mpg123 would find frames in any bytes at all, so it gets only what begins as MP3 does: with a
// frame's sync bits, after any ID3 tags and padding. A FLAC file may have such a tag too.
bool begins_like_mp3(int descriptor) {
  std::array<unsigned char, 4096> head = {};
  off_t offset = 0;
  while (::pread(descriptor, head.data(), head.size(), offset) > 10) {
    if (head[0] == 'I' && head[1] == 'D' && head[2] == '3') {
      const int footer = (head[5] & 0x10) != 0 ? 10 : 0;
      offset += 10 + footer + (head[6] << 21 | head[7] << 14 | head[8] << 7 | head[9]);
      continue;
    }
    std::size_t first = 0;
    while (first < head.size() - 2 && head[first] == 0) ++first;
    const bool has_layer = (head[first + 1] & 0x06) != 0;  // AAC has the same sync bits
    return head[first] == 0xFF && head[first + 1] >= 0xE0 && has_layer;
  }
  return false;
}

class Mp3Codec final : public Codec {
 public:
  explicit Mp3Codec(Descriptor descriptor)
      : descriptor_(std::move(descriptor)), handle_(mpg123_new(nullptr, nullptr), mpg123_delete) {}

  bool open() {
    // A frame's bits may lie in those before it: at the lowest bit rates, in very many.
    constexpr long frames_before_a_seek = 32;
    mpg123_handle* handle = handle_.get();
    if (handle == nullptr) return false;
    mpg123_param(handle, MPG123_ADD_FLAGS,
                 MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_GAPLESS | MPG123_SKIP_ID3V2, 0);
    mpg123_param(handle, MPG123_PREFRAMES, frames_before_a_seek, 0);
    mpg123_param(handle, MPG123_RESYNC_LIMIT, 1 << 20, 0);
    long hertz = 0;
    int encoding = 0;
    // The first format is then the only one allowed, as a file may be joined from several.
    if (mpg123_open_fd(handle, descriptor_.number()) != MPG123_OK ||
        mpg123_getformat(handle, &hertz, &channels, &encoding) != MPG123_OK ||
        mpg123_format_none(handle) != MPG123_OK ||
        mpg123_format(handle, hertz, channels, MPG123_ENC_FLOAT_32) != MPG123_OK) {
      return false;
    }
    rate = static_cast<int>(hertz);
    if (mpg123_scan(handle) == MPG123_OK) stated_length = mpg123_length(handle);
    return encoding == MPG123_ENC_FLOAT_32;
  }

  bool seek(std::int64_t frame) override {
    return mpg123_seek(handle_.get(), frame, SEEK_SET) == frame;
  }

  int read(int frames, float* samples) override {
    const std::size_t frame_bytes = sizeof(float) * channels;
    int done = 0;
    for (int result = MPG123_NEW_FORMAT; result == MPG123_NEW_FORMAT && done < frames;) {
      std::size_t bytes = 0;
      result = mpg123_read(handle_.get(), samples + done * channels, (frames - done) * frame_bytes,
                           &bytes);
      done += static_cast<int>(bytes / frame_bytes);
    }
    return done;
  }

 private:
  Descriptor descriptor_;
  std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle_;
};

}  // namespace

std::unique_ptr<Codec> open_mp3(const std::filesystem::path& file) {
  Descriptor descriptor = open_regular_file(file);
  if (!begins_like_mp3(descriptor.number())) return nullptr;
  auto codec = std::make_unique<Mp3Codec>(std::move(descriptor));
  return codec->open() ? std::move(codec) : nullptr;
}

}  // namespace rotunda
