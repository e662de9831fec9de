#pragma once

#include <memory>
#include <string>

#include "space/vector.h"

namespace rotunda {

// A typed expression of x, y, z and t.
class Formula {
 public:
  // Throws a Refusal at `address`, whose cause begins with the column of the mistake.
  Formula(const std::string& text, const std::string& address);
  Formula(Formula&& other) noexcept;
  Formula& operator=(Formula&& other) noexcept;
  ~Formula();

  // One thread at a time. Neither allocates nor throws; the result may be infinite or NaN.
  double operator()(Vector at, double time) const;

 private:
  struct Parsed;
  std::unique_ptr<Parsed> parsed_;
};

// Three derivatives, as a field for an Integrator.
struct Equations {
  Vector operator()(Vector at, double time) const {
    return {dx(at, time), dy(at, time), dz(at, time)};
  }

  Formula dx;
  Formula dy;
  Formula dz;
};

}  // namespace rotunda
