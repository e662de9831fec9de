#include "dsp/kernels.h"

#include <strings.h>

#include <cstdlib>

// Scalable vectors cannot be kept in arrays, and SSSE3 gains too little to be worth its build time.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/signal-inl.h"
// These use its helpers.
#include "dsp/kernels/delay-inl.h"
#include "dsp/kernels/spectral-inl.h"

namespace rotunda::HWY_NAMESPACE {

Kernels kernel_table() {
  return {HWY_TARGET == HWY_AVX3 ? "AVX-512" : hwy::TargetName(HWY_TARGET),
          admit,
          scale,
          add_scaled,
          scale_guarded,
          measure,
          mix,
          mix_delayed,
          multiply,
          multiply_add,
          split_pairs,
          join_pairs,
          follow_power,
          fill_bands,
          add_smoothed<false>,
          add_smoothed<true>};
}

}  // namespace rotunda::HWY_NAMESPACE

#if HWY_ONCE
namespace rotunda {
namespace {

HWY_EXPORT(kernel_table);

Kernels choose_kernels() {
  const std::vector<Kernels> supported = supported_kernels();
  const char* wanted = std::getenv("ROTUNDA_SIMD");
  for (const Kernels& candidate : supported) {
    if (wanted && strcasecmp(wanted, candidate.name) == 0) return candidate;
  }
  return supported.front();
}

}  // namespace

std::vector<Kernels> supported_kernels() {
  std::vector<Kernels> tables;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::GetChosenTarget().Update(target);
    tables.push_back(HWY_DYNAMIC_DISPATCH(kernel_table)());
  }
  return tables;
}

const Kernels kernels = choose_kernels();

}  // namespace rotunda
#endif
