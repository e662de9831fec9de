// A search's answer becomes one edit, of the sources that are still as it found them.

#include <fmt/core.h>

#include <algorithm>

#include "control/automix/run.h"
#include "mix/rig.h"

namespace rotunda {
namespace {

// Levels and the settings of effects may move meanwhile, since the edit keeps them.
bool same_wiring(const Value& before, const Value& after) {
  constexpr std::array keys{"type", "in", "pattern", "pan", "pinned", "offset", "outputs"};
  return before.members().size() == after.members().size() &&
         std::ranges::all_of(before.members(), [&](const Value::Member& node) {
           return std::ranges::all_of(
               keys, [&](const char* key) { return node.second[key] == after[node.first][key]; });
         });
}

}  // namespace

// Empty if nothing did.
std::string AutomixRun::what_overtook(const Value& show, std::size_t track) const {
  const int number = search_->lineup.tracks[track].source;
  const Value& before = searched_show_["source"][std::to_string(number)];
  const Value& now = show["source"][std::to_string(number)];
  if (now.is_null()) return "it was deleted meanwhile";
  if (hearing_.id_of(number) != search_->lineup.heard[track].id) return "its input was changed";
  if (!same_wiring(before["node"], now["node"])) return "it was rewired meanwhile";
  const bool moves_it = request_.method == AutomixMethod::directivity;
  return moves_it && before["xyz"] != now["xyz"] ? "it was moved meanwhile" : "";
}

void AutomixRun::land() {
  const Value& show = editor_.show();
  if (request_.method == AutomixMethod::directivity &&
      main_speakers_of(show["speaker"]) != main_speakers_of(searched_show_["speaker"]))
    return end(State::failed, "The speakers were changed meanwhile. Run it again.");
  SkippedSources skipped = search_->lineup.skipped;
  std::vector<int> placed;
  std::vector<bool> kept;
  for (std::size_t track = 0; track < search_->lineup.tracks.size(); ++track) {
    const AutomixTrack& each = search_->lineup.tracks[track];
    const std::string reason =
        search_->report.silent[track] ? "it was silent" : what_overtook(show, track);
    kept.push_back(!each.start.pinned && reason.empty());
    if (kept.back()) placed.push_back(each.source);
    if (!each.start.pinned && !reason.empty()) skipped[each.source] = reason;
  }
  if (placed.empty())
    return end(State::failed, "No source was placed." + describe_skipped(skipped));

  Actor actor(Role::engineer);
  actor.name = "Automix";
  const std::string_view method = automix_method_names[static_cast<int>(request_.method)];
  // A rewrite does not queue behind other edits, so the show is still the one checked above.
  editor_.rewrite(
      [search = search_, kept](const Value& present, const EditRules& rules) {
        return apply_edit(present, search->changes(present, kept), rules);
      },
      actor,
      [this, own = search_, skipped, placed](const Outcome& fault) {
        if (own->cancelled) return;
        if (!fault) return conclude(skipped, placed);
        end(State::failed, fmt::format("The result was refused: {}", fault->what()));
      },
      {.label = fmt::format("Automix, {}", method)});
}

void AutomixRun::conclude(const SkippedSources& skipped, const std::vector<int>& placed) {
  const MixReport& report = search_->report;
  result_ = report_to_json(report, search_->lineup.tracks);
  result_.edit("method") = automix_method_names[static_cast<int>(request_.method)];
  result_.edit("seed") = request_.seed;
  result_.edit("seconds") = seconds_;
  result_.edit("placed") = Value::list({placed.begin(), placed.end()});
  result_.edit("skipped") = skipped_to_json(skipped);
  const Value& controls = editor_.show()["automix"];
  const bool unheard = controls["compare"].boolean() || controls["amount"].number() == 0;
  end(State::done,
      fmt::format("Placed {} source{}, and released {:.0f} % of the masking.{}{}", placed.size(),
                  placed.size() == 1 ? "" : "s",
                  100 * masking_release(report.mono.total, report.after.masking.total),
                  describe_skipped(skipped),
                  unheard ? " To hear it, switch compare off and raise the amount." : ""));
}

}  // namespace rotunda
