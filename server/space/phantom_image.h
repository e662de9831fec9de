#pragma once

#include <vector>

#include "space/panner.h"

namespace rotunda {

// Gerzon's energy vector at the origin, with the speakers taken as aligned in level and time.
struct PhantomImage {
  double sharpness = 0;  // its length: 1 from one speaker, 0 from all round
  double error = 180;    // degrees between it and the source; 180 if it has no direction
};

PhantomImage phantom_image(std::span<const Speaker> speakers, const Gains& gains, Vector source);

inline constexpr int image_map_step = 5;  // degrees
inline constexpr int image_map_columns = 360 / image_map_step;
inline constexpr int image_map_rows = 180 / image_map_step + 1;

// The image of a point source `distance` metres away in every direction. Rows rise from straight
// down; each starts at the front and turns left.
std::vector<PhantomImage> map_images(std::span<const Speaker> speakers, const Panner& panner,
                                     double distance, int order);

}  // namespace rotunda
