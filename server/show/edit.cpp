#include "show/edit.h"

#include "show/cues/check.h"
#include "show/cues/store.h"
#include "show/defaults.h"
#include "show/draft.h"
#include "show/graph.h"
#include "show/level_cap.h"
#include "show/mapping_target.h"
#include "show/modulation.h"
#include "show/noise_check.h"
#include "show/query.h"
#include "show/rights.h"
#include "show/upmix.h"

namespace rotunda {

Edited apply_edit(const Value& show, std::span<const Change> changes, const EditRules& rules) {
  Draft draft(show, rules);
  Edited& so_far = draft.result();
  for (const Change& change : changes) {
    const std::size_t earlier = so_far.actions.size();
    draft.set(change.address, change.value);
    for (const Change& action : std::span(so_far.actions).subspan(earlier))
      store_if_asked(so_far.show, action);
  }
  Edited edited = draft.take();
  check_graphs(show, edited.show);
  check_noise_commands(edited.show, edited.actions);
  check_renaming(show, edited.show, rules);
  if (rules.role != Role::engineer) keep_to_cap(show, edited.show, rules.allowance.loudest);
  refit_upmixes(show, edited.show);
  settle_modulators(show, edited.show);
  settle_mappings(show, edited.show);
  check_cues(show, edited.show, rules);
  return edited;
}

Value empty_show() {
  const Change stereo{"/layout", "stereo"};
  return apply_edit(default_object(show_schema()), {&stereo, 1}, {}).show;
}

}  // namespace rotunda
