#include "cli/offline.h"

#include "formats/descriptor.h"

namespace rotunda {

std::filesystem::path folder_of(const std::filesystem::path& show_file) {
  return std::filesystem::absolute(show_file).parent_path();
}

std::unique_ptr<Engine> make_offline_engine(const Value& show,
                                            const std::filesystem::path& show_file, double rate,
                                            int common_latency, int ambisonic_order) {
  try {
    return std::make_unique<Engine>(show, EngineOptions{.rate = rate,
                                                        .live = false,
                                                        .folder = folder_of(show_file),
                                                        .common_latency = common_latency,
                                                        .ambisonic_order = ambisonic_order});
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(show_file));
  }
}

ChannelBuffers::ChannelBuffers(int channels, int frames) {
  constexpr int line_floats = 16;  // JACK's buffers begin on a cache line too
  const int stride = (frames + line_floats - 1) / line_floats * line_floats;
  storage_.resize(channels * stride + line_floats);
  void* first = storage_.data();
  std::size_t room = storage_.size() * sizeof(float);
  std::align(line_floats * sizeof(float), 0, first, room);
  for (int channel = 0; channel < channels; ++channel) {
    channels_.push_back(static_cast<float*>(first) + channel * stride);
  }
}

}  // namespace rotunda
