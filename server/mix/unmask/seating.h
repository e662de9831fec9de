#pragma once

#include <span>

namespace rotunda {

// Two voices that are panned against each other, or the odd one out.
struct SeatedPair {
  int first = 0;
  int second = -1;
  double phase = 0;  // radians, of the first; the second's is pi away
  float weight = 1;  // how much it minds being moved
};

// Spaces the pairs by pi / K, each as near to the phase that it has as can be: their order and
// sides are kept, and pairs that are already so spaced do not move. Sorts them. Audio thread.
void space_pairs(std::span<SeatedPair> pairs);

}  // namespace rotunda
