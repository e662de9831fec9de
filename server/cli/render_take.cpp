#include "cli/render_take.h"

#include "formats/descriptor.h"
#include "protocol/limits.h"

namespace rotunda {

RenderedTake load_rendered_take(const std::filesystem::path& folder) {
  return {folder, load_take_facts(folder), load_take_state(folder), find_take_inputs(folder)};
}

std::unique_ptr<Engine> make_take_engine(const RenderedTake& take, const Value& show,
                                         int ambisonic_order) {
  try {
    auto engine = std::make_unique<Engine>(
        show, EngineOptions{.rate = static_cast<double>(take.facts.rate),
                            .folder = std::filesystem::absolute(take.folder),
                            .ambisonic_order = ambisonic_order,
                            .take_start = take.facts.clock});
    engine->load_state({take.state, StateList::Use::start});
    return engine;
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(take.folder / take_show_file));
  }
}

RecordedInputs::RecordedInputs(std::span<const TakeInput> inputs, int rate, int most_frames)
    : ports_(inputs.empty() ? 0 : most_inputs, most_frames) {
  for (const TakeInput& input : inputs)
    files_.push_back({std::make_unique<AudioReader>(input.file, rate), input.first_port});
}

std::span<const float* const> RecordedInputs::next(int frames) {
  for (const auto& [reader, first_port] : files_) {
    const int channels = reader->channels();
    const auto left = std::clamp<std::int64_t>(reader->pass_start(1) - position_, 0, frames);
    interleaved_.assign(static_cast<std::size_t>(frames) * channels, 0);
    if (left > 0) reader->read(static_cast<int>(left), interleaved_.data());
    for (int channel = 0; channel < std::min(channels, most_inputs - first_port); ++channel) {
      float* port = ports_.channels()[first_port + channel];
      for (int frame = 0; frame < frames; ++frame)
        port[frame] = interleaved_[frame * channels + channel];
    }
  }
  position_ += frames;
  return ports_.channels();
}

}  // namespace rotunda
