#include "mix/outputs/output_channel.h"

namespace rotunda {

void BassPath::tune(const OutputTuning::Mix& wanted, double crossover, double rate, int steps) {
  mix = wanted.mix.get();
  if (!mix) return;
  FilterChain::Bands bands;
  bands[0] = bands[1] = {EqualiserBand::Shape::low_pass, crossover};
  low_pass.aim(bands, rate, mix->sounding() ? steps : 0);
  // The subs take the bass as fast as the mains let go of it.
  mix->aim(wanted.weights, EqualiserBand::slowness * steps);
}

void BassPath::advance() {
  if (!mix) return;
  mix->advance();
  low_pass.advance();
}

}  // namespace rotunda
