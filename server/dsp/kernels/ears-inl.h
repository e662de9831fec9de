// Kernels on the ears' filters. ear_kernels.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE {
namespace {

namespace simd = hwy::HWY_NAMESPACE;

using Floats = simd::CappedTag<float, 16>;
using Vec = simd::Vec<Floats>;
constexpr Floats floats;
constexpr int lanes = static_cast<int>(simd::MaxLanes(floats));

struct Bins {
  Vec real;
  Vec imaginary;
};

HWY_INLINE Vec splat(double value) { return simd::Set(floats, static_cast<float>(value)); }

HWY_INLINE Bins load_bins(const float* row, int bins) {
  return {simd::Load(floats, row), simd::Load(floats, row + bins)};
}

HWY_INLINE void store_bins(Bins value, float* row, int bins) {
  simd::Store(value.real, floats, row);
  simd::Store(value.imaginary, floats, row + bins);
}

HWY_INLINE Bins times(Bins a, Bins b) {
  return {simd::NegMulAdd(a.imaginary, b.imaginary, a.real * b.real),
          simd::MulAdd(a.imaginary, b.real, a.real * b.imaginary)};
}

HWY_INLINE Bins times_plus(Bins a, Bins b, Bins sum) {
  return {simd::NegMulAdd(a.imaginary, b.imaginary, simd::MulAdd(a.real, b.real, sum.real)),
          simd::MulAdd(a.imaginary, b.real, simd::MulAdd(a.real, b.imaginary, sum.imaginary))};
}

HWY_INLINE Bins times_plus(Bins a, Vec weight, Bins sum) {
  return {simd::MulAdd(a.real, weight, sum.real), simd::MulAdd(a.imaginary, weight, sum.imaginary)};
}

// The even frames were taken as real parts and the odd as imaginary. Each bin and its mirror image
// give the two halves' spectra.
void untangle(const float* pairs, const Spectrum& turns, Spectrum& out) {
  const float* turn_real = turns.real.data();
  const float* turn_imaginary = turns.imaginary.data();
  float* real = out.real.data();
  float* imaginary = out.imaginary.data();
  for (int bin = 0, bins = out.bins; bin < bins; bin += lanes) {
    Bins own;
    Bins mirror;
    simd::LoadInterleaved2(floats, pairs + 2 * bin, own.real, own.imaginary);
    simd::LoadInterleaved2(floats, pairs + 2 * (bins - bin - lanes + 1), mirror.real,
                           mirror.imaginary);
    mirror = {simd::Reverse(floats, mirror.real), simd::Reverse(floats, mirror.imaginary)};
    const Bins even{(own.real + mirror.real) * splat(0.5),
                    (own.imaginary - mirror.imaginary) * splat(0.5)};
    const Bins odd{own.real - mirror.real, own.imaginary + mirror.imaginary};
    const Bins turn{simd::Load(floats, turn_real + bin), simd::Load(floats, turn_imaginary + bin)};
    const Bins sum = times_plus(odd, turn, even);
    simd::Store(sum.real, floats, real + bin);
    simd::Store(sum.imaginary, floats, imaginary + bin);
  }
}

void blend(const EarBlend& parts, int ear, EarFilters& out) {
  const int bins = out.row_size / 2;
  // A delay turns each bin a little further than the last.
  const double angle = -std::numbers::pi * parts.delay / bins;
  const double cosine = std::cos(angle);
  const double sine = std::sin(angle);
  alignas(64) std::array<float, 2 * lanes> first;
  double real = 1;
  double imaginary = 0;
  for (int lane = 0; lane < lanes; ++lane) {
    first[lane] = static_cast<float>(real);
    first[lanes + lane] = static_cast<float>(imaginary);
    imaginary = std::exchange(real, real * cosine - imaginary * sine) * sine + imaginary * cosine;
  }
  const Bins onward{splat(real), splat(imaginary)};
  const Vec weight_a = splat(parts.weights[0]);
  const Vec weight_b = splat(parts.weights[1]);
  const Vec weight_c = splat(parts.weights[2]);

  for (int partition = 0; partition < out.partitions; ++partition) {
    const float* a = parts.filters[0]->row(partition, ear);
    const float* b = parts.filters[1]->row(partition, ear);
    const float* c = parts.filters[2]->row(partition, ear);
    float* row = out.row(partition, ear);
    Bins turn = load_bins(first.data(), lanes);
    for (int bin = 0; bin < bins; bin += lanes) {
      Bins sum = times_plus(load_bins(a + bin, bins), weight_a, {splat(0), splat(0)});
      sum = times_plus(load_bins(b + bin, bins), weight_b, sum);
      sum = times_plus(load_bins(c + bin, bins), weight_c, sum);
      store_bins(times(sum, turn), row + bin, bins);
      turn = times(turn, onward);
    }
  }
}

template <bool moving>
HWY_INLINE void convolve_as(const EarPass& pass, EarFilters& sums) {
  const int bins = sums.row_size / 2;
  const int partitions = std::max(pass.from->partitions, moving ? pass.to->partitions : 0);
  const Vec start = splat(pass.start);
  const Vec end = splat(pass.end);
  std::array<const float*, most_ear_partitions> real;
  std::array<const float*, most_ear_partitions> imaginary;
  for (int partition = 0; partition < partitions; ++partition) {
    real[partition] = pass.inputs[partition]->real.data();
    imaginary[partition] = pass.inputs[partition]->imaginary.data();
  }
  for (int ear = 0; ear < 2; ++ear) {
    const float* from = pass.from->row(0, ear);
    const float* to = moving ? pass.to->row(0, ear) : from;
    float* early = sums.row(0, ear);
    float* late = sums.row(1, ear);
    for (int bin = 0; bin < bins; bin += lanes) {
      Bins first{splat(0), splat(0)};
      Bins last = first;
      for (int partition = 0, at = bin; partition < partitions; ++partition, at += 4 * bins) {
        const Bins in{simd::Load(floats, real[partition] + bin),
                      simd::Load(floats, imaginary[partition] + bin)};
        first = times_plus(in, load_bins(from + at, bins), first);
        if (moving) last = times_plus(in, load_bins(to + at, bins), last);
      }
      const Bins change{last.real - first.real, last.imaginary - first.imaginary};
      Bins at_start = times_plus(first, splat(1), load_bins(early + bin, bins));
      Bins at_end = times_plus(first, splat(1), load_bins(late + bin, bins));
      if (moving) {
        at_start = times_plus(change, start, at_start);
        at_end = times_plus(change, end, at_end);
      }
      store_bins(at_start, early + bin, bins);
      store_bins(at_end, late + bin, bins);
    }
  }
}

void convolve(const EarPass& pass, EarFilters& sums) {
  if (pass.to) {
    convolve_as<true>(pass, sums);
  } else {
    convolve_as<false>(pass, sums);
  }
}

// Left for the compiler to vectorise.
void ease(const Easing& easing, const EarFilters& from, EarFilters& speed, EarFilters& to) {
  const Easing step = easing;
  const float* __restrict values = from.values.data();
  float* __restrict speeds = speed.values.data();
  float* __restrict targets = to.values.data();
  for (int at = 0, count = to.floats(); at < count; ++at) {
    float value = values[at];
    step.advance(value, speeds[at], targets[at]);
    targets[at] = value;
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
