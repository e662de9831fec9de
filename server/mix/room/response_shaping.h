#pragma once

#include <vector>

namespace rotunda {

// Cuts off the silence at each end, and the direct sound, which the panner already plays. A
// response that is little more than its direct sound keeps it.
void keep_reverberation(std::vector<std::vector<float>>& channels, double rate);

// Gives a response new phases about every 5 ms. It keeps its energy, its colour and its decay, and
// no longer correlates with what it was, or with what another seed makes of it.
void scramble_phases(std::vector<float>& samples, double rate, unsigned seed);

// T60 in the octave round 1 kHz, from the fall from -5 to -25 dB of Schroeder's integral.
double measured_decay(const std::vector<std::vector<float>>& channels, double rate);

}  // namespace rotunda
