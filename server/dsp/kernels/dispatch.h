#pragma once

// What each file of kernels needs to be compiled for every instruction set, and to pick one.
// Include it before Highway.

// Scalable vectors cannot be kept in arrays, and SSSE3 gains too little to be worth its build time.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)

#include <hwy/targets.h>
#include <strings.h>

#include <cstdlib>
#include <vector>

namespace rotunda {

inline const char* instruction_set_name(std::int64_t target) {
  return target == HWY_AVX3 ? "AVX-512" : hwy::TargetName(target);
}

// One for each instruction set that this processor has, best first. `dispatch` returns the table of
// the set that Highway has chosen.
template <typename Dispatch>
auto tables_of(Dispatch dispatch) {
  std::vector<decltype(dispatch())> tables;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::GetChosenTarget().Update(target);
    tables.push_back(dispatch());
  }
  return tables;
}

// The one that ROTUNDA_SIMD names, or else the best.
template <typename Table>
Table chosen_table(const std::vector<Table>& tables) {
  const char* wanted = std::getenv("ROTUNDA_SIMD");
  for (const Table& table : tables) {
    if (wanted && strcasecmp(wanted, table.name) == 0) return table;
  }
  return tables.front();
}

}  // namespace rotunda
