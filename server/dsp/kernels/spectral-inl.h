// Kernels on frames and spectra. kernels.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE {
namespace {

void multiply(const float* first, const float* second, float* out, int count) {
  for (int at = 0; at < count; at += lanes) store(load(first + at) * load(second + at), out + at);
}

void multiply_add(const float* first, const float* second, float* sum, int count) {
  for (int at = 0; at < count; at += lanes) {
    store(simd::MulAdd(load(first + at), load(second + at), load(sum + at)), sum + at);
  }
}

void split_pairs(const float* pairs, Spectrum& out) {
  float* real = out.real.data();
  float* imaginary = out.imaginary.data();
  for (int bin = 0, bins = out.bins; bin < bins; bin += lanes) {
    Vec first;
    Vec second;
    simd::LoadInterleaved2(floats, pairs + 2 * bin, first, second);
    store(first, real + bin);
    store(second, imaginary + bin);
  }
}

void join_pairs(const Spectrum& in, float* pairs) {
  const float* real = in.real.data();
  const float* imaginary = in.imaginary.data();
  for (int bin = 0, bins = in.bins; bin < bins; bin += lanes) {
    simd::StoreInterleaved2(load(real + bin), load(imaginary + bin), floats, pairs + 2 * bin);
  }
}

void follow_power(const Spectrum& in, float keep, float* power) {
  const float* real = in.real.data();
  const float* imaginary = in.imaginary.data();
  for (int bin = 0, bins = in.bins; bin < bins; bin += lanes) {
    const Vec x = load(real + bin);
    const Vec y = load(imaginary + bin);
    const Vec now = simd::MulAdd(x, x, y * y);
    store(simd::MulAdd(now, splat(1 - keep), load(power + bin) * splat(keep)), power + bin);
  }
}

void fill_bands(const float* values, std::span<const int> edges, float* bins) {
  for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
    const Vec value = splat(values[band]);
    const int end = edges[band + 1];
    for (int bin = edges[band]; bin < end; bin += lanes) simd::StoreU(value, floats, bins + bin);
  }
}

template <bool root>
void add_smoothed(const Spectrum& in, const float* weights, Spectrum& sum, int first_bin,
                  int end_bin) {
  const float* real = in.real.data();
  const float* imaginary = in.imaginary.data();
  float* real_sum = sum.real.data();
  float* imaginary_sum = sum.imaginary.data();
  for (int bin = first_bin; bin < end_bin; bin += lanes) {
    const auto near = [&](int offset)
                          HWY_ATTR { return simd::LoadU(floats, weights + bin + offset); };
    Vec gain =
        simd::MulAdd(near(-2) + near(2), splat(1.0F / 16),
                     simd::MulAdd(near(-1) + near(1), splat(0.25F), near(0) * splat(0.375F)));
    if constexpr (root) gain = simd::CopySignToAbs(simd::Sqrt(simd::Abs(gain)), gain);
    store(simd::MulAdd(load(real + bin), gain, load(real_sum + bin)), real_sum + bin);
    store(simd::MulAdd(load(imaginary + bin), gain, load(imaginary_sum + bin)),
          imaginary_sum + bin);
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
