#include "automix/swarm.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "automix/dice.h"

namespace rotunda {
namespace {

struct Particle {
  std::vector<double> place = {};
  std::vector<double> speed = {};
  std::vector<double> best = {};
  double best_cost = std::numeric_limits<double>::infinity();
};

double kept_on_axis(const SwarmAxis& axis, double place) {
  const double length = axis.most - axis.least;
  if (!axis.wraps || length <= 0) return std::clamp(place, axis.least, axis.most);
  return place - length * std::floor((place - axis.least) / length);
}

// The short way round, if the axis wraps.
double way_along(const SwarmAxis& axis, double from, double to) {
  const double length = axis.most - axis.least;
  return axis.wraps && length > 0 ? std::remainder(to - from, length) : to - from;
}

Particle first_particle(const SwarmOptions& options, std::size_t number, Dice& dice) {
  Particle particle;
  for (std::size_t index = 0; index < options.axes.size(); ++index) {
    const SwarmAxis& axis = options.axes[index];
    const bool given = number < options.starts.size() && index < options.starts[number].size();
    const double place = given ? kept_on_axis(axis, options.starts[number][index])
                               : dice.between(axis.least, axis.most);
    particle.place.push_back(place);
    particle.speed.push_back(way_along(axis, place, dice.between(axis.least, axis.most)) / 2);
  }
  particle.best = particle.place;
  return particle;
}

void fly(Particle& particle, const SwarmOptions& options, std::span<const double> best,
         Dice& dice) {
  for (std::size_t index = 0; index < options.axes.size(); ++index) {
    const SwarmAxis& axis = options.axes[index];
    double& place = particle.place[index];
    double& speed = particle.speed[index];
    speed *= options.inertia;
    speed += dice.between(0, options.own_pull) * way_along(axis, place, particle.best[index]);
    speed += dice.between(0, options.swarm_pull) * way_along(axis, place, best[index]);
    const double wanted = place + speed;
    place = kept_on_axis(axis, wanted);
    if (!axis.wraps && place != wanted) speed *= -0.5;  // or it would stick to the wall
  }
}

}  // namespace

SwarmResult run_swarm(const SwarmOptions& options, const SwarmCost& cost,
                      const SearchWatcher& watcher) {
  Dice dice(options.seed);
  const auto count = std::max<std::size_t>(std::max(options.particles, 1), options.starts.size());
  std::vector<Particle> particles(count);
  for (std::size_t number = 0; number < count; ++number) {
    particles[number] = first_particle(options, number, dice);
  }
  SwarmResult result{particles[0].best, particles[0].best_cost};
  const double tries = static_cast<double>(count) * (options.rounds + 1);
  double tried = 0;
  for (int round = 0; round <= options.rounds; ++round) {
    for (Particle& particle : particles) {
      report_step(watcher, {tried++ / tries});
      if (round > 0) fly(particle, options, result.best, dice);
      const double found = cost(particle.place);
      if (found < particle.best_cost) {
        particle.best = particle.place;
        particle.best_cost = found;
      }
      if (found < result.cost) {
        result.best = particle.place;
        result.cost = found;
      }
    }
    result.costs.push_back(result.cost);
    report_step(watcher, {tried / tries, result.cost});
  }
  return result;
}

}  // namespace rotunda
