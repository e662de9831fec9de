#include "dsp/generators/generator.h"
#include "dsp/smoother.h"
#include "dsp/state_list.h"
#include "nodes/input.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::unique_ptr<Generator> make_generator(const NodeSetup& setup) {
  const std::string& type = setup.values["type"].text();
  const auto seed = static_cast<std::uint32_t>(setup.source_number);
  if (type == "sine") return make_sine(setup.rate);
  if (type == "pink") return make_pink_noise(setup.rate, seed);
  if (type == "white") return make_white_noise(seed);
  if (type == "bells") return make_demo_voice(Instrument::bells, setup.rate, seed);
  if (type == "pad") return make_demo_voice(Instrument::pad, setup.rate, seed);
  if (type == "pluck") return make_demo_voice(Instrument::pluck, setup.rate, seed);
  if (type == "bass") return make_demo_voice(Instrument::bass, setup.rate, seed);
  if (type == "drums") return make_demo_voice(Instrument::drums, setup.rate, seed);
  throw Refusal("type", quote(type) + " is not a generator");
}

class GeneratorInput final : public Node {
 public:
  explicit GeneratorInput(const NodeSetup& setup) : generator_(make_generator(setup)) {
    outlets = {&output_};
    state_numbers = generator_->state_numbers();
  }

  void configure(const Settings& settings, int steps) override {
    generator_->tune(settings.number({input_parameters, "frequency"}), steps);
    level_.aim(settings.flag({input_parameters, "playing"}) ? 1 : 0, steps);
  }

  // A step's first slice makes all of it, so the samples do not depend on where it is cut.
  void run(Slice slice) override {
    if (slice.begin != 0) return;
    level_.advance();
    if (level_.settled() && level_.value() == 0) {
      generator_->skip();
      output_ = silence;
      return;
    }
    generator_->render(output_);
    if (level_.settled()) return;
    const Ramp level = level_.ramp();
    for (int frame = 0; frame < step_frames; ++frame) output_[frame] *= level.at(frame);
  }

  // One that is sounding goes on as it is: a leap in its phase would click.
  void keep_state(StateList& state) override {
    if (state.use() == StateList::Use::rejoin) return;
    state.keep("level", level_);
    generator_->keep_state(state);
  }

 private:
  Signal output_;
  std::unique_ptr<Generator> generator_;
  Smoother level_;
};

}  // namespace

std::unique_ptr<Node> make_generator_input(const NodeSetup& setup) {
  return std::make_unique<GeneratorInput>(setup);
}

}  // namespace rotunda
