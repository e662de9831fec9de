#include "show/edit.h"

#include "show/defaults.h"
#include "show/draft.h"
#include "show/graph.h"
#include "show/level_cap.h"
#include "show/mapping_target.h"
#include "show/modulation.h"
#include "show/query.h"
#include "show/rights.h"
#include "show/upmix.h"

namespace rotunda {

Edited apply_edit(const Value& show, std::span<const Change> changes, const EditRules& rules) {
  Draft draft(show, rules);
  for (const Change& change : changes) draft.set(change.address, change.value);
  Edited edited = draft.take();
  check_graphs(show, edited.show);
  check_renaming(show, edited.show, rules);
  if (rules.role != Role::engineer) keep_to_cap(show, edited.show, rules.allowance.loudest);
  refit_upmixes(show, edited.show);
  settle_modulators(show, edited.show);
  settle_mappings(show, edited.show);
  return edited;
}

Value empty_show() {
  const Change stereo{"/layout", "stereo"};
  return apply_edit(default_object(show_schema()), {&stereo, 1}, {}).show;
}

}  // namespace rotunda
