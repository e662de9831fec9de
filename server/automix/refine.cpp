#include "automix/refine.h"

#include <algorithm>
#include <cmath>

#include "automix/band_pans.h"
#include "automix/dice.h"
#include "automix/running_masking.h"

namespace rotunda {
namespace {

// Simulated annealing. Entries for tracks that cannot move hold their shares and no steps.
class Refiner {
 public:
  Refiner(const PanProblem& problem, std::span<const PanCurve> curves, std::uint64_t seed)
      : problem_(problem),
        dice_(seed),
        steps_(curves.size()),
        shares_(left_shares_of(problem, curves)) {
    for (int track = 0; track < problem.tracks(); ++track) {
      steering_.emplace_back(problem, track);
      if (!problem.movable[track]) continue;
      movable_.push_back(track);
      steps_[track] = steps_of_curve(curves[track]);
      shares_[track] = steering_[track].left_shares(steps_[track]);
    }
  }

  // Starting afresh each round keeps rounding errors from building up.
  void begin_round(double heat, double balance_weight) {
    heat_ = heat;
    balance_weight_ = balance_weight;
    running_.emplace(problem_.model, shares_);
    masking_cost_ = masking_cost(running_->attempt(shares_));
  }

  void search_band(int band, bool leaps) {
    const float limit = pan_limit(band);
    if (limit == 0) return;
    for (const int track : movable_) {
      const auto set = [&](double pan) {
        attempt([&](Steps& steps) {
          steps[track][band] = std::clamp(static_cast<float>(pan), -limit, limit);
        });
      };
      if (!leaps) {
        for (const double way : {-0.3, 0.3}) set(steps_[track][band] + way * dice_.between(0, 1));
        continue;
      }
      set(steps_[track][band] > 0 ? -limit : limit);
      set(steps_[track][band] + dice_.between(-1, 1) * dice_.between(0, 1));
      // Spreading ties a band to its neighbours, so a run of them may gain where one would not.
      const int end = std::min(band + 2 + dice_.below(4), bark_bands);
      const int other = movable_[dice_.below(static_cast<int>(movable_.size()))];
      const bool trades = dice_.below(2) == 0 && other != track;  // sides, with the other
      attempt([&](Steps& steps) {
        for (int each = band; each < end; ++each) {
          steps[track][each] = -steps[track][each];
          if (trades && steps[other][each] * steps[track][each] > 0) steps[other][each] *= -1;
        }
      });
      if (heat_ == 0) attempt([&](Steps& steps) { steps[track][band] = 0; });
    }
  }

  double cost() const { return masking_cost_ + balance_cost(problem_, shares_); }
  const std::vector<BarkValues>& steps() const { return steps_; }

 private:
  using Steps = std::vector<BarkValues>;

  // Too small to trade against masking: it keeps a band in the centre if moving gains nothing.
  static double reluctance(const Steps& steps) {
    double sum = 0;
    for (const BarkValues& track : steps) {
      for (const float pan : track) sum += std::abs(pan);
    }
    return 1e-5 * sum / static_cast<double>(steps.size());
  }

  template <typename Move>
  void attempt(Move move) {
    Steps steps = steps_;
    move(steps);
    if (steps == steps_) return;
    LeftShares shares = shares_;
    for (const int track : movable_) {
      if (steps[track] != steps_[track]) shares[track] = steering_[track].left_shares(steps[track]);
    }
    const double allowed =
        -heat_ * std::log(1 - dice_.between(0, 1)) + reluctance(steps_) - reluctance(steps) +
        balance_weight_ * (balance_cost(problem_, shares_) - balance_cost(problem_, shares));
    if (allowed < -0.02) return;  // more than one move can win back
    const double found = masking_cost(running_->attempt(shares));
    if (found - masking_cost_ >= allowed) return;
    running_->keep();
    masking_cost_ = found;
    steps_ = std::move(steps);
    shares_ = std::move(shares);
  }

  const PanProblem& problem_;
  Dice dice_;
  std::vector<int> movable_;
  std::vector<StepSteering> steering_;
  Steps steps_;
  LeftShares shares_;
  std::optional<RunningMasking> running_;
  double masking_cost_ = 0;
  double heat_ = 0;
  double balance_weight_ = 1;
};

}  // namespace

std::vector<PanCurve> refined_curves(const PanProblem& problem, std::vector<PanCurve> curves,
                                     const RefineOptions& options, const SearchWatcher& watcher) {
  Refiner refiner(problem, curves, options.seed);
  // The heat is the rise in cost that is often taken; it goes with one track's share of the
  // masking.
  constexpr double heat_share = 0.003;
  constexpr double first_balance_weight = 0.003;
  const double first_heat = heat_share * problem.model.mono().total / std::max(1, problem.tracks());
  std::vector<BarkValues> best = refiner.steps();
  double least = INFINITY;
  for (int round = 0; round < options.rounds; ++round) {
    // The last fifth of the rounds is cold, and holds to the balance in full.
    const double warmth = options.explores ? std::max(0.0, 1 - 1.25 * round / options.rounds) : 0;
    refiner.begin_round(first_heat * warmth * warmth, std::pow(first_balance_weight, warmth));
    for (int band = 0; band < bark_bands; ++band) {
      report_step(watcher, {(round + static_cast<double>(band) / bark_bands) / options.rounds});
      refiner.search_band(band, options.explores);
    }
    if (refiner.cost() <= least + 1e-5) best = refiner.steps();
    least = std::min(least, refiner.cost());
    report_step(watcher, {(round + 1.0) / options.rounds, least});
  }
  for (int track = 0; track < problem.tracks(); ++track) {
    if (problem.movable[track]) curves[track] = curve_of_steps(best[track]);
  }
  return curves;
}

}  // namespace rotunda
