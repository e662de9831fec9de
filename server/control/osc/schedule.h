#pragma once

#include <map>

#include "control/osc/link.h"

namespace rotunda {

// Bundles that wait for their time.
class OscSchedule {
 public:
  static constexpr std::size_t most_bundles = 1024;                // from one IP address
  static constexpr std::size_t most_bytes = std::size_t{1} << 20;  // likewise, as decoded
  static constexpr std::size_t most_bytes_in_all = std::size_t{32} << 20;

  // Keeps them all, or throws a Refusal and keeps none.
  void add(const OscLink& link, const std::map<OscInstant, std::vector<Change>>& bundles);

  // Earliest first, and those of one time in the order in which they came.
  std::optional<OscBatch> take_due(OscInstant now);
  std::optional<OscInstant> next() const;
  std::size_t count(const std::string& ip) const;

 private:
  struct Load {
    std::size_t bundles = 0;
    std::size_t bytes = 0;
  };

  std::multimap<OscInstant, OscBatch> waiting_;
  std::map<std::string, Load> loads_;  // by IP address
  std::size_t bytes_ = 0;
};

}  // namespace rotunda
