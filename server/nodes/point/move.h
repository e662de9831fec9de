#pragma once

namespace rotunda {

// How a point has moved since its last step.
struct Move {
  bool first = false;  // it has only just begun
  int glide = 0;       // steps, if an edit moved it
  bool far = false;    // and by so much that a delay must fade across, and not slide
  int stride = 1;      // otherwise, the steps until it gets there

  int steps() const { return first ? 0 : glide > 0 ? glide : stride; }
};

}  // namespace rotunda
