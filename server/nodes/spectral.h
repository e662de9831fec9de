#pragma once

#include "dsp/bands.h"
#include "dsp/stft.h"
#include "mix/common_parameters.h"

namespace rotunda {

// What the nodes that work on spectra have in common.

inline constexpr int most_bands = 16385;  // one a bin, in the largest FFT

inline constexpr std::array framing_parameters = std::to_array<Parameter>({
    {.key = "fft",
     .type = Type::integer,
     .minimum = 256,
     .maximum = 32768,
     .initial = 2048,
     .choices = "256 512 1024 2048 4096 8192 16384 32768",
     .flow = Flow::structure,
     .advanced = true,
     .help = "Frames in each transform. More part low notes better, and add latency."},
    {.key = "overlap",
     .type = Type::integer,
     .minimum = 2,
     .maximum = 8,
     .initial = 4,
     .choices = "2 4 8",
     .flow = Flow::structure,
     .advanced = true,
     .help = "Transforms in each `fft` frames. More are smoother, and cost more."},
});

inline constexpr std::array banding_parameters = std::to_array<Parameter>({
    {.key = "bands",
     .type = Type::integer,
     .minimum = 1,
     .maximum = most_bands,
     .initial = 64,
     .scale = Scale::logarithmic,
     .flow = Flow::structure,
     .help = "How many parts the spectrum is cut into."},
    {.key = "scale",
     .type = Type::choice,
     .choices = "erb log linear",
     .flow = Flow::structure,
     .advanced = true,
     .help = "Bands are equally wide to the ear, in octaves or in hertz."},
});

// A list with a value for each band.
constexpr Parameter band_list(std::string_view key, std::string_view unit, double minimum,
                              double maximum, std::string_view help) {
  return {.key = key,
          .type = Type::numbers,
          .unit = unit,
          .minimum = minimum,
          .maximum = maximum,
          .initial_text = "[0]",
          .shortest = 1,
          .longest = most_bands,
          .stretched_to = "bands",
          .advanced = true,
          .help = help};
}

inline Framing framing_of(const Value& values) {
  return {values["fft"].integer(), values["overlap"].integer()};
}

inline int framing_latency(const Value& values) { return framing_of(values).latency(); }

inline Bands bands_of(const Value& values, double rate) {
  const Settings settings = make_settings(banding_parameters, values);
  return {settings.integer({banding_parameters, "bands"}),
          settings.choice<BandScale>({banding_parameters, "scale"}), framing_of(values).bins(),
          rate};
}

// What stays of an old value after one frame, when it fades to 1/e in `milliseconds`.
inline float kept_per_frame(double milliseconds, Framing framing, double rate) {
  const double exponent = 1000 * framing.hop / (std::max(milliseconds, 1e-3) * rate);
  return exponent > 14 ? 0 : static_cast<float>(std::exp(-exponent));
}

}  // namespace rotunda
