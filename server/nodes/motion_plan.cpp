#include "nodes/motion_plan.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/refusal.h"

namespace rotunda {
namespace {

std::size_t fingerprint_with(std::size_t earlier, std::string_view bytes) {
  return earlier * 31 + std::hash<std::string_view>()(bytes);
}

std::size_t fingerprint_with(std::size_t earlier, std::span<const float> numbers) {
  for (const float number : numbers) earlier = earlier * 31 + std::hash<float>()(number);
  return earlier;
}

// Text that is not in use is checked too, so that choosing the shape later cannot fail.
void plan_equations(const Value& motion, const std::string& address, bool used, MotionPlan& plan) {
  std::vector<Formula> formulas;
  for (const Parameter& parameter : motion_parameters) {
    if (parameter.type != Type::text || parameter.flow != Flow::live) continue;
    const Value* given = motion.find(parameter.key);
    const std::string text(given ? std::string_view(given->text()) : parameter.initial_text);
    if (!used && text == parameter.initial_text) continue;
    formulas.emplace_back(text, fmt::format("{}/{}", address, parameter.key));
    if (used) plan.fingerprint = fingerprint_with(plan.fingerprint, text);
  }
  if (!used) return;
  plan.equations = {std::move(formulas[0]), std::move(formulas[1]), std::move(formulas[2])};
}

void plan_path(const Settings& settings, const std::string& address, bool used, MotionPlan& plan) {
  const auto numbers = settings.list({motion_parameters, "points"});
  const auto times = settings.list({motion_parameters, "times"});
  const bool closed = settings.flag({motion_parameters, "closed"});
  const std::size_t count = numbers.size() / 3;
  if (numbers.size() % 3 != 0) {
    throw Refusal(
        address + "/points",
        fmt::format("expected x, y and z for each point, got {} numbers", numbers.size()));
  }
  if (!times.empty() && times.size() != count && times.size() != count + 1) {
    throw Refusal(address + "/times",
                  fmt::format("{} times do not fit {} points; set both at once, or empty `times`",
                              times.size(), count));
  }
  if (const auto fall = std::ranges::is_sorted_until(times); fall != times.end()) {
    throw Refusal(address + "/times", fmt::format("time {} is earlier than the one before it",
                                                  fall - times.begin() + 1));
  }
  if (!used) return;
  std::vector<Vector> points(count);
  for (std::size_t index = 0; index < count; ++index) {
    points[index] = {numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]};
  }
  std::vector<double> moments(times.begin(), times.end());
  if (!closed && moments.size() > count) moments.pop_back();
  plan.spline.emplace(points, moments, closed);
  plan.fingerprint = fingerprint_with(fingerprint_with(closed ? 1 : 2, numbers), times);
}

// How many periods a Lissajous figure takes to close, or as many as can be drawn smoothly.
int periods_to_draw(Vector rates) {
  const double fastest = std::max({rates.x, rates.y, rates.z, 1.0});
  const int most = std::max(1, static_cast<int>(12 / fastest));
  for (int periods = 1; periods < most; ++periods) {
    if (length(sines_of(rates * (periods / 2.0))) < 1e-3) return periods;
  }
  return most;
}

}  // namespace

Settings make_motion_settings(const Value& motion, const std::string& address) {
  Settings settings = make_settings(motion_parameters, motion);
  const auto shape = settings.choice<MotionShape>({motion_parameters, "shape"});
  auto plan = std::make_shared<MotionPlan>();
  plan_equations(motion, address, shape == MotionShape::equations, *plan);
  plan_path(settings, address, shape == MotionShape::path, *plan);
  if (plan->equations || plan->spline) settings.attachment = std::move(plan);
  return settings;
}

MotionValues::MotionValues(const Settings& settings)
    : shape(settings.choice<MotionShape>({motion_parameters, "shape"})),
      size(settings.number({motion_parameters, "size"})),
      rates{settings.number({motion_parameters, "x_rate"}),
            settings.number({motion_parameters, "y_rate"}),
            settings.number({motion_parameters, "z_rate"})},
      phases{settings.number({motion_parameters, "x_phase"}) / 360,
             settings.number({motion_parameters, "y_phase"}) / 360,
             settings.number({motion_parameters, "z_phase"}) / 360},
      lorenz{settings.number({motion_parameters, "sigma"}),
             settings.number({motion_parameters, "rho"}),
             settings.number({motion_parameters, "beta"})},
      plan(static_cast<const MotionPlan*>(settings.attachment.get())),
      fingerprint(plan ? plan->fingerprint : 0) {
  const auto xyz = settings.list({motion_parameters, "start"});
  start = {xyz[0], xyz[1], xyz[2]};
  const bool has_equations = plan && plan->equations;
  const bool has_spline = plan && plan->spline;
  if (shape == MotionShape::equations && !has_equations) shape = MotionShape::none;
  if (shape == MotionShape::path && !has_spline) shape = MotionShape::none;
}

Integrator MotionValues::first_integrator() const {
  return Integrator(shape == MotionShape::lorenz ? Lorenz::start : start);
}

Vector MotionValues::follow(Integrator& integrator, double time) const {
  if (shape == MotionShape::equations) {
    return integrator.follow(*plan->equations, time, farthest_motion / size);
  }
  return (integrator.follow(lorenz, time, 1e4) - Lorenz::centre) * (1 / Lorenz::radius);
}

Value motion_outline(const Value& motion) {
  constexpr double time_drawn = 6.25;  // of equations: some eight loops of Lorenz's
  const Settings settings = make_motion_settings(motion, "");
  const MotionValues values(settings);
  Value::Items numbers;
  if (values.shape == MotionShape::none || values.shape == MotionShape::orbit) return Value::list();
  Integrator integrator = values.first_integrator();
  const int periods = periods_to_draw(values.rates);
  for (int index = 0; index < most_outline_points && !integrator.diverged(); ++index) {
    const double share = index / (most_outline_points - 1.0);
    Vector point;
    if (values.shape == MotionShape::lissajous) {
      point = sines_of(values.rates * (share * periods) + values.phases);
    } else if (values.shape == MotionShape::path) {
      const Spline& spline = *values.plan->spline;
      point = spline.at(spline.closed() ? share : share / 2);
    } else {
      point = values.follow(integrator, share * time_drawn);
    }
    for (const double each : {point.x, point.y, point.z}) {
      numbers.emplace_back(std::round(each * values.size * 1e3) / 1e3);
    }
  }
  return Value::list(std::move(numbers));
}

}  // namespace rotunda
