#pragma once

#include "engine/runner.h"
#include "engine/show_compiler.h"
#include "formats/disk_thread.h"
#include "formats/resources.h"

namespace rotunda {

struct Engine::Parts {
  explicit Parts(EngineOptions given)
      : options(std::move(given)),
        disk(options.live ? std::make_unique<DiskThread>() : nullptr),
        shared(options.rate, options.folder, resources, options.ambisonic_order),
        runner(options, shared),
        compiler(options, shared, resources, disk.get()) {}

  // Hands the audio thread the patch as it now is, with whatever else `handover` holds.
  void post_patch(Handover handover = {});

  EngineOptions options;
  std::unique_ptr<DiskThread> disk;
  Resources resources;
  Shared shared;
  Runner runner;
  ShowCompiler compiler;
  Fft scope_fft{Scope::fft_size};
  std::function<void(std::chrono::system_clock::time_point)> when_next_taken;
  std::uint64_t edits = 0;
  PortPatch patch;
};

}  // namespace rotunda
