// What measuring a rig asks of the engine. Control thread.

#include <fmt/core.h>

#include "engine/engine_parts.h"
#include "protocol/refusal.h"

namespace rotunda {

void Engine::play_test_signal(std::shared_ptr<TestSignal> signal) {
  const std::string number = std::to_string(signal->channel + 1);
  if (!parts_->compiler.current().show["speaker"].find(number))
    throw Refusal("/speaker/" + number, fmt::format("there is no speaker {}", number));
  for (const auto& earlier : parts_->patch.tests) earlier->signal().cancelled = true;
  parts_->patch.tests.push_back(std::make_shared<TestPlayback>(std::move(signal)));
  parts_->post_patch();
}

}  // namespace rotunda
