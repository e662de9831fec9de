#include "dsp/kernels.h"

#include "dsp/kernels/dispatch.h"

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
  return {instruction_set_name(HWY_TARGET),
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

HWY_EXPORT(kernel_table);

std::vector<Kernels> supported_kernels() {
  return tables_of([] { return HWY_DYNAMIC_DISPATCH(kernel_table)(); });
}

const Kernels kernels = chosen_table(supported_kernels());

}  // namespace rotunda
#endif
