#include "tests/space/awkward_rigs.h"

namespace rotunda {
namespace {

double worst_energy_angle(const Rig& rig, int order, int highest_elevation) {
  const auto panner = make_ambisonic(rig);
  double worst = 0;
  for (int elevation = -highest_elevation; elevation <= highest_elevation; elevation += 15) {
    for (int azimuth = 0; azimuth < 360; azimuth += 7) {
      const Vector direction = to_vector({1.0 * azimuth, 1.0 * elevation, 1});
      const Levels levels = levels_at(*panner, {.position = direction * 3, .order = order});
      const double cosine = dot(unit(energy_vector(rig, levels)), direction);
      worst = std::max(worst, degrees(std::acos(std::min(cosine, 1.0))));
    }
  }
  return worst;
}

// Evenly over the sphere, on a spiral that turns by the golden angle.
Rig sphere_rig(int count) {
  Rig rig;
  for (int index = 0; index < count; ++index) {
    const double height = 1 - (2 * index + 1.0) / count;
    add_speaker(rig, to_vector({137.50776 * index, degrees(std::asin(height)), 3}));
  }
  return rig;
}

TEST(Ambisonic, FirstOrderBasicIsOnePlusTwoCosinesOnARing) {
  for (const int count : {3, 4, 5, 8, 32}) {
    Rig rig;
    add_ring(rig, count, 10, 0);
    const Vector source = to_vector({47, 0, 3});
    const Levels levels =
        levels_at(*make_ambisonic(rig), {.position = source, .order = 1, .basic_weights = true});
    for (const auto& [channel, position] : rig) {
      const double cosine = dot(source, position) / 9;
      EXPECT_NEAR(levels[channel], (1 + 2 * cosine) / std::sqrt(3 * count), 1e-4) << count;
    }
  }
}

TEST(Ambisonic, TheEnergyVectorPointsAtTheSourceOnRings) {
  for (const char* name : {"ring4", "ring5", "ring8", "ring13", "ring64"}) {
    for (int order = 1; order <= 7; ++order) {
      EXPECT_LT(worst_energy_angle(preset_rig(name), order, 0), 0.5) << name << ' ' << order;
    }
  }
}

TEST(Ambisonic, TheEnergyVectorPointsAtTheSourceOnSpheres) {
  Rig cube;
  add_ring(cube, 4, 45, 35.264);
  add_ring(cube, 4, 45, -35.264);
  for (const Rig& rig : {cube, sphere_rig(16), sphere_rig(24), sphere_rig(50), sphere_rig(128)}) {
    for (const int order : {1, 2, 3, 5, 7}) {
      EXPECT_LT(worst_energy_angle(rig, order, 90), 5) << rig.size() << ' ' << order;
    }
  }
}

// On a circle it is cos(90 degrees / (order + 1)); on a sphere, a root of a Legendre polynomial.
TEST(Ambisonic, TheEnergyVectorIsAsLongAsTheOrderAllows) {
  const auto focus = [](const Rig& rig, int order) {
    const Placement placement{.position = to_vector({20, 0, 4}), .order = order};
    return length(energy_vector(rig, levels_at(*make_ambisonic(rig), placement)));
  };
  for (int order = 1; order <= 7; ++order) {
    EXPECT_NEAR(focus(preset_rig("ring32"), order), std::cos(radians(90.0 / (order + 1))), 1e-3);
  }
  EXPECT_NEAR(focus(sphere_rig(128), 1), 0.577, 0.01);
  EXPECT_NEAR(focus(sphere_rig(128), 3), 0.861, 0.01);
}

TEST(Ambisonic, WidensInsideTheRigAndWithSpread) {
  const Rig rig = preset_rig("ring16");
  const auto panner = make_ambisonic(rig);
  const auto focus = [&](double distance, double spread) {
    return length(energy_vector(rig, levels_at(*panner, {{0, distance, 0}, spread})));
  };
  for (int step = 0; step < 10; ++step) {
    EXPECT_LT(focus(0.3 * step, 0), focus(0.3 * (step + 1), 0));
    EXPECT_GT(focus(3, 0.1 * step), focus(3, 0.1 * (step + 1)));
  }
  EXPECT_NEAR(focus(3, 1), 0, 1e-4);
  for (const auto& [channel, gain] : gains_at(*make_ambisonic(preset_rig("5.0")), {})) {
    EXPECT_NEAR(gain, 1 / std::sqrt(5), 1e-5);
  }
}

TEST(Ambisonic, AnEmptyRigHasNoGains) {
  EXPECT_EQ(gains_at(*make_ambisonic({}), {{0, 1, 0}}).count, 0);
}

// Plays every placement at one order and with one kind of weights.
class AtOrder final : public Panner {
 public:
  AtOrder(std::span<const Speaker> rig, int order, bool basic_weights)
      : panner_(make_ambisonic(rig)), order_(order), basic_weights_(basic_weights) {}

  void pan(const Placement& placement, PanHint& hint, Gains& gains) const override {
    Placement changed = placement;
    changed.order = order_;
    changed.basic_weights = basic_weights_;
    panner_->pan(changed, hint, gains);
  }

 private:
  std::unique_ptr<Panner> panner_;
  int order_;
  bool basic_weights_;
};

TEST(Ambisonic, IsSoundOnAwkwardRigs) {
  expect_sound_on_awkward_rigs(make_ambisonic);
  expect_sound_on_awkward_rigs([](auto rig) { return std::make_unique<AtOrder>(rig, 1, true); });
  expect_sound_on_awkward_rigs([](auto rig) { return std::make_unique<AtOrder>(rig, 7, true); });
}

}  // namespace
}  // namespace rotunda
