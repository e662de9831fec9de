// Sums the outputs of an array in a simulated free field, and compares that with the virtual
// source.

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <functional>

#include "mix/rig.h"
#include "tests/measure/player.h"

namespace rotunda {
namespace {

using Pressure = std::complex<double>;

constexpr std::string_view ring_array = R"("layout": "ring64")";  // aliases at 583 Hz

std::string line_array() {  // 7 m long and 2 m away; aliases at 1143 Hz
  std::string speakers;
  for (int index = 0; index < 48; ++index) {
    speakers += fmt::format(R"({}"{}": {{"xyz": [{}, 2, 0]}})", index > 0 ? "," : "", index + 1,
                            0.15 * (index - 23.5));
  }
  return fmt::format(R"("speaker": {{{}}})", speakers);
}

std::string array_show(std::string_view rig, Vector source, std::string_view keys) {
  return fmt::format(
      R"({{"rotunda": 1, {}, "source": {{"1": {{"xyz": [{}, {}, 0], "air": "off", {}}}}}}})", rig,
      source.x, source.y, keys);
}

// The steady field of a tone, with each speaker as a monopole.
class FreeField {
 public:
  FreeField(const std::string& show, double frequency)
      : wave_number(2 * M_PI * frequency / speed_of_sound) {
    ShowPlayer player(show, {sine(frequency, 0.1, 1)});
    player.play(0.3);
    for (const auto& [channel, position] : main_speakers_of(player.show()["speaker"])) {
      Pressure sum;
      for (int frame = 0; const double sample : between(player.outputs[channel], 0.2, 0.3)) {
        sum += sample * std::polar(1.0, -2 * M_PI * frequency * frame++ / test_rate);
      }
      speakers_.emplace_back(position, sum);
    }
  }

  Pressure at(Vector seat) const {
    Pressure sum;
    for (const auto& [position, strength] : speakers_) {
      const double metres = length(seat - position);
      sum += strength * std::polar(1 / metres, -wave_number * metres);
    }
    return sum;
  }

  double wave_number;

 private:
  std::vector<std::pair<Vector, Pressure>> speakers_;
};

// The largest error in phase, in degrees, over the seats within 0.8 m of the origin. `path` gives
// the metres that the ideal wave has travelled to a seat.
double worst_phase_error(const FreeField& field, const auto& path) {
  double worst = 0;
  for (const double distance : {0.4, 0.8}) {
    for (int azimuth = 0; azimuth < 360; azimuth += 30) {
      const Vector seat = to_vector({1.0 * azimuth, 0, distance});
      const Pressure ideal = std::polar(1.0, -field.wave_number * (path(seat) - path({})));
      worst = std::max(worst, std::abs(degrees(std::arg(field.at(seat) / field.at({}) / ideal))));
    }
  }
  return worst;
}

// Against the same source with vbap, in dB. Its image is moved out to a speaker's own direction,
// where it is one monopole, and its distance loss is left out.
double level_at_origin(std::string_view rig, Vector source, const std::string& keys,
                       double frequency) {
  const FreeField field(array_show(rig, source, keys + R"(, "rolloff": 0)"), frequency);
  const Vector speaker = rig == ring_array ? to_vector({180.0 / 64, 0, 3}) : Vector{0.075, 2, 0};
  const FreeField panned(array_show(rig, speaker * 2, R"("rolloff": 0)"), frequency);
  return power_decibels(std::norm(field.at({}) / panned.at({})));
}

void expect_wave(std::string_view rig, Vector source, bool plane, std::array<double, 2> tones) {
  const std::string keys = plane ? R"("panner": "wfs", "wave": "plane")" : R"("panner": "wfs")";
  const std::function<double(Vector)> path = [=](Vector seat) {
    return plane ? -dot(seat, unit(source)) : length(seat - source);
  };
  for (const double frequency : tones) {
    const double error = worst_phase_error({array_show(rig, source, keys), frequency}, path);
    const double level = level_at_origin(rig, source, keys, frequency);
    testing::Test::RecordProperty(fmt::format("at_{}_{}_{}", source.x, source.y, frequency),
                                  fmt::format("{:.1f} degrees, {:+.1f} dB", error, level));
    EXPECT_LT(error, 20) << frequency << " Hz";
    EXPECT_NEAR(level, 0, 3) << frequency << " Hz";
  }
}

TEST(WaveFieldSynthesis, APointBehindTheArray) {
  expect_wave(ring_array, {-2.5, 4, 0}, false, {250, 450});
  expect_wave(line_array(), {0.8, 3.5, 0}, false, {400, 800});
}

TEST(WaveFieldSynthesis, AFocusedPoint) {
  expect_wave(ring_array, {1.2, 1.6, 0}, false, {300, 450});
  expect_wave(line_array(), {0.2, 1.3, 0}, false, {600, 900});
}

TEST(WaveFieldSynthesis, APlaneWave) {
  expect_wave(ring_array, {2, -2.5, 0}, true, {250, 450});
  expect_wave(line_array(), {-1, 4, 0}, true, {400, 800});
}

TEST(WaveFieldSynthesis, APannedSourceWouldFailThisTest) {
  const Vector source{1.2, 1.6, 0};
  const FreeField field(array_show(ring_array, source, R"("panner": "vbap")"), 450);
  const std::function<double(Vector)> path = [=](Vector seat) { return length(seat - source); };
  EXPECT_GT(worst_phase_error(field, path), 20);
}

TEST(WaveFieldSynthesis, ASourceOnTheArrayKeepsItsBass) {
  const FreeField field(array_show(ring_array, {0, 3, 0}, R"("panner": "wfs")"), 20);
  const FreeField panned(array_show(ring_array, {0, 3, 0}, R"("panner": "vbap")"), 20);
  EXPECT_NEAR(power_decibels(std::norm(field.at({}) / panned.at({}))), 0, 0.2);
}

TEST(WaveFieldSynthesis, MovingSourcesDoNotClick) {
  const auto splatter_of = [](std::string_view rig, Vector place, std::string_view motion) {
    const std::string keys = fmt::format(R"("panner": "wfs", "motion": {{{}}})", motion);
    return splatter(ShowPlayer(array_show(rig, place, keys), tone_input()).play(4.5).outputs);
  };
  for (const double distance : {1.5, 2.7, 3.0, 3.2, 5.0}) {
    for (const std::string_view rig : {ring_array, std::string_view(R"("layout": "ring8")")}) {
      EXPECT_LT(splatter_of(rig, {0, distance, 0}, R"("shape": "orbit", "period": 4)"), -70)
          << rig << " at " << distance;
    }
  }
  const std::string_view crossing = R"("shape": "lissajous", "period": 20, "size": 2)";
  EXPECT_LT(splatter_of(ring_array, {0, 3, 0}, crossing), -70);
  EXPECT_LT(splatter_of(line_array(), {0, 2, 0}, crossing), -70);
}

}  // namespace
}  // namespace rotunda
