#include "tests/measure/player.h"

#include <gtest/gtest.h>

#include "show/edit.h"
#include "show/show_file.h"
#include "tests/measure/realtime_guard.h"

namespace rotunda {

ShowPlayer::ShowPlayer(std::string_view show_json, Channels inputs, PlayerOptions options)
    : options_(std::move(options)),
      show_(parse_show(show_json, options_.folder)),
      engine_(show_, {.rate = options_.rate,
                      .live = options_.live,
                      .folder = options_.folder,
                      .ambisonic_order = options_.ambisonic_order}),
      inputs_(std::move(inputs)) {}

void ShowPlayer::set(const std::string& address, std::string_view value_json) {
  const Change change{address, parse_json(value_json)};
  edit({&change, 1});
}

void ShowPlayer::edit(std::span<const Change> changes) {
  const Edited edited = apply_edit(show_, changes, {.folder = options_.folder});
  engine_.update(edited.show, edited.actions);
  show_ = edited.show;
}

ShowPlayer& ShowPlayer::play(double seconds) {
  const std::size_t end = played_ + std::lround(seconds * options_.rate);
  outputs.resize(std::max<std::size_t>(outputs.size(), engine_.output_count()));
  const int order = options_.ambisonic_order;
  ambisonic.resize(order > 0 ? (order + 1) * (order + 1) : 0);
  for (Channels* bus : {&outputs, &phones, &ambisonic}) {
    for (Samples& samples : *bus) samples.resize(end - forgotten_);
  }
  const auto ports_of = [this](Channels& bus) {
    std::vector<float*> ports;
    for (Samples& samples : bus) ports.push_back(&samples[played_ - forgotten_]);
    return ports;
  };
  Channels fed(inputs_.size(), Samples(options_.block));
  std::vector<const float*> in(fed.size());
  while (played_ < end) {
    const std::size_t frames = std::min<std::size_t>(options_.block, end - played_);
    for (std::size_t port = 0; port < in.size(); ++port) {
      const Samples& input = inputs_[port];
      for (std::size_t at = 0; at < frames; ++at)
        fed[port][at] = input[(played_ + at) % input.size()];
      in[port] = fed[port].data();
    }
    const std::array ports{ports_of(outputs), ports_of(phones), ports_of(ambisonic)};
    int offences = 0;
    {
      const RealtimeGuard guard;
      engine_.process({in, ports[0], static_cast<int>(frames), ports[1], ports[2]});
      offences = guard.offences();
    }
    EXPECT_EQ(offences, 0) << "the audio thread allocated, freed or locked at frame " << played_;
    if (played_ / 4800 != (played_ + frames) / 4800) engine_.tidy();
    played_ += frames;
  }
  return *this;
}

ShowPlayer& ShowPlayer::forget() {
  outputs.clear();
  ambisonic.clear();
  phones = Channels(2);
  forgotten_ = played_;
  return *this;
}

double ShowPlayer::recent_amplitude(int number, double frequency) const {
  const auto frames = static_cast<std::size_t>(options_.rate / 10);
  return tone_amplitude(std::span(output(number)).last(frames), frequency, options_.rate);
}

double splatter_of_edit(std::string_view show_json, std::span<const Change> changes) {
  ShowPlayer player(show_json, {sine(test_tone, 0.25, 1), sine(test_tone, -0.1, 1)});
  player.play(2.5003).edit(changes);  // at a crest of the tone
  return splatter(player.play(1.9997).outputs);
}

double splatter_of_edit(std::string_view show_json, const std::string& address,
                        std::string_view value_json) {
  const Change change{address, parse_json(value_json)};
  return splatter_of_edit(show_json, {&change, 1});
}

}  // namespace rotunda
