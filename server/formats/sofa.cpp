#include "formats/sofa.h"

#include <fmt/core.h>
#include <mysofa.h>
#include <soxr.h>

#include <algorithm>
#include <memory>
#include <span>

#include "formats/descriptor.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr double longest_response_seconds = 0.1;  // the rest is not read

std::span<const float> sofa_values(const MYSOFA_ARRAY& array) {
  return {array.values, array.values ? array.elements : 0};
}

std::string_view sofa_attribute(const MYSOFA_ATTRIBUTE* attribute, std::string_view name) {
  for (; attribute; attribute = attribute->next) {
    if (attribute->name && attribute->value && attribute->name == name) return attribute->value;
  }
  return {};
}

// Why it cannot be used; empty if it can. libmysofa's own check turns away many good files for the
// wording of their attributes.
std::string sofa_fault(const MYSOFA_HRTF& sofa) {
  const std::string_view type = sofa_attribute(sofa.attributes, "DataType");
  if (type != "FIR") return fmt::format("holds {} data, not impulse responses (FIR)", quote(type));
  if (sofa.R != 2) return fmt::format("has {} receivers, where a head has 2 ears", sofa.R);
  const std::size_t count = sofa.M;
  if (count == 0 || sofa.N == 0 || sofa_values(sofa.DataIR).size() != 2 * count * sofa.N) {
    return "Data.IR does not hold one response for each measurement and ear";
  }
  if (sofa_values(sofa.SourcePosition).size() != 3 * count) {
    return "SourcePosition does not hold one position for each measurement";
  }
  const std::size_t delays = sofa_values(sofa.DataDelay).size();
  if (delays != 0 && delays != 2 && delays != 2 * count) {
    return "Data.Delay holds neither one delay for each ear nor one for each response";
  }
  const auto rates = sofa_values(sofa.DataSamplingRate);
  if (rates.empty() || !(rates[0] >= 8000 && rates[0] <= 768000) ||
      std::ranges::count(rates, rates[0]) != std::ssize(rates)) {
    return "Data.SamplingRate is not one rate from 8 to 768 kHz";
  }
  for (const MYSOFA_ARRAY* array : {&sofa.DataIR, &sofa.DataDelay, &sofa.SourcePosition,
                                    &sofa.ListenerPosition, &sofa.ListenerView}) {
    if (!std::ranges::all_of(sofa_values(*array), [](float x) { return std::abs(x) < 1e12F; })) {
      return "holds numbers that are not finite";
    }
  }
  return {};
}

// One entry of an array that has one for each measurement, or one for all. SOFA's x is to the
// front, and its y to the left.
Vector sofa_point(const MYSOFA_ARRAY& array, std::size_t measurement) {
  const auto values = sofa_values(array);
  if (values.size() < 3) return {};
  const float* point = &values[3 * measurement + 3 <= values.size() ? 3 * measurement : 0];
  if (lower_case(sofa_attribute(array.attributes, "Type")) == "spherical") {
    return to_vector({point[0], point[1], point[2]});
  }
  return {-point[1], point[0], point[2]};
}

Vector seen_by_head(const MYSOFA_HRTF& sofa, std::size_t measurement) {
  Polar source = to_polar(sofa_point(sofa.SourcePosition, measurement) -
                          sofa_point(sofa.ListenerPosition, measurement));
  source.azimuth -= to_polar(sofa_point(sofa.ListenerView, measurement)).azimuth;
  return to_vector(source);
}

// All go through one resampler in a row, which is many times quicker than making one for each. A
// response then starts between two frames, and its delay makes up for that.
void resample_responses(std::vector<HeadMeasurement>& measurements, double from, double to) {
  const double ratio = to / from;
  const double ringing = 32 * std::max(1.0, ratio);  // frames kept before a response
  const auto gap = static_cast<std::size_t>(4 * ringing / ratio);
  const std::size_t length = measurements[0].ears[0].samples.size();
  std::vector<float> in(gap);
  for (const HeadMeasurement& measurement : measurements) {
    for (const EarResponse& ear : measurement.ears) {
      in.insert(in.end(), ear.samples.begin(), ear.samples.end());
      in.resize(in.size() + gap);
    }
  }
  std::vector<float> out(static_cast<std::size_t>(in.size() * ratio) + 1);
  const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
  const soxr_runtime_spec_t one_thread = soxr_runtime_spec(1);
  if (const soxr_error_t error =
          soxr_oneshot(from, to, 1, in.data(), in.size(), nullptr, out.data(), out.size(), nullptr,
                       nullptr, &quality, &one_thread)) {
    throw Refusal("", fmt::format("cannot be resampled: {}", error));
  }
  std::size_t start = gap;
  for (HeadMeasurement& measurement : measurements) {
    for (EarResponse& ear : measurement.ears) {
      const auto first = static_cast<std::ptrdiff_t>(start * ratio - ringing);
      const auto last = static_cast<std::ptrdiff_t>((start + length) * ratio + ringing / 4);
      ear.samples.assign(out.begin() + first, out.begin() + last);
      ear.delay = ear.delay * ratio + first - start * ratio;
      start += length + gap;
    }
  }
}

}  // namespace

std::filesystem::path default_sofa_file() { return ROTUNDA_DEFAULT_SOFA; }

std::vector<HeadMeasurement> read_sofa(const std::filesystem::path& file, double rate) {
  open_regular_file(file);
  int error = MYSOFA_OK;
  // Absolute, because libmysofa reads standard input for the name "-".
  const std::unique_ptr<MYSOFA_HRTF, void (*)(MYSOFA_HRTF*)> sofa(
      mysofa_load(std::filesystem::absolute(file).c_str(), &error), mysofa_free);
  if (!sofa || error != MYSOFA_OK) {
    throw Refusal(file_place(file), error == MYSOFA_UNSUPPORTED_FORMAT || error == MYSOFA_NO_MEMORY
                                        ? "is too large, or uses a part of HDF5 that libmysofa "
                                          "cannot read"
                                        : "is not a SOFA file, or is damaged");
  }
  if (const std::string fault = sofa_fault(*sofa); !fault.empty()) {
    throw Refusal(file_place(file), fault);
  }

  const double file_rate = sofa->DataSamplingRate.values[0];
  const auto length =
      std::min<std::size_t>(sofa->N, std::lround(longest_response_seconds * file_rate));
  const auto delays = sofa_values(sofa->DataDelay);
  std::vector<HeadMeasurement> measurements(sofa->M);
  for (std::size_t index = 0; index < measurements.size(); ++index) {
    measurements[index].position = seen_by_head(*sofa, index);
    for (std::size_t ear = 0; ear < 2; ++ear) {
      const std::size_t row = 2 * index + ear;
      const float* samples = sofa->DataIR.values + row * sofa->N;
      measurements[index].ears[ear] = {{samples, samples + length},
                                       delays.empty() ? 0 : delays[row % delays.size()]};
    }
  }
  if (file_rate != rate) resample_responses(measurements, file_rate, rate);
  return measurements;
}

}  // namespace rotunda
