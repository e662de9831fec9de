// A response at evenly spaced frequencies. Each sine is then a phasor that turns by a fixed step,
// and a row of them side by side is a loop that the compiler vectorises.

#include <algorithm>
#include <complex>

#include "space/directivity_view.h"

namespace rotunda {
namespace {

constexpr int sweep_lanes = 16;
using SweepRow = std::array<float, sweep_lanes>;

// size x exp(j step k), for 16 values of k at a time.
struct PhasorRow {
  void start(double size, double step) {
    const std::complex<double> turn = std::polar(1.0, step);
    std::complex<double> value = 1;
    for (int lane = 0; lane < sweep_lanes; ++lane, value *= turn) {
      real[lane] = static_cast<float>(size * value.real());
      imaginary[lane] = static_cast<float>(size * value.imag());
    }
    leap = std::complex<float>(value);
  }

  void advance() {
    const float cosine = leap.real();
    const float sine = leap.imag();
    for (int lane = 0; lane < sweep_lanes; ++lane) {
      const float next = real[lane] * cosine - imaginary[lane] * sine;
      imaginary[lane] = real[lane] * sine + imaginary[lane] * cosine;
      real[lane] = next;
    }
  }

  SweepRow real, imaginary;
  std::complex<float> leap;
};

template <typename Fill>
void fill_by_rows(std::span<float> out, const Fill& fill) {
  for (std::size_t first = 0; first < out.size(); first += sweep_lanes) {
    const SweepRow row = fill();
    if (out.size() - first >= sweep_lanes) {
      std::ranges::copy(row, &out[first]);
    } else {
      std::copy_n(row.begin(), out.size() - first, &out[first]);
    }
  }
}

void sweep_eta(double z_step, float eta, std::span<float> out) {
  PhasorRow inner{};
  PhasorRow outer{};
  inner.start(eta, z_step);
  outer.start(1, eta * z_step);
  fill_by_rows(out, [&] {
    constexpr float tiny = 1e-20F;  // makes 0 over 0 its limit, 1
    SweepRow row;
    for (int lane = 0; lane < sweep_lanes; ++lane) {
      row[lane] =
          (std::abs(outer.imaginary[lane]) + tiny) / (std::abs(inner.imaginary[lane]) + tiny);
    }
    inner.advance();
    outer.advance();
    return row;
  });
}

void sweep_line(const RadiatorView& view, int count, double step_hertz, std::span<float> out) {
  std::array<PhasorRow, most_line_elements> elements{};
  for (int element = 0; element < count; ++element) {
    elements[element].start(view.shares[element], view.radians_per_hertz[element] * step_hertz);
  }
  fill_by_rows(out, [&] {
    SweepRow real = {};
    SweepRow imaginary = {};
    for (PhasorRow& element : std::span(elements).first(count)) {
      for (int lane = 0; lane < sweep_lanes; ++lane) {
        real[lane] += element.real[lane];
        imaginary[lane] += element.imaginary[lane];
      }
      element.advance();
    }
    for (int lane = 0; lane < sweep_lanes; ++lane) {
      real[lane] = std::sqrt(real[lane] * real[lane] + imaginary[lane] * imaginary[lane]);
    }
    return real;
  });
}

// Straight lines between exact values 3 % apart, which is close to a line over octaves.
void sweep_palette(const RadiatorView& view, double step_hertz, std::span<float> out) {
  const int last = static_cast<int>(out.size()) - 1;
  out[0] = static_cast<float>(view.palette_pattern(0));
  for (int from = 0, to = 0; from < last; from = to) {
    to = std::min(last, from + 1 + from / 32);
    // The bins either side of a corner are exact, so that no line cuts it off.
    for (const RadiatorView::Corner& corner : view.corners) {
      const auto below = static_cast<int>(corner.hertz / step_hertz);
      if (below >= from) to = std::min(to, std::max(below, from + 1));
    }
    const auto end = static_cast<float>(view.palette_pattern(to * step_hertz));
    const float slope = (end - out[from]) / static_cast<float>(to - from);
    for (int bin = from + 1; bin <= to; ++bin)
      out[bin] = end - slope * static_cast<float>(to - bin);
  }
}

}  // namespace

void directivity_sweep(const Radiator& radiator, Vector point, double step_hertz,
                       std::span<float> responses) {
  if (responses.empty()) return;
  const RadiatorView view(radiator, point);
  std::span<float> swept = responses;
  if (radiator.kind == DirectivityKind::eta) {
    const auto up_to_top = static_cast<std::size_t>(eta_top_hertz / step_hertz) + 1;
    swept = responses.first(std::min(responses.size(), up_to_top));
    sweep_eta(view.z_per_hertz * step_hertz, static_cast<float>(radiator.eta), swept);
    const double at_top = directivity_response(radiator, point, eta_top_hertz);
    std::ranges::fill(responses.subspan(swept.size()), static_cast<float>(at_top));
  } else if (radiator.kind == DirectivityKind::line) {
    sweep_line(view, radiator.elements, step_hertz, swept);
  } else {
    sweep_palette(view, step_hertz, swept);
  }
  if (view.base == 0 && view.scale == 1) return;
  const auto base = static_cast<float>(view.base);
  const auto scale = static_cast<float>(view.scale);
  for (float& response : swept) response = base + scale * response;
}

}  // namespace rotunda
