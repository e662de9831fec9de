#pragma once

#include <string>

#include "engine/engine.h"
#include "protocol/json.h"
#include "tests/measure/measures.h"

namespace rotunda {

struct PlayerOptions {
  double rate = test_rate;
  int block = 128;
  std::filesystem::path folder = {};
  bool live = false;
  int ambisonic_order = 0;
};

// Plays a show as a server would, and keeps the outputs. Every block runs under a RealtimeGuard, so
// any test fails whose audio thread allocates, frees or locks.
class ShowPlayer {
 public:
  // `inputs` are in_1 and on, and repeat when they run out.
  ShowPlayer(std::string_view show_json, Channels inputs, PlayerOptions options = {});

  void set(const std::string& address, std::string_view value_json);
  void edit(std::span<const Change> changes);
  ShowPlayer& play(double seconds);
  // Empties `outputs`, which then start from now.
  ShowPlayer& forget();

  const Value& show() const { return show_; }
  Engine& engine() { return engine_; }
  // By speaker number.
  const Samples& output(int number) const { return outputs.at(number - 1); }
  // A steady tone's amplitude on a speaker, over the last tenth of a second.
  double recent_amplitude(int number, double frequency = test_tone) const;

  Channels outputs;
  Channels phones = Channels(2);
  Channels ambisonic;

 private:
  PlayerOptions options_;
  Value show_;
  Engine engine_;
  Channels inputs_;
  std::size_t played_ = 0;
  std::size_t forgotten_ = 0;
};

// A second of the test tone, which repeats without a seam.
inline Channels tone_input(double amplitude = 0.25) { return {sine(test_tone, amplitude, 1)}; }

// The splatter of 4.5 s of the test tone through a show, with one edit in the middle of the window.
double splatter_of_edit(std::string_view show_json, std::span<const Change> changes);
double splatter_of_edit(std::string_view show_json, const std::string& address,
                        std::string_view value_json);

}  // namespace rotunda
