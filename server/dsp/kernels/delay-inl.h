// Fractional delays. kernels.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE {
namespace {

// The cubic through four samples, oldest first, at `fraction` frames before the third.
template <typename Number, typename Splat>
HWY_INLINE Number lagrange(Number oldest, Number older, Number middle, Number newest,
                           Number fraction, Splat constant) {
  const Number third = (oldest - newest) * constant(1.0F / 6) + (middle - older) * constant(0.5F);
  const Number second = (newest + older) * constant(0.5F) - middle;
  const Number first = older - middle - second - third;
  return ((third * fraction + second) * fraction + first) * fraction + middle;
}

HWY_INLINE float as_it_is(float value) { return value; }

// Never under 1, so that no sample is needed before it has come.
HWY_INLINE int whole_frames(double delay) { return std::max(1, static_cast<int>(delay)); }

void mix_delayed(const History& history, std::span<const MovingTap> taps, Signal* bus,
                 Slice slice) {
  for (const MovingTap& tap : taps) {
    Signal& sum = bus[tap.channel];
    if (std::abs(tap.delay_slope) * 16 > 1) {
      for (int frame = slice.begin; frame < slice.end; ++frame) {
        const double delay = tap.delay + static_cast<double>(tap.delay_slope) * frame;
        const int whole = whole_frames(delay);
        const float* four = history.at(frame - whole - 2);
        sum[frame] += tap.gain.at(frame) * lagrange(four[0], four[1], four[2], four[3],
                                                    static_cast<float>(delay - whole), as_it_is);
      }
      continue;
    }
    // A slow delay stays within reach of the same four samples for 16 frames, so nothing is
    // gathered.
    for (int frame = first_vector(slice); frame < slice.end; frame += lanes) {
      const int run_start = frame / 16 * 16;
      const int whole = whole_frames(tap.delay + tap.delay_slope * (run_start + 7.5));
      const float* four = history.at(frame - whole - 2);
      const Vec fraction = gain_at({static_cast<float>(tap.delay - whole), tap.delay_slope}, frame);
      const Vec samples = lagrange(simd::LoadU(floats, four), simd::LoadU(floats, four + 1),
                                   simd::LoadU(floats, four + 2), simd::LoadU(floats, four + 3),
                                   fraction, [](float value) HWY_ATTR { return splat(value); });
      store(simd::MulAdd(samples, gain_at(tap.gain, frame), load(sum.data() + frame)),
            sum.data() + frame);
    }
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
