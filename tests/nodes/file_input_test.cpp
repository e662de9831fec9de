#include <gtest/gtest.h>

#include <atomic>
#include <numbers>
#include <semaphore>

#include "formats/disk_thread.h"
#include "formats/resources.h"
#include "formats/wav_writer.h"
#include "mix/buses.h"
#include "nodes/input.h"
#include "nodes/scene.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

// Holds the disk thread still, so that a test decides when the disk keeps up.
class DiskGate final : public DiskThread::Stream {
 public:
  bool refill() override {
    if (open_) return false;
    arrived_.release();
    allowed_.acquire();
    return true;
  }
  void await_disk() { arrived_.acquire(); }
  void allow_one_round() {
    allowed_.release();
    arrived_.acquire();
  }
  void open() {
    open_ = true;
    allowed_.release();
  }

 private:
  std::atomic<bool> open_ = false;
  std::counting_semaphore<> arrived_{0};
  std::counting_semaphore<> allowed_{0};
};

// Plays a file at 48 kHz. Its left channel is a cosine of 100 Hz, which starts and ends off zero
// and loops with no seam. Its right channel is 1, and so shows the gain.
class FileInputTest : public testing::TestWithParam<bool> {
 protected:
  static constexpr int file_frames = 48480;  // not a whole number of steps

  static float cosine(std::size_t frame, int rate = 48000) {
    return static_cast<float>(
        std::cos(2 * std::numbers::pi * 100 * static_cast<double>(frame) / rate));
  }

  FileInputTest() {
    disk_.add(gate_);
    gate_->await_disk();
  }
  ~FileInputTest() override { gate_->open(); }

  static bool live() { return GetParam(); }

  void open(const std::string& name) {
    values_.edit("file") = name;
    node = make_file_input(
        {values_, 48000, 1, folder.path(), *buses_, resources_, live() ? &disk_ : nullptr});
  }

  void start(bool loop, int rate = 48000) {
    const int frames = rate * 101 / 100;
    std::vector<float> left(frames);
    std::vector<float> right(frames, 1);
    for (int frame = 0; frame < frames; ++frame) left[frame] = cosine(frame, rate);
    WavWriter writer(folder / "file.wav", 2, rate);
    writer.write(std::array{left.data(), right.data()}, 0, frames);
    writer.finish();
    open("file.wav");
    set("loop", loop);
  }

  void set(const char* key, bool value) {
    values_.edit(key) = value;
    settings_ = make_settings(input_parameters, values_);
    node->configure(settings_, sound.empty() ? 0 : 22);
    rest_ = 0;
  }

  void seek(double seconds) {
    node->act(Slot(input_parameters, "seek").index, seconds);
    rest_ = 0;
  }

  // Like the engine, it leaves the node alone for as long as that asks.
  void play_until(std::size_t frames, bool disk_keeps_up = true) {
    while (sound.size() < frames) {
      if (live() && disk_keeps_up && sound.size() % 256 == 0) gate_->allow_one_round();
      if (--rest_ <= 0) rest_ = node->step(Scene());
      for (int frame = 0; frame < step_frames; ++frame) {
        sound.push_back((*node->outlets.front())[frame]);
        gain.push_back((*node->outlets.back())[frame]);
      }
    }
  }

  double reading(const char* key) const {
    Value readings;
    node->report(readings);
    return readings[key].number();
  }

  // The largest error in frames `begin` up to `end`, if `begin` should be the file's `first`.
  float error(std::size_t begin, std::size_t end, std::size_t first) const {
    float worst = 0;
    while (begin < end) worst = std::max(worst, std::abs(sound.at(begin++) - cosine(first++)));
    return worst;
  }

  // The shortest time in which the gain, at its steepest, would go all the way.
  double quickest_fade_milliseconds(std::size_t begin = 0) const {
    double steepest = 0;
    for (std::size_t frame = begin + 1; frame < gain.size(); ++frame) {
      steepest = std::max<double>(steepest, std::abs(gain[frame] - gain[frame - 1]));
    }
    return 1 / steepest / 48;
  }

  bool silent_from(std::size_t begin) const {
    return begin < gain.size() && std::all_of(
                                      gain.begin() + static_cast<int>(begin), gain.end(),
                                      [](float value) { return value == 0; });
  }

  ScratchFolder folder;
  std::unique_ptr<Node> node;
  std::vector<float> sound;
  std::vector<float> gain;

 private:
  std::shared_ptr<DiskGate> gate_ = std::make_shared<DiskGate>();
  DiskThread disk_;
  Resources resources_;
  std::unique_ptr<Buses> buses_ = std::make_unique<Buses>();
  Value values_;
  Settings settings_;
  int rest_ = 0;
};

