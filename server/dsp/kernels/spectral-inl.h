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

// A real signal, read as complex pairs, has the spectra of its even and its odd samples in one
// transform. Bin k and the mirror bin, half - k, part them, and the twiddle k puts them together.
void split_pairs(const float* pairs, const Spectrum& twiddles, Spectrum& out) {
  const int half = out.bins - 1;
  float* real = out.real.data();
  float* imaginary = out.imaginary.data();
  const float* cosines = twiddles.real.data();
  const float* sines = twiddles.imaginary.data();
  for (int bin = 0; bin < half; bin += lanes) {
    Vec a;
    Vec b;
    Vec c;
    Vec d;
    simd::LoadInterleaved2(floats, pairs + 2 * bin, a, b);
    simd::LoadInterleaved2(floats, pairs + 2 * (half - bin - lanes + 1), c, d);
    c = simd::Reverse(floats, c);
    d = simd::Reverse(floats, d);
    const Vec cosine = load(cosines + bin);
    const Vec sine = load(sines + bin);
    store((a + c + cosine * (b + d) - sine * (a - c)) * splat(0.5F), real + bin);
    store((b - d - cosine * (a - c) - sine * (b + d)) * splat(0.5F), imaginary + bin);
  }
  real[half] = pairs[0] - pairs[1];
  imaginary[half] = 0;
}

void join_pairs(const Spectrum& in, const Spectrum& twiddles, float* pairs) {
  const int half = in.bins - 1;
  const float* real = in.real.data();
  const float* imaginary = in.imaginary.data();
  const float* cosines = twiddles.real.data();
  const float* sines = twiddles.imaginary.data();
  for (int bin = 0; bin < half; bin += lanes) {
    const Vec a = load(real + bin);
    const Vec b = load(imaginary + bin);
    const Vec c = simd::Reverse(floats, simd::LoadU(floats, real + half - bin - lanes + 1));
    const Vec d = simd::Reverse(floats, simd::LoadU(floats, imaginary + half - bin - lanes + 1));
    const Vec cosine = load(cosines + bin);
    const Vec sine = load(sines + bin);
    simd::StoreInterleaved2(a + c - cosine * (b + d) - sine * (a - c),
                            b - d + cosine * (a - c) - sine * (b + d), floats, pairs + 2 * bin);
  }
  // A real signal's first and last bins have no imaginary part.
  pairs[0] = real[0] + real[half];
  pairs[1] = real[0] - real[half];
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
