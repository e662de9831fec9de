#include "formats/audio_reader.h"

#include <gtest/gtest.h>
#include <sndfile.h>

#include <numbers>
#include <thread>

#include "formats/audio_stream.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

constexpr int float_wav = SF_FORMAT_WAV | SF_FORMAT_FLOAT;

// A whole number of turns a second, so that one second of it loops.
double test_tone(std::int64_t frame, int rate) {
  return 0.5 * std::cos(2 * std::numbers::pi * 997 * static_cast<double>(frame) / rate);
}

std::vector<float> second_of_tone(int rate) {
  std::vector<float> samples(rate);
  for (int frame = 0; frame < rate; ++frame)
    samples[frame] = static_cast<float>(test_tone(frame, rate));
  return samples;
}

std::filesystem::path write_sound(const ScratchFolder& folder, int format, int rate,
                                  const std::vector<float>& samples) {
  SF_INFO info = {.frames = 0,
                  .samplerate = rate,
                  .channels = 1,
                  .format = format,
                  .sections = 0,
                  .seekable = 0};
  SNDFILE* sound = sf_open((folder / "sound").c_str(), SFM_WRITE, &info);
  EXPECT_NE(sound, nullptr) << sf_strerror(nullptr);
  sf_write_float(sound, samples.data(), static_cast<sf_count_t>(samples.size()));
  sf_close(sound);
  return folder / "sound";
}

std::vector<float> read_frames(AudioReader& reader, int frames) {
  std::vector<float> samples(frames);
  reader.read(frames, samples.data());
  return samples;
}

// In dBFS, over the next `frames`, which should be those from `first` on.
double error_from_tone(AudioReader& reader, std::int64_t first, int frames, int rate) {
  double worst = 0;
  for (const float sample : read_frames(reader, frames)) {
    worst = std::max(worst, std::abs(sample - test_tone(first++, rate)));
  }
  return 20 * std::log10(worst);
}

TEST(AudioReader, GivesTheSameBitsAtTheFilesOwnRate) {
  const ScratchFolder folder;
  const std::vector<float> samples = second_of_tone(48000);
  AudioReader reader(write_sound(folder, float_wav, 48000, samples), 48000);
  EXPECT_EQ(read_frames(reader, 48000), samples);
  EXPECT_EQ(read_frames(reader, 48000), samples);
}

TEST(AudioReader, ResamplesInTimeAcrossTheLoopAndAfterASeek) {
  for (const auto& [from, to] :
       {std::pair{44100, 48000}, {96000, 44100}, {8000, 96000}, {44101, 48000}, {384000, 8000}}) {
    SCOPED_TRACE(from);
    const ScratchFolder folder;
    AudioReader reader(write_sound(folder, float_wav, from, second_of_tone(from)), to);
    EXPECT_EQ(reader.pass_start(3), 3 * to);
    read_frames(reader, to / 10);  // the tone's abrupt start rings
    EXPECT_LT(error_from_tone(reader, to / 10, to, to), -100);
    for (const int frame : {to / 3 + 1, 5 * to + 7}) {
      reader.seek(frame);
      EXPECT_LT(error_from_tone(reader, frame, 1000, to), -100);
    }
  }
}

TEST(AudioReader, ReadsAndSeeksInEveryFormat) {
  for (const auto& [format, most_error] : {std::pair{SF_FORMAT_WAV | SF_FORMAT_PCM_16, -84},
                                           {SF_FORMAT_AIFF | SF_FORMAT_PCM_24, -120},
                                           {SF_FORMAT_FLAC | SF_FORMAT_PCM_24, -120},
                                           // Lossy; one frame early or late would be -24 dB.
                                           {SF_FORMAT_OGG | SF_FORMAT_VORBIS, -30},
                                           {SF_FORMAT_OGG | SF_FORMAT_OPUS, -30},
                                           {SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, -30}}) {
    SCOPED_TRACE(testing::Message() << std::hex << format);
    const ScratchFolder folder;
    AudioReader reader(write_sound(folder, format, 48000, second_of_tone(48000)), 48000);
    EXPECT_EQ(reader.seconds(), 1);
    for (const int pass : {0, 1}) {
      read_frames(reader, 4000);
      EXPECT_LT(error_from_tone(reader, 4000, 40000, 48000), most_error) << pass;
      read_frames(reader, 4000);
    }
    for (const int frame : {30001, 9002, 20003}) {
      reader.seek(frame);
      EXPECT_LT(error_from_tone(reader, frame, 8000, 48000), most_error) << frame;
    }
  }
}

TEST(AudioReader, PlaysWhatThereIsOfAFileThatWasCutShort) {
  for (const int container : {SF_FORMAT_WAV, SF_FORMAT_FLAC}) {
    const ScratchFolder folder;
    const auto file =
        write_sound(folder, container | SF_FORMAT_PCM_24, 48000, second_of_tone(48000));
    resize_file(file, file_size(file) / 2);
    AudioReader reader(file, 48000);
    EXPECT_NEAR(reader.seconds(), 0.45, 0.05);
    EXPECT_LT(error_from_tone(reader, 0, static_cast<int>(reader.pass_start(1)), 48000), -120);
  }
}

TEST(AudioReader, TurnsWhatIsNotFiniteIntoSilence) {
  const ScratchFolder folder;
  const auto file = write_sound(folder, float_wav, 48000, {NAN, INFINITY, -INFINITY, 0});
  for (const int rate : {48000, 44100}) {
    AudioReader reader(file, rate);
    EXPECT_EQ(read_frames(reader, 100), std::vector<float>(100));
  }
}

TEST(AudioReader, RefusesWhatItCannotPlay) {
  const ScratchFolder folder;
  const auto cause = [](const std::filesystem::path& file) {
    return refusal_message([&] { AudioReader(file, 48000); }).substr(file.native().size());
  };
  EXPECT_EQ(cause(folder / "missing"), ": no such file");
  EXPECT_EQ(cause(folder.write("text", "Not a sound at all.")),
            ": is not WAV, FLAC, Ogg, MP3 or AIFF audio, or is damaged");
  EXPECT_EQ(cause(write_sound(folder, float_wav, 48000, {})), ": holds no audio");
  EXPECT_EQ(cause(write_sound(folder, float_wav, 1, {0})),
            ": its rate of 1 Hz is not between 1000 and 768000");
}

TEST(AudioStream, GivesTheRightFramesWhileThePlayerJumpsAndOutrunsTheDisk) {
  const ScratchFolder folder;
  const std::vector<float> samples = second_of_tone(48000);
  const auto stream = std::make_shared<AudioStream>(
      AudioTimeline({measure_audio(write_sound(folder, float_wav, 48000, samples))}, 48000), 0.1);
  DiskThread disk;
  disk.add(stream);
  for (int turn = 0; turn < 600; ++turn) {
    if (turn % 50 == 0) stream->jump(turn * 7919 % 48000);
    if (turn % 70 == 0) stream->advance(turn * 40);
    while (stream->ready() < 500) std::this_thread::yield();
    for (int offset = 0; offset < 500; ++offset) {
      ASSERT_EQ(*stream->frame(offset), samples[(stream->position() + offset) % 48000]);
    }
    stream->advance(500);
  }
}

}  // namespace
}  // namespace rotunda
