#include "mix/outputs/tuning.h"

#include "mix/outputs/alignment.h"

namespace rotunda {
namespace {

// Rounding in a position must not keep an output from being an exact copy.
constexpr double negligible_frames = 0.005;

void set_delay(OutputTuning::Delay& delay, double seconds, double longest_seconds, double rate) {
  const double frames = std::min(seconds, longest_seconds) * rate;
  delay.frames =
      std::abs(frames - std::round(frames)) < negligible_frames ? std::round(frames) : frames;
  if (delay.frames == 0 || delay.line) return;
  delay.line = std::make_shared<DelayLine>(static_cast<int>(longest_seconds * rate) + 1);
}

void set_mix(OutputTuning::Mix& mix, std::vector<float> weights) {
  mix.weights = std::move(weights);
  if (!mix.weights.empty() && !mix.mix) mix.mix = std::make_shared<SpeakerMix>();
}

FilterChain::Bands speaker_bands(const Value& speaker, double crossover, bool managed) {
  using Shape = EqualiserBand::Shape;
  FilterChain::Bands bands;
  const auto rest =
      std::ranges::copy(equaliser_bands(make_settings(speaker_eq_parameters, speaker["eq"])),
                        bands.begin())
          .out;
  const std::string& placement = speaker["placement"].text();
  rest[0] = {Shape::low_shelf, 300, placement == "free" ? 0.0 : placement == "damped" ? -2 : -4};
  rest[1] = {Shape::low_shelf, 80, placement == "corner" ? -4.0 : 0};
  const bool full_range = speaker["full_range"].boolean();
  const bool divided = managed && speaker["kind"].text() == "main";
  rest[2] = {!divided ? Shape::off : full_range ? Shape::all_pass : Shape::high_pass, crossover};
  rest[3] = {divided && !full_range ? Shape::high_pass : Shape::off, crossover};
  return bands;
}

void tune_bass(OutputTuning::Channel& channel, int index, const Value& speaker,
               const Roster& roster, const Aligning& aligning, double rate) {
  const UnalignedTiming timing = unaligned_timing_of(speaker, aligning);
  set_delay(channel.unaligned_bass_delay, timing.bass_seconds, longest_alignment_seconds, rate);
  set_delay(channel.unaligned_delay, timing.seconds, longest_alignment_seconds, rate);
  if (speaker["kind"].text() != "sub" || !aligning.subs) return;
  std::vector<float> weights = bass_weights(roster, index);
  set_mix(channel.bass, weights);
  for (const Speaker& main : roster.mains) {
    if (main.channel >= std::ssize(weights)) continue;
    const double metres = unaligned_timing_of(roster.values(main), aligning).metres;
    weights[main.channel] *= static_cast<float>(timing.metres / metres);
  }
  set_mix(channel.unaligned_bass, std::move(weights));
}

void tune_speaker(OutputTuning::Channel& channel, int index, const Value& speaker,
                  const Roster& roster, const Aligning& aligning, double rate) {
  const Alignment alignment = alignment_of(speaker, roster, aligning);
  channel.use = OutputTuning::Channel::Use::speaker;
  channel.trim = alignment.trim;
  set_delay(channel.alignment, alignment.seconds, longest_alignment_seconds, rate);
  set_delay(channel.own, speaker["delay"].number() / 1000, longest_speaker_delay / 1000, rate);
  if (speaker["kind"].text() != "main") set_mix(channel.feed, feed_weights(roster, speaker));
  tune_bass(channel, index, speaker, roster, aligning, rate);
}

}  // namespace

OutputTuning tune_outputs(const Value& show, const ChannelSet& direct, const OutputTuning& before,
                          double rate) {
  using Use = OutputTuning::Channel::Use;
  const Value& rig = show["rig"];
  OutputTuning tuning = before;
  tuning.count = 0;
  tuning.crossover = rig["crossover"].number();
  tuning.noise_level = gain_from_decibels(rig["noise_level"].number());
  tuning.walk_steps = steps_in(1000 * rig["walk_time"].number(), rate);
  // One that is no longer used keeps its delays and filters, so that it fades out as it was.
  for (OutputTuning::Channel& channel : tuning.channels) {
    channel.use = Use::none;
    channel.feed.weights.clear();
    channel.bass.weights.clear();
    channel.unaligned_bass.weights.clear();
  }
  const auto reach = [&tuning](int index) -> OutputTuning::Channel& {
    tuning.count = std::max(tuning.count, index + 1);
    tuning.channels.resize(std::max<std::size_t>(tuning.channels.size(), tuning.count));
    return tuning.channels[index];
  };

  const Roster roster = roster_of(show["speaker"]);
  const Aligning aligning = aligning_of(show);
  const bool managed = aligning.subs && !roster.subs.empty();
  ChannelSet bare = direct;
  for (const auto& [number, speaker] : show["speaker"].members()) {
    const int index = std::stoi(number) - 1;
    bare.reset(index);
    OutputTuning::Channel& channel = reach(index);
    if (!speaker["enabled"].boolean()) continue;
    tune_speaker(channel, index, speaker, roster, aligning, rate);
    channel.bands = speaker_bands(speaker, tuning.crossover, managed);
  }
  for (int index = 0; index < most_speakers; ++index) {
    if (!bare[index]) continue;
    OutputTuning::Channel& channel = reach(index);
    channel.use = Use::direct;
    channel.trim = 1;
    channel.alignment.frames = channel.own.frames = 0;
    for (BandSetting& band : channel.bands) band.shape = EqualiserBand::Shape::off;
  }
  return tuning;
}

}  // namespace rotunda
