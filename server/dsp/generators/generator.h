#pragma once

#include <cstdint>
#include <memory>

#include "dsp/grid.h"

namespace rotunda {

class StateList;

// -18 dBFS: the peak of a sine, the RMS of noise, and about the peak of a demo voice.
inline constexpr double generator_level = 0.12589254117941673;

// An endless signal, the same on every run. Built off the audio thread, and played on it.
class Generator {
 public:
  virtual ~Generator() = default;

  // Eases to a frequency in Hz over `steps`, if the signal has one.
  virtual void tune(double /*frequency*/, int /*steps*/) {}
  // Writes the next step.
  virtual void render(Signal& output) = 0;
  // Lets a step pass unheard.
  virtual void skip() {}
  // Saves or loads where it has got to, in up to `state_numbers` numbers.
  virtual void keep_state(StateList& state) = 0;
  virtual int state_numbers() const { return 2 * step_frames; }
};

enum class Instrument { bells, pad, pluck, bass, drums };

// Different seeds give independent noise, and different tunes.
std::unique_ptr<Generator> make_sine(double rate);
std::unique_ptr<Generator> make_white_noise(std::uint32_t seed);
std::unique_ptr<Generator> make_pink_noise(double rate, std::uint32_t seed);
std::unique_ptr<Generator> make_demo_voice(Instrument instrument, double rate, std::uint32_t seed);

}  // namespace rotunda
