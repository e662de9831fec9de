#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "engine/engine.h"

namespace rotunda {

// What the subcommands that run without JACK share.

std::filesystem::path folder_of(const std::filesystem::path& show_file);

// An engine that is not live. A Refusal names the show's file.
std::unique_ptr<Engine> make_offline_engine(const Value& show,
                                            const std::filesystem::path& show_file, double rate,
                                            int common_latency = 0, int ambisonic_order = 0);

// An array of samples for each channel, silent at first.
class ChannelBuffers {
 public:
  ChannelBuffers(int channels, int frames);
  std::span<float* const> channels() const { return channels_; }

 private:
  std::vector<float> storage_;
  std::vector<float*> channels_;
};

}  // namespace rotunda
