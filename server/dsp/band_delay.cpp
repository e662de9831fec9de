#include "dsp/band_delay.h"

namespace rotunda {

BandDelay::BandDelay(int bins, int longest_frames) : past_(longest_frames + 1, Spectrum(bins)) {}

void BandDelay::process(Spectrum& spectrum, const Bands& bands, std::span<const int> frames,
                        float feedback) {
  if (std::ranges::all_of(frames, [](int delay) { return delay == 0; })) {
    filled_ = 0;
    return;
  }
  const auto depth = static_cast<int>(past_.size());
  newest_ = (newest_ + 1) % depth;
  for (const auto part : {&Spectrum::real, &Spectrum::imaginary}) {
    float* now = (spectrum.*part).data();
    float* stored = (past_[newest_].*part).data();
    std::copy_n(now, spectrum.bins, stored);
    for (int band = 0; band < bands.count(); ++band) {
      const int delay = std::min(frames[band], depth - 1);
      if (delay == 0) continue;
      const float* old = (past_[(newest_ + depth - delay) % depth].*part).data();
      const float valid = delay <= filled_ ? 1 : 0;
      for (int bin = bands.first_bin(band); bin < bands.end_bin(band); ++bin) {
        now[bin] = old[bin] * valid;
        stored[bin] += feedback * now[bin];
      }
    }
  }
  filled_ = std::min(filled_ + 1, depth);
}

}  // namespace rotunda
