#include "space/wave_field.h"

#include "tests/space/awkward_rigs.h"

namespace rotunda {
namespace {

// A wave field as a gain panner, so that it can take the same test. The gains are those heard at
// the origin, relative to the farthest speaker. With `shows_delays`, each is first weighed by its
// delay, so that a jump in the delay of a speaker that sounds becomes a jump in the gains.
class HeardAtOrigin final : public Panner {
 public:
  HeardAtOrigin(std::span<const Speaker> rig, bool plane_wave, bool shows_delays)
      : rig_(rig.begin(), rig.end()),
        field_(make_wave_field(rig)),
        plane_wave_(plane_wave),
        shows_delays_(shows_delays) {
    for (const auto& [channel, position] : rig) {
      farthest_ = std::max(farthest_, length(position));
      has_array_ |= std::hypot(position.x, position.y) >= 0.05;
    }
  }

  void pan(const Placement& placement, PanHint& /*hint*/, Gains& gains) const override {
    Placement changed = placement;
    changed.plane_wave = plane_wave_;
    Delays delays;
    field_->drive(changed, gains, delays);
    const std::span entries(gains.entries.data(), gains.count);
    float power = 0;
    for (int index = 0; auto& [channel, gain] : entries) {
      const float delay = delays[index++];
      EXPECT_TRUE(delay >= 0 && delay < 1.5) << delay;
      if (has_array_) gain *= static_cast<float>(farthest_ / length(rig_[channel].position));
      if (shows_delays_) gain *= 1 + 100 * delay;
      power += gain * gain;
    }
    if (!shows_delays_) return;
    for (Gains::Entry& entry : entries) entry.gain /= std::sqrt(power);
  }

 private:
  Rig rig_;
  std::unique_ptr<WaveField> field_;
  bool plane_wave_;
  bool shows_delays_;
  double farthest_ = 0;
  bool has_array_ = false;
};

TEST(WaveField, IsSoundOnAwkwardRigs) {
  for (const bool plane_wave : {false, true}) {
    for (const bool shows_delays : {false, true}) {
      expect_sound_on_awkward_rigs([=](std::span<const Speaker> rig) {
        return std::make_unique<HeardAtOrigin>(rig, plane_wave, shows_delays);
      });
    }
  }
}

struct Driven {
  Driven(const WaveField& field, const Placement& placement) {
    field.drive(placement, gains, delays);
  }

  Gains gains;
  Delays delays;
};

TEST(WaveField, DelaysFollowTheDistanceFromThePointOrTheFocus) {
  const Rig rig = preset_rig("ring64");
  const auto field = make_wave_field(rig);
  for (const auto& [distance, sign] : {std::pair{5.0, 1}, {1.5, -1}}) {
    const Vector source = to_vector({50, 0, distance});
    const Driven driven(*field, {source});
    EXPECT_GT(driven.gains.count, 15);
    for (int index = 0; const auto& [channel, gain] : driven.gains) {
      const Vector speaker = rig[channel].position;
      EXPECT_GT(dot(speaker, source), 0) << "only the source's side plays";
      // The wavefront reaches the origin when the speakers' own sound would, plus the pre-delay.
      const double metres = sign * length(speaker - source) - distance + 3;
      EXPECT_NEAR(driven.delays[index++], field->pre_delay() + metres / 343, 1e-7);
    }
  }
}

TEST(WaveField, OnASparseArrayItIsVbapWithNoPrefilter) {
  const Driven driven(*make_wave_field(preset_rig("ring32")), {{0, 3, 0}});
  ASSERT_EQ(driven.gains.count, 2);
  EXPECT_NEAR(driven.gains.entries[0].gain, std::sqrt(0.5), 1e-4);
  EXPECT_NEAR(driven.delays[0], driven.delays[1], 1e-7);
  EXPECT_NEAR(prefilter_floor(driven.gains), 1, 1e-4);
}

TEST(WaveField, ADomePlaysFromItsLowestRing) {
  const Driven driven(*make_wave_field(preset_rig("dome32")), {{0, 0, 3}});
  ASSERT_EQ(driven.gains.count, 16);
  for (const auto& [channel, gain] : driven.gains) {
    EXPECT_LT(channel, 16);
    EXPECT_NEAR(gain, 0.25, 1e-4);
  }
}

TEST(WaveField, TheEndsOfALineAreTapered) {
  Rig rig;
  for (int index = 0; index < 33; ++index) add_speaker(rig, {0.125 * (index - 16), 4, 0});
  const auto field = make_wave_field(rig);
  EXPECT_NEAR(field->aliasing_frequency(), 343 / 0.25, 0.1);
  const Driven driven(*field, {.position = {0, 9, 0}, .plane_wave = true});
  ASSERT_EQ(driven.gains.count, 33);
  EXPECT_LT(driven.gains.entries[0].gain, 0.1 * driven.gains.entries[16].gain);
  EXPECT_LT(driven.gains.entries[32].gain, 0.1 * driven.gains.entries[16].gain);
  EXPECT_NEAR(driven.delays[0], driven.delays[16], 1e-7);
}

TEST(WaveField, AnEmptyRigHasNoGains) {
  EXPECT_EQ(Driven(*make_wave_field({}), {{0, 1, 0}}).gains.count, 0);
}

}  // namespace
}  // namespace rotunda
