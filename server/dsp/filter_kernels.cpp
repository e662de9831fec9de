#include "dsp/filter_kernels.h"

#include "dsp/kernels.h"

#include "dsp/kernels/dispatch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/filter_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/filter-inl.h"

namespace rotunda::HWY_NAMESPACE {

FilterKernels filter_kernel_table() { return {instruction_set_name(HWY_TARGET), run_filters}; }

}  // namespace rotunda::HWY_NAMESPACE

#if HWY_ONCE
namespace rotunda {

HWY_EXPORT(filter_kernel_table);

std::vector<FilterKernels> supported_filter_kernels() {
  return tables_of([] { return HWY_DYNAMIC_DISPATCH(filter_kernel_table)(); });
}

const FilterKernels filter_kernels = chosen_table(supported_filter_kernels());

}  // namespace rotunda
#endif
