#include "control/people/grant_sources.h"

#include <algorithm>

#include "control/log.h"
#include "control/people/grant_terms.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/query.h"

namespace rotunda {
namespace {

SourceSet sources_named_for_deletion(const DraftedEdit& edit) {
  SourceSet named;
  for (const Change& change : edit.changes) {
    const Value& pattern = change.address == "/delete" ? change.value : change.value["delete"];
    if (!pattern.is_text()) continue;
    try {
      for (const Target& target : find_targets(edit.before, pattern.text())) {
        const auto parts = split(target.address, '/');
        if (parts.size() == 2 && parts[0] == "source") named.set(std::stoi(std::string(parts[1])));
      }
    } catch (const Refusal&) {
      continue;  // the same edit had made it
    }
  }
  return named;
}

bool withdraw_sources(Grant& grant, const std::function<bool(const GrantedSource&)>& has_gone) {
  const auto gone = std::ranges::stable_partition(grant.sources, std::not_fn(has_gone));
  if (gone.empty()) return false;
  for (const GrantedSource& source : gone) {
    log_warning(quote(grant.name) + " no longer has source " + std::to_string(source.number) +
                ", which has been deleted or replaced");
    grant.withdrawn.push_back(source);
  }
  grant.sources.erase(gone.begin(), gone.end());
  return true;
}

}  // namespace

bool match_grants_to_show(std::vector<Grant>& grants, const Value& show) {
  bool changed = false;
  for (Grant& grant : grants) {
    changed |= withdraw_sources(grant, [&show](const auto& source) {
      return source != granted_source(show, source.number);
    });
  }
  return changed;
}

bool carry_grants_through(std::vector<Grant>& grants, const DraftedEdit& edit) {
  if (grants.empty()) return false;
  if (edit.note.kind == EditNote::Kind::open) return match_grants_to_show(grants, edit.after);
  bool changed = false;
  visit_edited_sources(edit, [&](int number, const Value& old, const Value& now) {
    if (old["name"] == now["name"] && old["input"].shares(now["input"])) return;
    for (Grant& grant : grants) {
      const auto source = std::ranges::find(grant.sources, number, &GrantedSource::number);
      if (source == grant.sources.end()) continue;
      if (now.is_null()) {
        changed |= withdraw_sources(grant, [number](auto& each) { return each.number == number; });
      } else if (const GrantedSource renewed = granted_source(edit.after, number);
                 renewed != *source) {
        *source = renewed;
        changed = true;
      }
    }
  });
  return changed;
}

void visit_edited_sources(
    const DraftedEdit& edit,
    const std::function<void(int number, const Value& old, const Value& now)>& visit) {
  const Value& after = edit.after["source"];
  if (edit.before["source"].shares(after)) return;
  const SourceSet deleted = sources_named_for_deletion(edit);
  const Value::Members& before = edit.before["source"].members();
  const Value none;
  for (std::size_t index = 0; index < before.size(); ++index) {
    const auto& [key, old] = before[index];
    // Members are nearly always in the same places as before.
    const bool in_place = index < after.members().size() && after.members()[index].first == key;
    const Value& now = in_place ? after.members()[index].second : after[key];
    if (old.shares(now)) continue;
    const int number = std::stoi(key);
    visit(number, old, deleted[number] ? none : now);
  }
}

}  // namespace rotunda
