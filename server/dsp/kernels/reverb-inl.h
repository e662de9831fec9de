// Kernels of reverberation. reverb_kernels.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE::reverb {
namespace {

namespace simd = hwy::HWY_NAMESPACE;

using Floats = simd::CappedTag<float, 16>;
using Vec = simd::Vec<Floats>;
constexpr Floats floats;
constexpr int lanes = static_cast<int>(simd::MaxLanes(floats));
constexpr int group = 4;  // vectors kept in registers together

HWY_INLINE Vec load(const float* samples) { return simd::LoadU(floats, samples); }
HWY_INLINE void store(Vec value, float* samples) { simd::StoreU(value, floats, samples); }
HWY_INLINE Vec splat(float value) { return simd::Set(floats, value); }

HWY_INLINE void weave(const float* first, const float* second, const float* third,
                      const float* fourth, int count, float* woven) {
  for (int at = 0; at < count; at += lanes) {
    simd::StoreInterleaved4(load(first + at), load(second + at), load(third + at),
                            load(fourth + at), floats, woven + 4 * at);
  }
}

HWY_INLINE void unweave(const float* woven, int count, float* rows, int row_stride) {
  for (int at = 0; at < count; at += lanes) {
    Vec parts[4];
    simd::LoadInterleaved4(floats, woven + 4 * at, parts[0], parts[1], parts[2], parts[3]);
#pragma GCC unroll 4
    for (int part = 0; part < 4; ++part) store(parts[part], rows + part * row_stride + at);
  }
}

// `frames` holds every line's sample of one frame, then of the next.
HWY_INLINE void filter_lines(NetworkStep& network, float* frames) {
  const Vec lower_pull = splat(network.lower.pull);
  const Vec upper_pull = splat(network.upper.pull);
  const Vec lower_keep = splat(1 - network.lower.pull);
  const Vec upper_keep = splat(1 - network.upper.pull);
  for (int line = 0; line < network_lines; line += lanes) {
    // The weights of the input and of each crossover's two states, with the matrix's quarter.
    Vec weights[2][3];
    for (int end = 0; end < 2; ++end) {
      const LineGains& gains = end == 0 ? network.before : network.after;
      weights[end][0] = load(&gains.high[line]) * splat(0.25F);
      weights[end][1] = (load(&gains.low[line]) - load(&gains.middle[line])) * splat(0.125F);
      weights[end][2] = (load(&gains.middle[line]) - load(&gains.high[line])) * splat(0.125F);
    }
    Vec whole = weights[0][0];
    Vec below_lower = weights[0][1];
    Vec below_upper = weights[0][2];
    const Vec whole_slope = (weights[1][0] - whole) * splat(1.0F / step_frames);
    const Vec lower_slope = (weights[1][1] - below_lower) * splat(1.0F / step_frames);
    const Vec upper_slope = (weights[1][2] - below_upper) * splat(1.0F / step_frames);
    Vec lower = load(&network.lower.state[line]);
    Vec upper = load(&network.upper.state[line]);
    for (int frame = 0; frame < step_frames; ++frame) {
      float* samples = frames + frame * network_lines + line;
      const Vec in = load(samples);
      const Vec next_lower = simd::MulAdd(lower, lower_keep, in * lower_pull);
      const Vec next_upper = simd::MulAdd(upper, upper_keep, in * upper_pull);
      store(simd::MulAdd(lower + next_lower, below_lower,
                         simd::MulAdd(upper + next_upper, below_upper, in * whole)),
            samples);
      lower = next_lower;
      upper = next_upper;
      whole += whole_slope;
      below_lower += lower_slope;
      below_upper += upper_slope;
    }
    store(lower, &network.lower.state[line]);
    store(upper, &network.upper.state[line]);
  }
}

HWY_INLINE void butterfly(Vec& first, Vec& second) {
  const Vec sum = first + second;
  second = first - second;
  first = sum;
}

// A recursive filter cannot be vectorised along time, so the lines are turned on their side for it,
// by weaving four together twice over, and turned back for the matrix.
void circulate(NetworkStep& network, const Signal& in) {
  constexpr int quarter = 4 * step_frames;
  alignas(64) float quarters[4 * quarter];
  alignas(64) float samples[4 * quarter];
  for (int part = 0; part < 4; ++part) {
    const float* const* from = &network.from[part];
    weave(from[0], from[4], from[8], from[12], step_frames, quarters + part * quarter);
  }
  weave(quarters, quarters + quarter, quarters + 2 * quarter, quarters + 3 * quarter, quarter,
        samples);
  filter_lines(network, samples);
  unweave(samples, quarter, quarters, quarter);
  for (int part = 0; part < 4; ++part) {
    unweave(quarters + part * quarter, step_frames, samples + part * step_frames, quarter);
  }

  for (int frame = 0; frame < step_frames; frame += lanes) {
    Vec lines[network_lines];
#pragma GCC unroll 16
    for (int line = 0; line < network_lines; ++line) {
      lines[line] = load(samples + line * step_frames + frame);
    }
    lines[0] += load(in.data() + frame);  // the matrix's first column is all ones
#pragma GCC unroll 4
    for (int stage = 0; stage < 4; ++stage) {
#pragma GCC unroll 16
      for (int line = 0; line < network_lines; ++line) {
        if ((line >> stage & 1) == 0) butterfly(lines[line], lines[line | 1 << stage]);
      }
    }
#pragma GCC unroll 16
    for (int line = 0; line < network_lines; ++line) store(lines[line], network.to[line] + frame);
  }
}

void all_pass(const float* delayed, float gain, Signal& signal, Signal& stored) {
  for (int frame = 0; frame < step_frames; frame += lanes) {
    const Vec old = load(delayed + frame);
    const Vec sum = simd::MulAdd(old, splat(gain), load(signal.data() + frame));
    store(sum, stored.data() + frame);
    store(simd::NegMulAdd(sum, splat(gain), old), signal.data() + frame);
  }
}

void fan_out(const float* samples, const Signal& weight, std::span<const ChannelGain> gains,
             Signal* bus) {
  for (int frame = 0; frame < step_frames; frame += group * lanes) {
    Vec weighted[group];
#pragma GCC unroll 4
    for (int part = 0; part < group; ++part) {
      const int at = frame + part * lanes;
      weighted[part] = load(samples + at) * load(weight.data() + at);
    }
    for (const ChannelGain& each : gains) {
      const Vec gain = splat(each.gain);
      float* sum = bus[each.channel].data() + frame;
#pragma GCC unroll 4
      for (int part = 0; part < group; ++part, sum += lanes) {
        store(simd::MulAdd(weighted[part], gain, load(sum)), sum);
      }
    }
  }
}

void fan_in(std::span<const ScaledRun> runs, const Signal& weight, Signal& sum) {
  for (int frame = 0; frame < step_frames; frame += group * lanes) {
    Vec sums[group] = {splat(0), splat(0), splat(0), splat(0)};
    for (const ScaledRun& run : runs) {
      const Vec gain = splat(run.gain);
#pragma GCC unroll 4
      for (int part = 0; part < group; ++part) {
        sums[part] = simd::MulAdd(load(run.samples + frame + part * lanes), gain, sums[part]);
      }
    }
#pragma GCC unroll 4
    for (int part = 0; part < group; ++part) {
      const int at = frame + part * lanes;
      store(simd::MulAdd(sums[part], load(weight.data() + at), load(sum.data() + at)),
            sum.data() + at);
    }
  }
}

void filter(const float* now, const Signal& taps, const Signal& rest, Signal& out, Slice slice) {
  for (int frame = slice.begin / lanes * lanes; frame < slice.end; frame += lanes) {
    Vec sums[group] = {load(rest.data() + frame), splat(0), splat(0), splat(0)};
    for (int tap = 0; tap < step_frames; tap += group) {
#pragma GCC unroll 4
      for (int part = 0; part < group; ++part) {
        sums[part] =
            simd::MulAdd(load(now + frame - tap - part), splat(taps[tap + part]), sums[part]);
      }
    }
    store(sums[0] + sums[1] + (sums[2] + sums[3]), out.data() + frame);
  }
}

void add_product(const Spectrum& first, const Spectrum& second, Spectrum& sum) {
  const float* first_real = first.real.data();
  const float* first_imaginary = first.imaginary.data();
  const float* second_real = second.real.data();
  const float* second_imaginary = second.imaginary.data();
  float* real = sum.real.data();
  float* imaginary = sum.imaginary.data();
  for (int bin = 0, bins = sum.bins; bin < bins; bin += lanes) {
    const Vec a = load(first_real + bin);
    const Vec b = load(first_imaginary + bin);
    const Vec c = load(second_real + bin);
    const Vec d = load(second_imaginary + bin);
    store(simd::NegMulAdd(b, d, simd::MulAdd(a, c, load(real + bin))), real + bin);
    store(simd::MulAdd(b, c, simd::MulAdd(a, d, load(imaginary + bin))), imaginary + bin);
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE::reverb
HWY_AFTER_NAMESPACE();
