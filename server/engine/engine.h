#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "engine/landing.h"
#include "engine/meters.h"
#include "protocol/change.h"

namespace rotunda {

class AudioTap;
class InputReplay;
class StateList;
struct StateTransfer;
struct TestSignal;

struct EngineOptions {
  double rate = 48000;
  // Live, the sound fades in and a thread reads files ahead. Otherwise it starts at full level,
  // and `process` waits for the disk.
  bool live = false;
  std::filesystem::path folder = {};  // the show's
  // For a render: every source is held back to this latency, in frames, and motion starts that
  // much later, so that dropping it from the output lines everything up with the input.
  int common_latency = 0;
  int ambisonic_order = 0;  // above 0, the whole mix is also made as AmbiX
  // For a take's render: the frame at which the live clock stood. This clock starts there too, so
  // that hops and strides fall as they did; and files end as they do live.
  std::optional<std::int64_t> take_start = {};
};

// One period. Entry k is port k + 1; ports that are null or missing are silent or not wanted.
struct AudioBlock {
  std::span<const float* const> inputs;
  std::span<float* const> outputs;
  int frames = 0;
  std::span<float* const> phones = {};     // left and right
  std::span<float* const> ambisonic = {};  // in ACN order
};

// Plays a show at one sample rate. JACK, `render` and `bench` all call the same `process`.
class Engine {
 public:
  // Throws a Refusal when the show cannot be played, such as for a file that is not audio.
  Engine(const Value& show, EngineOptions options);
  ~Engine();

  // ---- Audio thread: any one thread at a time, and any number of frames.

  void process(const AudioBlock& block) noexcept;

  // ---- Control thread.

  // Everything that differs from the last show, and the actions addressed to sources, take effect
  // together at the next grid step. Throws a Refusal, and then changes nothing; so does the
  // NotLoaded that a live engine throws for a file that is slow to load.
  void update(const Value& show, std::span<const Change> actions = {});
  // Once the next update has reached the audio thread, a later `update` or `tidy` calls this with
  // the time at which it did. An empty function withdraws it.
  void time_next_update(std::function<void(std::chrono::system_clock::time_point)> when_taken);
  // Frees what the audio thread has handed back or faded out. Call it some ten times a second.
  void tidy();
  // Fades every output to silence for good, before stopping; `faded_out` says when that is done.
  void fade_out();
  bool faded_out() const;

  // The sample clock: how many frames `process` has made.
  std::int64_t frames() const;

  int input_count() const;   // the highest in_N that the show takes
  int output_count() const;  // the highest speaker number
  int latency() const;       // frames, of the slowest source
  // The least and the most, in frames, of the sources that take each of in_1 and on; the least
  // is negative where none does.
  std::vector<std::pair<int, int>> input_latencies() const;
  Value readings() const;  // {"source": {"1": {"now": ..., "input": {"length": ...}}}}
  Meters meters(int focus_source = 0) const;
  std::vector<WireLevels> wire_levels() const;
  // Of /speaker/N, /source/N or /source/N/node/NAME, in twelfth-octave bands from 20 Hz. It is
  // measured only while it is asked for, so it is empty for the first few tidyings.
  std::vector<float> spectrum(const std::string& address);

  // How a source is placed now: for each of the frequencies, the power that reaches each output,
  // before the source's gain.
  std::vector<std::vector<float>> output_powers(int source, std::span<const double> hertz) const;

  // Starts it on the next grid step. One that is still playing is cancelled. Throws a Refusal if
  // the show has no such speaker.
  void play_test_signal(std::shared_ptr<TestSignal> signal);

  // ---- Control thread, for recordings and takes. Each call keeps its place among the edits.

  // Those added together begin on the same frame.
  void add_taps(std::span<const std::shared_ptr<AudioTap>> taps);
  void remove_taps(std::span<const std::shared_ptr<AudioTap>> taps);

  std::uint64_t edits() const;  // calls of `update` so far
  // While they are wanted, `take_landings` gives those since its last call, earliest first.
  void note_landings(bool wanted);
  std::vector<Landing> take_landings();

  // Saves the state a step after the edits so far have landed. No edit lands on that step.
  std::shared_ptr<StateTransfer> save_state();
  // Loads a state into what the edits so far have made. A live engine can also play recorded
  // inputs from that frame on.
  std::shared_ptr<StateTransfer> load_state(
      StateList state, std::span<const std::shared_ptr<InputReplay>> inputs = {});

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

// Frames by which the show's slowest source lags its input.
int show_latency(const Value& show);

// The instruction set that the kernels use on this processor, such as "AVX2".
const char* simd_name();

}  // namespace rotunda
