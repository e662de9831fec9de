#include <fmt/core.h>
#include <gtest/gtest.h>

#include <atomic>
#include <mutex>
#include <random>
#include <thread>

#include "formats/resources.h"
#include "protocol/refusal.h"
#include "show/edit.h"
#include "show/query.h"
#include "show/show_file.h"
#include "tests/measure/player.h"
#include "tests/measure/random_edits.h"
#include "tests/measure/realtime_guard.h"

namespace rotunda {
namespace {

constexpr std::string_view three_sources =
    R"({"layout": "ring8", "source": {"1": {}, "2": {"template": "stereo"}, "3": {}}})";

TEST(Realtime, TheGuardNoticesAllocatingFreeingAndLocking) {
  std::mutex mutex;
  std::array<int, 3> seen = {};
  {
    const RealtimeGuard guard;
    void* volatile memory = ::operator new(100);
    seen[0] = guard.offences();
    ::operator delete(memory);
    seen[1] = guard.offences();
    const std::lock_guard lock(mutex);
    seen[2] = guard.offences();
  }
  EXPECT_EQ(seen, (std::array{1, 2, 3}));
}

TEST(Realtime, RandomEditsLeaveTheSoundFiniteAndTheAudioThreadClean) {
  ShowPlayer player(three_sources, tone_input());
  RandomEdits edits(1);
  for (int applied = 0; applied < 1000;) {
    try {
      player.edit(edits.next(player.show()));
    } catch (const Refusal&) {
      continue;
    }
    player.forget().play(++applied % 7 * 0.003 + 0.001);
    for (const Samples& output : player.outputs) ASSERT_LE(peak_of(output), 1) << applied;
  }
  // Whatever came before, the same show then makes the same sound.
  player.edit(std::array{Change{"/source/9", Value::object()}, Change{"/delete", "/source/*"},
                         Change{"/modulator/9", Value::object()}, Change{"/delete", "/modulator/*"},
                         Change{"/rig/stop", 1}, Change{"/", parse_show(three_sources, {})}});
  ShowPlayer fresh(three_sources, tone_input());
  player.play(3);
  fresh.play(1);
  for (int number = 1; number <= 8; ++number) {
    EXPECT_NEAR(player.recent_amplitude(number), fresh.recent_amplitude(number), 1e-4) << number;
  }
}

TEST(Realtime, EditsFromAnotherThreadNeverMakeTheAudioThreadAllocateOrLock) {
  Value show = parse_show(three_sources, {});
  Engine engine(show, {.live = true});
  std::atomic<bool> done = false;
  std::atomic<int> blocks = 0;
  int offences = 0;
  std::thread audio([&] {
    const Samples input = sine(test_tone, 0.25, 0.01);
    const float* in = input.data();
    const RealtimeGuard guard;
    for (; !done; ++blocks) engine.process({{&in, 1}, {}, 96});
    offences = guard.offences();
  });
  RandomEdits edits(2);
  for (int applied = 0; applied < 300;) {
    try {
      const Edited edited = apply_edit(show, edits.next(show), {});
      engine.update(edited.show, edited.actions);
      show = edited.show;
    } catch (const Refusal&) {
      continue;
    } catch (const NotLoaded&) {
      continue;  // a live engine leaves a SOFA file to a worker, and there is none here
    }
    if (++applied % 5 != 0) continue;
    engine.tidy();
    EXPECT_EQ(engine.meters(1).sources.size(), engine.readings()["source"].members().size());
    for (const int before = blocks; blocks < before + 2;) std::this_thread::yield();
  }
  done = true;
  audio.join();
  EXPECT_EQ(offences, 0);
}

}  // namespace
}  // namespace rotunda
