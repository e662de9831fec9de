#pragma once

#include "cli/offline.h"
#include "formats/audio_reader.h"
#include "formats/take_folder.h"

namespace rotunda {

// What a render takes from a take's folder, besides its show and its score.
struct RenderedTake {
  std::filesystem::path folder;
  TakeFacts facts;
  SavedState state;
  std::vector<TakeInput> inputs;
};

// Throws a Refusal.
RenderedTake load_rendered_take(const std::filesystem::path& folder);

// An engine that goes on from where the live one stood. No source is held back, as none was live.
std::unique_ptr<Engine> make_take_engine(const RenderedTake& take, const Value& show,
                                         int ambisonic_order);

// Reads a take's inputs, a block at a time. They are silent past their end.
class RecordedInputs {
 public:
  RecordedInputs(std::span<const TakeInput> inputs, int rate, int most_frames);

  std::span<const float* const> next(int frames);

 private:
  struct File {
    std::unique_ptr<AudioReader> reader;
    int first_port;
  };

  std::vector<File> files_;
  ChannelBuffers ports_;
  std::vector<float> interleaved_;
  std::int64_t position_ = 0;
};

}  // namespace rotunda
