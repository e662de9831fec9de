#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

#include <cstdio>

#include "formats/codec.h"
#include "formats/descriptor.h"

namespace rotunda {
namespace {

class VorbisCodec final : public Codec {
 public:
  VorbisCodec() = default;
  VorbisCodec(const VorbisCodec&) = delete;
  VorbisCodec& operator=(const VorbisCodec&) = delete;
  ~VorbisCodec() override { ov_clear(&ogg_); }

  bool open(const std::filesystem::path& file) {
    Descriptor descriptor = open_regular_file(file);
    std::FILE* stream = fdopen(descriptor.number(), "rb");
    if (stream == nullptr) throw file_failure(file, "cannot be read");
    descriptor.release();
    if (ov_open(stream, &ogg_, nullptr, 0) != 0) {
      std::fclose(stream);
      return false;
    }
    channels = ov_info(&ogg_, 0)->channels;
    rate = static_cast<int>(ov_info(&ogg_, 0)->rate);
    stated_length = ov_pcm_total(&ogg_, -1);
    for (int link = 1; link < ov_streams(&ogg_); ++link) {
      if (ov_info(&ogg_, link)->channels != channels || ov_info(&ogg_, link)->rate != rate) {
        throw Refusal(file_place(file), "changes its rate or its channels part of the way through");
      }
    }
    return true;
  }

  bool seek(std::int64_t frame) override { return ov_pcm_seek(&ogg_, frame) == 0; }

  int read(int frames, float* samples) override {
    int done = 0;
    while (done < frames) {
      float** planes = nullptr;
      const long count = ov_read_float(&ogg_, &planes, frames - done, nullptr);
      if (count <= 0) break;
      for (long frame = 0; frame < count; ++frame, ++done) {
        for (int channel = 0; channel < channels; ++channel) *samples++ = planes[channel][frame];
      }
    }
    return done;
  }

 private:
  OggVorbis_File ogg_ = {};
};

}  // namespace

std::unique_ptr<Codec> open_vorbis(const std::filesystem::path& file) {
  auto codec = std::make_unique<VorbisCodec>();
  return codec->open(file) ? std::move(codec) : nullptr;
}

}  // namespace rotunda
