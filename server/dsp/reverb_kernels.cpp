#include "dsp/reverb_kernels.h"

#include "dsp/kernels/dispatch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dsp/reverb_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "dsp/kernels/reverb-inl.h"

namespace rotunda::HWY_NAMESPACE {

ReverbKernels reverb_table() {
  return {instruction_set_name(HWY_TARGET),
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

HWY_EXPORT(reverb_table);

std::vector<ReverbKernels> supported_reverb_kernels() {
  return tables_of([] { return HWY_DYNAMIC_DISPATCH(reverb_table)(); });
}

const ReverbKernels reverb_kernels = chosen_table(supported_reverb_kernels());

}  // namespace rotunda
#endif
