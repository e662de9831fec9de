#include "control/automix/search.h"

#include <fmt/core.h>

#include <algorithm>

#include "show/automix_directivity.h"

namespace rotunda {
namespace {

SearchWatcher progress_into(AutomixSearch& search) {
  return [&search](const SearchStep& step) {
    const std::lock_guard lock(search.mutex);
    search.done = step.done;
    if (step.cost) search.costs.push_back(*step.cost);
    return !search.cancelled;
  };
}

void search_for_pans(AutomixSearch& search, const Analysis& analysis, const RunRequest& request) {
  const std::vector<AutomixTrack>& tracks = search.lineup.tracks;
  const AutomixResult result = optimise_pans(
      analysis, automix_options(tracks, request.method, request.seed), progress_into(search));
  search.report = result.report;
  search.changes = [tracks, result](const Value& show, const std::vector<bool>& kept) {
    AutomixResult wanted = result;
    for (std::size_t track = 0; track < kept.size(); ++track) {
      if (!kept[track]) wanted.curves[track].clear();
    }
    return automix_changes(show, tracks, wanted);
  };
}

void search_for_directivity(AutomixSearch& search, const Analysis& analysis,
                            const DirectivityOptions& options) {
  const DirectivityResult result = optimise_directivity(analysis, options, progress_into(search));
  search.report = result.report;
  search.changes = [tracks = search.lineup.tracks, result](const Value& show,
                                                           const std::vector<bool>& kept) {
    DirectivityResult wanted = result;
    for (std::size_t track = 0; track < kept.size(); ++track) {
      if (!kept[track]) wanted.placements[track].reset();
    }
    return directivity_changes(show, tracks, wanted, PlacedBy::offsetting_nodes);
  };
}

}  // namespace

Worker::Job search_job(const std::shared_ptr<AutomixSearch>& search, const Value& show,
                       const RunRequest& request, const MixHearing& hearing) {
  return [search, request, passages = hearing.passages(), rate = hearing.rate(),
          seconds = hearing.seconds(),
          directivity = directivity_options(show, search->lineup.tracks, request.seed,
                                            request.weight.value_or(1))] {
    if (search->cancelled) return;
    const Analysis analysis = join_passages(passages, search->lineup.heard, rate);
    const MaskingModel model(analysis);
    bool any_sound = false;
    for (int track = 0; track < model.tracks(); ++track)
      any_sound = any_sound || !model.silent(track);
    if (!any_sound) {
      throw std::runtime_error(fmt::format(
          "All was silent for the last {:.0f} s. Play the sources, and run it again.", seconds));
    }
    if (request.method == AutomixMethod::directivity)
      return search_for_directivity(*search, analysis, directivity);
    search_for_pans(*search, analysis, request);
  };
}

}  // namespace rotunda
