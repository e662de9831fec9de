#pragma once

#include <memory>

#include "dsp/fft.h"
#include "dsp/partitioned_response.h"

namespace rotunda {

// Convolution with no latency. The response's first step is a plain filter; the rest is worked out
// ahead as spectra, a share on each step. How steps are sliced never changes the result.
class Convolver {
 public:
  // Convolvers with different turns take their large FFTs on different steps.
  Convolver(std::shared_ptr<const PartitionedResponse> response, int turn);

  // Audio thread, for every slice of every step. `out` may be `in`.
  void run(const Signal& in, Signal& out, Slice slice);
  // Its input has been silent for longer than the response, and it costs almost nothing.
  bool asleep() const { return steps_to_sleep_ == 0; }

 private:
  struct Stage {
    explicit Stage(const PartitionedResponse::Stage& cut);

    const std::vector<Spectrum>& parts;
    int steps;  // in a block
    Fft fft;
    std::vector<Spectrum> past;  // of the input, one for each part
    int newest = 0;
    Spectrum sum;
    std::vector<Signal> output;
  };

  void begin_step();
  void analyse(Stage& stage);
  static void multiply(Stage& stage, int first_part, int end_part);
  static void synthesise(Stage& stage);

  std::shared_ptr<const PartitionedResponse> response_;
  std::vector<std::unique_ptr<Stage>> stages_;
  std::vector<Signal> history_;   // two of the longest blocks, by the clock
  std::array<Signal, 2> recent_;  // the last step and this one
  Signal rest_;                   // what the stages add to this step
  unsigned clock_;                // steps
  int steps_to_sleep_ = 0;
};

}  // namespace rotunda
