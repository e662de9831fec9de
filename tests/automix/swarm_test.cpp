#include "automix/swarm.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rotunda {
namespace {

double sphere_function(std::span<const double> place) {
  double sum = 0;
  for (const double along : place) sum += (along - 1) * (along - 1);
  return sum;
}

double rosenbrock_function(std::span<const double> place) {
  return 100 * std::pow(place[1] - place[0] * place[0], 2) + std::pow(1 - place[0], 2);
}

double rastrigin_function(std::span<const double> place) {
  double sum = 0;
  for (const double along : place)
    sum += 10 + along * along - 10 * std::cos(2 * std::numbers::pi * along);
  return sum;
}

double ackley_function(std::span<const double> place) {
  const double ripple =
      std::cos(2 * std::numbers::pi * place[0]) + std::cos(2 * std::numbers::pi * place[1]);
  return 20 + std::numbers::e - std::exp(ripple / 2) -
         20 * std::exp(-0.2 * std::hypot(place[0], place[1]) / std::numbers::sqrt2);
}

TEST(Swarm, FindsTheKnownMinimaOfStandardFunctions) {
  struct Known {
    SwarmCost cost;
    std::size_t axes;
    double place;
  };
  for (const Known& known : {Known{sphere_function, 8, 1}, Known{rosenbrock_function, 2, 1},
                             Known{rastrigin_function, 2, 0}, Known{ackley_function, 2, 0}}) {
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
      const std::vector<SwarmAxis> axes(known.axes, {-5.12, 5.12});
      const SwarmResult found = run_swarm({.axes = axes, .rounds = 300, .seed = seed}, known.cost);
      EXPECT_LT(found.cost, 1e-4);
      for (const double along : found.best) EXPECT_NEAR(along, known.place, 0.02);
      EXPECT_EQ(found.costs.size(), 301U);
      EXPECT_TRUE(std::ranges::is_sorted(found.costs, std::greater()));
    }
  }
}

TEST(Swarm, ASeedRepeatsAndAStartIsNeverLost) {
  SwarmOptions options{.axes = {{-5, 5}, {-5, 5}}, .rounds = 3};
  const SwarmResult first = run_swarm(options, rastrigin_function);
  EXPECT_EQ(run_swarm(options, rastrigin_function).best, first.best);
  options.seed = 2;
  EXPECT_NE(run_swarm(options, rastrigin_function).best, first.best);
  options.starts = {{0, 0}};
  EXPECT_EQ(run_swarm(options, rastrigin_function).cost, 0);
}

TEST(Swarm, StaysInBoundsAndWrapsAngles) {
  const auto cost = [](std::span<const double> place) {
    EXPECT_TRUE(place[0] >= 0 && place[0] <= 360 && place[1] >= 2 && place[1] <= 3);
    return std::abs(std::remainder(place[0] - 359, 360)) + place[1];
  };
  const SwarmResult found = run_swarm({.axes = {{0, 360, true}, {2, 3}}, .rounds = 100}, cost);
  EXPECT_NEAR(found.best[0], 359, 0.01);
  EXPECT_NEAR(found.best[1], 2, 0.01);
}

TEST(Swarm, StopsWhenItsWatcherSaysSo) {
  int calls = 0;
  const auto cost = [&calls](std::span<const double> /*place*/) { return ++calls; };
  const auto watcher = [&calls](const SearchStep& /*step*/) { return calls < 40; };
  EXPECT_THROW(run_swarm({.axes = {{0, 1}}}, cost, watcher), SearchCancelled);
  EXPECT_EQ(calls, 40);
}

}  // namespace
}  // namespace rotunda
