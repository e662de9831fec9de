// Kernels on one step of a signal. kernels.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE {
namespace {

namespace simd = hwy::HWY_NAMESPACE;

using Floats = simd::CappedTag<float, 16>;
using Vec = simd::Vec<Floats>;
constexpr Floats floats;
constexpr int lanes = static_cast<int>(simd::MaxLanes(floats));

alignas(64) constexpr std::array<float, step_frames> frame_numbers = [] {
  std::array<float, step_frames> numbers = {};
  for (int frame = 0; frame < step_frames; ++frame) numbers[frame] = static_cast<float>(frame);
  return numbers;
}();

HWY_INLINE Vec load(const float* aligned) { return simd::Load(floats, aligned); }
HWY_INLINE void store(Vec value, float* aligned) { simd::Store(value, floats, aligned); }
HWY_INLINE Vec splat(float value) { return simd::Set(floats, value); }

// The first frame of the vector that holds the slice's first frame.
HWY_INLINE int first_vector(Slice slice) { return slice.begin / lanes * lanes; }

HWY_INLINE Vec gain_at(Ramp gain, int frame) {
  return simd::MulAdd(load(&frame_numbers[frame]), splat(gain.slope), splat(gain.start));
}

// NaN fails the comparison too.
HWY_INLINE Vec only_sound(Vec samples) {
  return simd::IfThenElseZero(simd::Lt(simd::Abs(samples), splat(largest_sample)), samples);
}

HWY_INLINE Vec magnitudes(const Signal& signal, Slice slice) {
  Vec largest = splat(0);
  if (HWY_LIKELY(slice.whole())) {
#pragma GCC unroll 8
    for (int frame = 0; frame < step_frames; frame += lanes) {
      largest = simd::Max(largest, simd::Abs(load(signal.data() + frame)));
    }
    return largest;
  }
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    largest = simd::Max(largest, simd::Abs(splat(signal[frame])));
  }
  return largest;
}

void admit(const float* from, Signal& out, Slice slice) {
  if (HWY_LIKELY(slice.whole())) {
#pragma GCC unroll 8
    for (int frame = 0; frame < step_frames; frame += lanes) {
      store(only_sound(simd::LoadU(floats, from + frame)), out.data() + frame);
    }
    return;
  }
  int frame = slice.begin;
  for (; frame + lanes <= slice.end; frame += lanes, from += lanes) {
    simd::StoreU(only_sound(simd::LoadU(floats, from)), floats, out.data() + frame);
  }
  for (; frame < slice.end; ++frame, ++from) out[frame] = simd::GetLane(only_sound(splat(*from)));
}

void scale(const Signal& in, Ramp gain, Signal& out, Slice slice) {
  for (int frame = first_vector(slice); frame < slice.end; frame += lanes) {
    store(load(in.data() + frame) * gain_at(gain, frame), out.data() + frame);
  }
}

void add_scaled(const Signal& in, Ramp gain, Signal& out, Slice slice) {
  for (int frame = first_vector(slice); frame < slice.end; frame += lanes) {
    float* sum = out.data() + frame;
    store(simd::MulAdd(load(in.data() + frame), gain_at(gain, frame), load(sum)), sum);
  }
}

float scale_guarded(Signal& signal, Ramp gain, Slice slice) {
  if (HWY_LIKELY(slice.whole())) {
    Vec largest = splat(0);
#pragma GCC unroll 8
    for (int frame = 0; frame < step_frames; frame += lanes) {
      const Vec samples = only_sound(load(signal.data() + frame) * gain_at(gain, frame));
      store(samples, signal.data() + frame);
      largest = simd::Max(largest, simd::Abs(samples));
    }
    return simd::GetLane(simd::MaxOfLanes(floats, largest));
  }
  for (int frame = first_vector(slice); frame < slice.end; frame += lanes) {
    float* samples = signal.data() + frame;
    store(only_sound(load(samples) * gain_at(gain, frame)), samples);
  }
  return simd::GetLane(simd::MaxOfLanes(floats, magnitudes(signal, slice)));
}

void measure(std::span<const Probe> probes, Slice slice) {
  for (const Probe& probe : probes) {
    float* peak = probe.peak->lanes.data();
    store(simd::Max(load(peak), magnitudes(*probe.signal, slice)), peak);
  }
}

// Keeps `vectors` vectors of the signal, from `frame`, in registers while it visits every tap.
template <int vectors>
HWY_INLINE void mix_frames(const Send& send, float elapsed, Signal* bus, int frame) {
  Vec samples[vectors];
  Vec times[vectors];
#pragma GCC unroll 4
  for (int part = 0; part < vectors; ++part) {
    samples[part] = load(send.signal->data() + frame + part * lanes);
    times[part] = load(&frame_numbers[frame + part * lanes]) + splat(elapsed);
  }
  for (const Send::Tap& tap : std::span(send.taps.data(), send.count)) {
    const Vec start = splat(tap.start);
    const Vec slope = splat(tap.slope);
    float* sum = bus[tap.channel].data() + frame;
#pragma GCC unroll 4
    for (int part = 0; part < vectors; ++part, sum += lanes) {
      store(simd::MulAdd(samples[part], simd::MulAdd(times[part], slope, start), load(sum)), sum);
    }
  }
}

void mix(std::span<const Send* const> sends, std::int64_t step, Signal* bus, Slice slice) {
  for (const Send* send : sends) {
    if (send->count == 0) continue;
    const auto elapsed = static_cast<float>((step - send->origin) * step_frames);
    int frame = first_vector(slice);
    for (; frame + 4 * lanes <= slice.end; frame += 4 * lanes) {
      mix_frames<4>(*send, elapsed, bus, frame);
    }
    for (; frame < slice.end; frame += lanes) mix_frames<1>(*send, elapsed, bus, frame);
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
