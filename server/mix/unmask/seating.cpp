#include "mix/unmask/seating.h"

#include <cmath>
#include <utility>

#include "automix/pairing.h"

namespace rotunda {

void space_pairs(std::span<SeatedPair> pairs) {
  constexpr double pi = std::numbers::pi;
  // Either side of a pair may be the one that is in the first half turn.
  const auto side_of = [](const SeatedPair& pair) { return std::floor(pair.phase / pi); };
  const auto folded = [&](const SeatedPair& pair) { return pair.phase - pi * side_of(pair); };
  std::ranges::sort(pairs, {},
                    [&](const SeatedPair& pair) { return std::pair(folded(pair), pair.first); });

  const auto count = static_cast<int>(pairs.size());
  double turn = 0;
  double weight = 0;
  for (int index = 0; index < count; ++index) {
    turn += pairs[index].weight * (folded(pairs[index]) - pair_phase(index, 0, count));
    weight += pairs[index].weight;
  }
  for (int index = 0; index < count; ++index) {
    SeatedPair& pair = pairs[index];
    pair.phase =
        std::remainder(pair_phase(index, 0, count) + pi * side_of(pair) + turn / weight, 2 * pi);
  }
}

}  // namespace rotunda
