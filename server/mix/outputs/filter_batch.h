#pragma once

#include "dsp/filter_kernels.h"
#include "protocol/limits.h"

namespace rotunda {

// Gathers the outputs that have something to filter, so that they fill the kernel's lanes.
class FilterBatch {
 public:
  void add(Signal& signal, std::span<const FilterStage> stages) {
    if (!stages.empty()) jobs_[count_++] = {&signal, stages};
  }

  void run(Slice slice) {
    if (count_ > 0) filter_kernels.run(std::span(jobs_).first(count_), slice);
    count_ = 0;
  }

 private:
  std::size_t count_ = 0;
  std::array<FilterJob, std::size_t{2} * most_speakers> jobs_ = {};  // a delay that moves has two
};

}  // namespace rotunda
