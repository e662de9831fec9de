#include "mix/room/tail.h"

#include "dsp/convolver.h"
#include "dsp/delay_network.h"
#include "dsp/kernels.h"

namespace rotunda {
namespace {

constexpr double tail_leaving_milliseconds = 500;
constexpr double retap_milliseconds = 60;

class MeasuredReverberator final : public Reverberator {
 public:
  MeasuredReverberator(std::shared_ptr<const PartitionedResponse> response, int turn,
                       int longest_tap)
      : convolver_(std::move(response), turn), line_(longest_tap) {}

  bool process(const Signal& in, bool silent, const DecayTimes& /*decay*/) override {
    if (silent && steps_to_sleep_ == 0) return false;
    convolver_.run(in, line_.next(), {});
    line_.commit();
    steps_to_sleep_ = silent && convolver_.asleep() ? steps_to_sleep_ - 1 : line_.steps();
    return true;
  }

  std::span<const StepRing> lines() const override { return {&line_, 1}; }

 private:
  Convolver convolver_;
  StepRing line_;
  int steps_to_sleep_ = 0;
};

}  // namespace

RoomTail::RoomTail(const std::shared_ptr<const RoomResponse>& response, double rate)
    : leaving_steps_(steps_in(tail_leaving_milliseconds, rate)),
      retap_steps_(steps_in(retap_milliseconds, rate)) {
  const int longest_tap = longest_speaker_tap(response != nullptr, rate);
  for (int zone = 0; zone < zone_count; ++zone) {
    if (response) {
      reverberators_[zone] = std::make_unique<MeasuredReverberator>(
          std::shared_ptr<const PartitionedResponse>(response, &response->zones[zone]), zone,
          longest_tap);
    } else {
      reverberators_[zone] = std::make_unique<DelayNetwork>(rate, zone, longest_tap);
    }
  }
}

void RoomTail::enter(const SpeakerTaps& taps, int steps) {
  input_.start(1, steps);
  if (taps == wanted_) return;
  wanted_ = taps;
  retap_ = true;
}

void RoomTail::leave(int steps) {
  leaving_ = true;
  input_.start(0, steps);
  output_.start(0, leaving_steps_);
}

void RoomTail::rest() {
  input_.advance();
  if (leaving_) gone.store(true, std::memory_order_relaxed);
}

void RoomTail::play(const ZoneSignals* sent, const DecayTimes& decay, Ramp level,
                    Signal* speakers) {
  if (leaving_ && output_.settled() && output_.value() == 0) {
    ringing_ = false;
    rest();
    return;
  }
  if (retap_ && !(ringing_ && retapping_.running())) {
    current_ = 1 - current_;
    taps_[current_] = wanted_;
    retapping_.start(ringing_ ? retap_steps_ : 0);
    retap_ = false;
  }
  input_.advance();
  output_.advance();

  ringing_ = false;
  for (int zone = 0; zone < zone_count; ++zone) {
    Signal in = sent ? (*sent)[zone] : silence;
    const bool silent = !sent || kernels.scale_guarded(in, input_.ramp(), {}) == 0;
    Reverberator& reverberator = *reverberators_[zone];
    const bool awake = reverberator.process(in, silent, decay);
    lines_[zone] = awake ? reverberator.lines() : std::span<const StepRing>();
    ringing_ = ringing_ || awake;
  }

  const auto tap_at = [&](const SpeakerTaps& table, Signal weight) {
    kernels.scale(weight, level, weight, {});
    kernels.scale(weight, output_.ramp(), weight, {});
    tap(table, weight, speakers);
  };
  Signal rising = unity;
  if (retapping_.running()) {
    Signal falling;
    retapping_.advance(falling, rising);
    tap_at(taps_[1 - current_], falling);
  }
  tap_at(taps_[current_], rising);
}

void RoomTail::tap(const SpeakerTaps& table, const Signal& weight, Signal* speakers) const {
  std::array<ScaledRun, most_speaker_taps> runs;
  for (const SpeakerTaps::Row& row : std::span(table.rows.data(), table.count)) {
    const std::span<const StepRing> lines = lines_[row.zone];
    if (lines.empty()) continue;
    for (int index = 0; index < row.count; ++index) {
      const SpeakerTaps::Tap& each = row.taps[index];
      runs[index] = {lines[each.line].past(each.delay), each.gain};
    }
    reverb_kernels.fan_in(std::span(runs.data(), row.count), weight, speakers[row.channel]);
  }
}

}  // namespace rotunda
