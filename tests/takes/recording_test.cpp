#include <sys/resource.h>

#include <csignal>

#include "tests/takes/performance.h"

namespace rotunda {
namespace {

// Each sample tells its frame and its port.
float numbered_sample(std::int64_t frame, int port) {
  return static_cast<float>(frame % 100000 + 1) / (port == 0 ? 131072 : -131072);
}

void feed_tap(AudioTap& tap, std::int64_t from, std::int64_t to) {
  std::array<float, 50> samples = {};
  for (std::int64_t frame = from; frame < to; frame += samples.size()) {
    tap.write(frame, samples.size(), [&](int port) {
      for (int index = 0; index < std::ssize(samples); ++index)
        samples[index] = numbered_sample(frame + index, port);
      return samples.data();
    });
  }
}

// Fails on any frame that is neither silent nor in its right place.
std::int64_t silent_frames(const Channels& sound, std::int64_t start) {
  std::int64_t silent = 0;
  for (std::int64_t frame = 0; frame < std::ssize(sound[0]); ++frame) {
    silent += sound[0][frame] == 0 ? 1 : 0;
    if (sound[0][frame] != 0 && (sound[0][frame] != numbered_sample(start + frame, 0) ||
                                 sound[1][frame] != numbered_sample(start + frame, 1))) {
      ADD_FAILURE() << "frame " << frame << " is wrong";
      break;
    }
  }
  return silent;
}

struct TrackTest : testing::Test {
  ScratchFolder folder;
  std::shared_ptr<AudioTap> tap =
      std::make_shared<AudioTap>(TapBus::inputs, std::vector{0, 1}, 10000);
  Track track{tap, folder / "sound.wav", 48000, 1000};
};

TEST_F(TrackTest, IsPlayableAsRf64UpToItsLastRefresh) {
  feed_tap(*tap, 500, 6000);
  track.copy(INT64_MAX);
  track.refresh();
  EXPECT_EQ(folder.read("sound.wav").substr(0, 4), "RF64");
  const Channels sound = read_sound(folder / "sound.wav");
  EXPECT_EQ(sound[0].size(), 5000);
  EXPECT_EQ(silent_frames(sound, 1000), 0);
  EXPECT_EQ(track.problem(), "");
}

TEST_F(TrackTest, ASlowDiskLeavesAGapAndKeepsTime) {
  feed_tap(*tap, 1000, 3000);
  track.copy(INT64_MAX);
  feed_tap(*tap, 3000, 40000);
  track.copy(39000);
  track.finish(39000);
  const Channels sound = read_sound(folder / "sound.wav");
  EXPECT_EQ(sound[0].size(), 38000);
  EXPECT_GT(track.lost(), 26000);
  EXPECT_EQ(silent_frames(sound, 1000), track.lost());
  EXPECT_NE(sound[0].back(), 0);
  EXPECT_EQ(track.problem(), "the disk is too slow");
}

TEST_F(TrackTest, GoesOnInTimeOnceTheDiskTakesMore) {
  rlimit usual = {};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{wav_header_bytes + 4096 * 8, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  feed_tap(*tap, 1000, 9000);
  track.copy(INT64_MAX);
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(track.problem(), "sound.wav cannot be written: File too large");

  feed_tap(*tap, 9000, 10000);
  track.copy(INT64_MAX, false);
  EXPECT_EQ(track.problem(), "the disk is full");
  feed_tap(*tap, 10000, 12000);
  track.copy(INT64_MAX);
  track.finish(12000);
  EXPECT_EQ(track.lost(), 9000 - 4096);
  EXPECT_EQ(silent_frames(read_sound(folder / "sound.wav"), 1000), track.lost());
}

TEST_F(TrackTest, NeverWritesOverAFile) {
  folder.write("sound.wav", "precious");
  feed_tap(*tap, 1000, 2000);
  track.copy(INT64_MAX);
  track.finish(2000);
  EXPECT_EQ(folder.read("sound.wav"), "precious");
  EXPECT_EQ(track.problem(), "sound.wav cannot be created: File exists");
}

TEST(AudioTap, AReaderThatIsOvertakenNeverGetsAWrongSample) {
  AudioTap tap(TapBus::inputs, {0, 1}, 500);
  feed_tap(tap, 0, 1000);
  const std::jthread writer([&tap] { feed_tap(tap, 1000, 1000000); });
  Samples samples(2 * 500);
  for (bool last = false; !last;) {
    const std::int64_t frame = tap.end() - 500;
    last = frame == 1000000 - 500;
    const std::int64_t lost = tap.read(frame, samples);
    ASSERT_TRUE(!last || lost == 0);
    for (int index = 0; index < 500; ++index)
      ASSERT_EQ(samples[2 * index + 1], index < lost ? 0 : numbered_sample(frame + index, 1));
  }
}

TEST(Recorder, WritesEachBusFrameForFrameAndTakesANewFolder) {
  const ScratchFolder folder;
  std::filesystem::create_directories(folder / "recordings/gig");
  Performance live(parse_show(R"({"layout": "ring6", "source": {"1": {}, "2": {"azimuth": 100}},
                                  "headphones": {"mode": "model"}})",
                              folder.path()),
                   folder.path());
  live.play(1000);
  live.recorder.emplace(live.engine, 48000, live.show,
                        RecordingRequest{folder.path(),
                                         "recordings",
                                         "gig",
                                         {TapBus::inputs, TapBus::outputs, TapBus::headphones}});
  live.play(5000);
  live.recorder.reset();
  EXPECT_TRUE(std::filesystem::is_empty(folder / "recordings/gig"));
  const Channels heard = part_of(live.sound, 1024, 6000);
  const std::filesystem::path made = folder / "recordings/gig-2";
  EXPECT_TRUE(read_sound(made / "outputs.wav") == Channels(heard.begin(), heard.end() - 2));
  EXPECT_TRUE(read_sound(made / "headphones.wav") == Channels(heard.end() - 2, heard.end()));
  EXPECT_TRUE(read_sound(made / "inputs.wav") ==
              part_of({live.inputs[0], live.inputs[1]}, 1024, 6000));
  EXPECT_GT(peak_of(heard.back()), 0.01);
}

}  // namespace
}  // namespace rotunda
