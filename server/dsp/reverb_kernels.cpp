#include "dsp/reverb_kernels.h"

#include <strings.h>

#include <cstdlib>

// The same instruction sets as kernels.cpp.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/reverb_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/reverb-inl.h"

namespace rotunda::HWY_NAMESPACE {

ReverbKernels reverb_table() {
  return {HWY_TARGET == HWY_AVX3 ? "AVX-512" : hwy::TargetName(HWY_TARGET),
          reverb::circulate,
          reverb::all_pass,
          reverb::fan_out,
          reverb::fan_in,
          reverb::filter,
          reverb::add_product};
}

}  // namespace rotunda::HWY_NAMESPACE

#if HWY_ONCE
namespace rotunda {
namespace {

HWY_EXPORT(reverb_table);

// Reads the environment itself, as `kernels` may not have been made yet.
ReverbKernels choose_reverb_kernels() {
  const std::vector<ReverbKernels> supported = supported_reverb_kernels();
  const char* wanted = std::getenv("ROTUNDA_SIMD");
  for (const ReverbKernels& candidate : supported) {
    if (wanted && strcasecmp(wanted, candidate.name) == 0) return candidate;
  }
  return supported.front();
}

}  // namespace

std::vector<ReverbKernels> supported_reverb_kernels() {
  std::vector<ReverbKernels> tables;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::GetChosenTarget().Update(target);
    tables.push_back(HWY_DYNAMIC_DISPATCH(reverb_table)());
  }
  return tables;
}

const ReverbKernels reverb_kernels = choose_reverb_kernels();

}  // namespace rotunda
#endif
