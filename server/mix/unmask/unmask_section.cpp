// Keeps the clock of live unmasking, and passes /automix on to the emitters.

#include <utility>

#include "dsp/smoother.h"
#include "mix/section.h"
#include "mix/unmask/parameters.h"
#include "mix/unmask/round.h"

namespace rotunda {
namespace {

class UnmaskSection final : public Section {
 public:
  explicit UnmaskSection(const SectionSetup& setup)
      : controls_(setup.buses.automix),
        glimpse_steps_(std::max(fewest_steps, steps_in(glimpse_milliseconds, setup.rate))) {}

  std::unique_ptr<Parcel> tune(const SectionContext& context) override {
    if (!context.feeds_changed) return nullptr;
    auto roll = std::make_unique<Roll>();
    for (const Feed* feed : context.feeds) {
      if (feed->unmask_voice) roll->voices.push_back(feed->unmask_voice);
    }
    return roll;
  }

  void adopt(Parcel& parcel, int /*steps*/) override {
    std::swap(voices_, static_cast<Roll&>(parcel).voices);
    round_.keep_to(voices_);
  }

  void configure(const Settings& settings, int /*steps*/) override {
    controls_ = {.amount = static_cast<float>(settings.number({automix_parameters, "amount"})),
                 .freeze = settings.flag({automix_parameters, "freeze"}),
                 .compare = settings.flag({automix_parameters, "compare"})};
  }

  void step(std::int64_t step) override {
    if (!std::exchange(begun_, true)) resume(step);
    if (step % glimpse_steps_ == 0) end_glimpse(step);
    if (controls_.freeze) round_.call_off();
    round_.work_until(step);
  }

 private:
  // In a glimpse: the longest round must end before what it goes by is written over.
  static constexpr int fewest_steps =
      UnmaskRound::most_jobs / (kept_glimpses - recent_glimpses) + 1;

  struct Roll : Parcel {
    std::vector<UnmaskVoice*> voices;
  };

  // A take may begin in the middle of a round, which its render then catches up with.
  void resume(std::int64_t step) {
    std::int64_t began = -1;
    for (const UnmaskVoice* voice : voices_) began = std::max(began, voice->round);
    if (began >= 0 && began <= step) round_.begin(voices_, began, began / glimpse_steps_);
  }

  void end_glimpse(std::int64_t step) {
    const bool idle = !round_.running();
    for (UnmaskVoice* voice : voices_) {
      if (voice->part == UnmaskVoice::Part::none) continue;
      voice->end_glimpse(step / glimpse_steps_);
      if (idle) voice->round = step;
    }
    if (idle) round_.begin(voices_, step, step / glimpse_steps_);
  }

  AutomixControls& controls_;
  int glimpse_steps_;
  bool begun_ = false;
  std::vector<UnmaskVoice*> voices_;  // of every scatter, whatever its pattern
  UnmaskRound round_;
};

}  // namespace

extern const SectionType automix_section{
    .key = "automix",
    .help = "Unmasking, for all sources at once.",
    .parameters = automix_parameters,
    .make = [](const SectionSetup& setup) -> std::unique_ptr<Section> {
      return std::make_unique<UnmaskSection>(setup);
    }};

}  // namespace rotunda
