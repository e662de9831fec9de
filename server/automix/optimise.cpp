#include "automix/optimise.h"

#include <algorithm>
#include <cmath>

#include "automix/lobes.h"
#include "automix/refine.h"

namespace rotunda {
namespace {

// The free search's time goes with this and the square of the number of tracks.
int frames_to_search(const Analysis& analysis) {
  return std::clamp(4096 / std::max(1, static_cast<int>(analysis.tracks.size())), 128, 512);
}

// Keeps the least cost of all searches so far, as each round ends.
SearchWatcher noting_costs(std::vector<double>& costs, const SearchWatcher& watcher) {
  return [&costs, watcher](SearchStep step) {
    if (step.cost) {
      step.cost = costs.empty() ? *step.cost : std::min(*step.cost, costs.back());
      costs.push_back(*step.cost);
    }
    return !watcher || watcher(step);
  };
}

AutomixResult result_of(const PanProblem& problem, std::vector<PanCurve> curves,
                        std::vector<double> costs) {
  MixReport report{.similarity = problem.analysis.similarity,
                   .mono = problem.model.mono(),
                   .before = foretell_figures(problem, problem.starts),
                   .after = foretell_figures(problem, curves),
                   .costs = std::move(costs)};
  for (int track = 0; track < problem.tracks(); ++track) {
    report.silent.push_back(total_energy(problem.analysis.tracks[track]) == 0);
    if (!problem.movable[track]) curves[track].clear();
  }
  return {std::move(curves), std::move(report)};
}

std::vector<PanCurve> search_for_curves(const PanProblem& problem, const AutomixOptions& options,
                                        const SearchWatcher& watcher) {
  if (options.method == AutomixMethod::pairs) {
    std::vector<PanCurve> curves = paired_curves(problem);
    const LeftShares shares = left_shares_of(problem, curves);
    report_step(watcher, {1, masking_cost(foretell_masking(problem, shares)) +
                                 balance_cost(problem, shares)});
    return curves;
  }
  if (options.method == AutomixMethod::swarm) return swarmed_curves(problem, options.seed, watcher);
  // As a start for the free search, a rougher answer will do.
  const PanProblem rough(problem.analysis, options, 128);
  return refined_curves(problem, swarmed_curves(rough, options.seed, watch_part(watcher, 0, 0.15)),
                        {.seed = options.seed}, watch_part(watcher, 0.15, 1));
}

}  // namespace

AutomixResult optimise_pans(const Analysis& analysis, const AutomixOptions& options,
                            const SearchWatcher& watcher) {
  if (options.method == AutomixMethod::directivity) {
    throw std::invalid_argument("the directivity method does not make pan curves");
  }
  const PanProblem problem(analysis, options, frames_to_search(analysis));
  std::vector<double> costs;
  std::vector<PanCurve> curves = search_for_curves(problem, options, noting_costs(costs, watcher));
  return result_of(problem, std::move(curves), std::move(costs));
}

AutomixResult correct_balance(const Analysis& analysis, const AutomixOptions& options,
                              const AutomixResult& result, const Balance& heard,
                              const SearchWatcher& watcher) {
  PanProblem problem(analysis, options, frames_to_search(analysis));
  const Balance& foretold = result.report.after.balance;
  // Like tracks lean further than foretold, so a whole step would overshoot.
  constexpr double step = 0.6;
  problem.free_lean = 0.1 * balance_tolerance;
  problem.aim.overall = foretold.overall + step * (0.5 - heard.overall);
  for (std::size_t part = 0; part < heard.bands.size(); ++part) {
    problem.aim.bands[part] = foretold.bands[part] + step * (0.5 - heard.bands[part]);
  }
  std::vector<PanCurve> curves = problem.starts;
  for (int track = 0; track < problem.tracks(); ++track) {
    if (problem.movable[track]) curves[track] = result.curves[track];
  }
  const RefineOptions gently{.seed = options.seed, .rounds = 4, .explores = false};
  return result_of(problem, refined_curves(problem, std::move(curves), gently, watcher),
                   result.report.costs);
}

}  // namespace rotunda
