#pragma once

#include <functional>

#include "tests/space/rigs.h"

namespace rotunda {

using PannerMaker = std::function<std::unique_ptr<Panner>(std::span<const Speaker>)>;

// What every gain panner owes every rig: gains that are finite, of unit power, continuous in
// position and spread, and the same whatever the hint. Tries seeded random rigs of every awkward
// kind, and fails the running test with the smallest case that it finds.
void expect_sound_on_awkward_rigs(const PannerMaker& make_panner);

}  // namespace rotunda