INSTANTIATE_TEST_SUITE_P(Both, FileInputTest, testing::Bool(),
                         [](const auto& mode) { return mode.param ? "Live" : "Render"; });

TEST_P(FileInputTest, PlaysToTheEndAndFadesThereOnlyWhenLive) {
  start(false);
  play_until(50000);
  EXPECT_EQ(error(0, live() ? file_frames - 320 : file_frames, 0), 0);
  EXPECT_TRUE(silent_from(file_frames));
  EXPECT_EQ(quickest_fade_milliseconds() > 3, live());
  EXPECT_EQ(reading("position"), 1.01);
  EXPECT_EQ(reading("length"), 1.01);
}

TEST_P(FileInputTest, LoopsWithNoSeamEvenWhenResampled) {
  start(true, 44100);
  play_until(120000);
  EXPECT_LT(error(1000, 120000, 1000), 1e-5);
  EXPECT_NEAR(reading("position"), 2.5 - 2 * 1.01, 1e-9);
}

TEST_P(FileInputTest, LoopsWhenToldAfterTheReaderHasPassedTheEnd) {
  start(false);
  play_until(48140);
  set("loop", true);
  play_until(60000);
  EXPECT_LT(error(0, 60000, 0), 1e-6);
}

TEST_P(FileInputTest, StopsWhenTheLoopIsSwitchedOffAtTheLastMoment) {
  start(true);
  play_until(file_frames - step_frames);
  set("loop", false);
  play_until(52000);
  EXPECT_TRUE(silent_from(live() ? file_frames + 256 : file_frames));
  EXPECT_EQ(quickest_fade_milliseconds() > 3, live());
}

TEST_P(FileInputTest, StartsAgainAfterItsEndWhenPlayedOrLooped) {
  start(false);
  for (const char* key : {"playing", "loop"}) {
    play_until(sound.size() + 50000);
    const std::size_t ended = sound.size();
    ASSERT_TRUE(silent_from(ended - 100));
    set(key, false);
    set(key, true);
    play_until(ended + 6400);
    EXPECT_EQ(gain.back(), 1);
    EXPECT_LT(reading("position"), 0.1);
    EXPECT_GT(quickest_fade_milliseconds(ended), 3);
  }
}

TEST_P(FileInputTest, PausesAndResumesWithFadesAndKeepsItsPlace) {
  start(false);
  play_until(6400);
  set("playing", false);
  play_until(12800);
  EXPECT_TRUE(silent_from(8000));
  const auto paused_at = static_cast<std::size_t>(std::lround(reading("position") * 48000));
  EXPECT_NEAR(paused_at, 6400 + 1440, step_frames);
  set("playing", true);
  play_until(19200);
  EXPECT_EQ(error(14400, 19200, paused_at + 1600), 0);
  EXPECT_GT(quickest_fade_milliseconds(), 18);
}

TEST_P(FileInputTest, SeeksBetweenFadesInAFixedTime) {
  start(false);
  play_until(6400);
  seek(0.9);
  play_until(7040);
  seek(0.501);  // the later one wins
  play_until(19200);
  const std::size_t resumed = 7040 + 2 * 23 * step_frames;
  EXPECT_EQ(error(resumed + 1600, 19200, 24048 + 1600), 0);
  EXPECT_GT(quickest_fade_milliseconds(), 18);
  seek(100);
  play_until(25600);
  EXPECT_TRUE(silent_from(20800));
  EXPECT_EQ(reading("position"), 1.01);
}

TEST_P(FileInputTest, FadesWhenTheDiskStallsAndComesBackInTime) {
  start(true);
  play_until(64000, false);
  EXPECT_EQ(silent_from(16000), live());
  play_until(80000);
  EXPECT_LT(error(70000, 80000, 70000), 1e-6);
  EXPECT_GT(quickest_fade_milliseconds(), 18);
}

TEST_P(FileInputTest, PlaysOneSilentChannelWithNoFile) {
  open("");
  set("playing", true);
  play_until(640);
  EXPECT_EQ(node->outlets.size(), 1);
  EXPECT_TRUE(silent_from(0));
}

TEST_P(FileInputTest, RefusesAtItsKey) {
  EXPECT_EQ(refusal_message([&] { open("gone.wav"); }), R"(file: "gone.wav": no such file)");
  folder.write("wide.wav", wav_header(65, 48000, 1) + std::string(65 * sizeof(float), '\0'));
  EXPECT_EQ(refusal_message([&] { open("wide.wav"); }),
            R"(file: "wide.wav" has 65 channels, and a source takes at most 64)");
}

}  // namespace
}  // namespace rotunda
