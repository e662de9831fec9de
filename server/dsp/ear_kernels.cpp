#include "dsp/ear_kernels.h"

#include <numbers>
#include <utility>

#include "dsp/kernels.h"

#include "dsp/kernels/dispatch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/ear_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/ears-inl.h"

namespace rotunda::HWY_NAMESPACE {

EarKernels ear_kernel_table() {
  return {instruction_set_name(HWY_TARGET), untangle, blend, convolve, ease};
}

}  // namespace rotunda::HWY_NAMESPACE

#if HWY_ONCE
namespace rotunda {

HWY_EXPORT(ear_kernel_table);

std::vector<EarKernels> supported_ear_kernels() {
  return tables_of([] { return HWY_DYNAMIC_DISPATCH(ear_kernel_table)(); });
}

const EarKernels ear_kernels = chosen_table(supported_ear_kernels());

}  // namespace rotunda
#endif
