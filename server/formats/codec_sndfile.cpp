#include <sndfile.h>

#include <algorithm>

#include "formats/codec.h"
#include "formats/descriptor.h"

namespace rotunda {
namespace {

class SndfileCodec final : public Codec {
 public:
  SndfileCodec(SNDFILE* sound, const SF_INFO& info) : sound_(sound, sf_close) {
    channels = info.channels;
    rate = info.samplerate;
    stated_length = info.frames == SF_COUNT_MAX ? 0 : info.frames;
  }

  bool seek(std::int64_t frame) override { return sf_seek(sound_.get(), frame, SEEK_SET) == frame; }

  int read(int frames, float* samples) override {
    return std::max(static_cast<int>(sf_readf_float(sound_.get(), samples, frames)), 0);
  }

 private:
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> sound_;
};

}  // namespace

std::unique_ptr<Codec> open_with_sndfile(const std::filesystem::path& file) {
  SF_INFO info = {};
  // libsndfile closes the descriptor, also when it fails.
  SNDFILE* sound = sf_open_fd(open_regular_file(file).release(), SFM_READ, &info, SF_TRUE);
  return sound != nullptr ? std::make_unique<SndfileCodec>(sound, info) : nullptr;
}

}  // namespace rotunda
