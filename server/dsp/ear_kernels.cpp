#include "dsp/ear_kernels.h"

#include <numbers>
#include <string_view>
#include <utility>

#include "dsp/kernels.h"

// The same instruction sets as in kernels.cpp.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/ear_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/ears-inl.h"

namespace rotunda::HWY_NAMESPACE {

EarKernels ear_kernel_table() {
  return {HWY_TARGET == HWY_AVX3 ? "AVX-512" : hwy::TargetName(HWY_TARGET), untangle, blend,
          convolve, ease};
}

}  // namespace rotunda::HWY_NAMESPACE

#if HWY_ONCE
namespace rotunda {
namespace {

HWY_EXPORT(ear_kernel_table);

const std::vector<EarKernels> ear_tables = [] {
  std::vector<EarKernels> tables;
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::GetChosenTarget().Update(target);
    tables.push_back(HWY_DYNAMIC_DISPATCH(ear_kernel_table)());
  }
  return tables;
}();

}  // namespace

std::vector<EarKernels> supported_ear_kernels() { return ear_tables; }

const EarKernels& ear_kernels() {
  static const EarKernels& chosen =
      *std::ranges::find(ear_tables, std::string_view(kernels.name), &EarKernels::name);
  return chosen;
}

}  // namespace rotunda
#endif
