#include "formats/wav_writer.h"

#include <gtest/gtest.h>
#include <sndfile.h>

#include <array>

#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

TEST(WavWriter, WritesFloatsThatLibsndfileReadsWithNoSpeakerLabels) {
  const ScratchFolder folder;
  std::array<std::array<float, 3>, 8> samples;
  std::vector<float*> channels;
  for (auto& channel : samples) {
    const auto number = static_cast<float>(channels.size());
    channel = {99, number, -number / 3};
    channels.push_back(channel.data());
  }
  WavWriter writer(folder / "out.wav", 8, 44100);
  writer.write(channels, 1, 3);
  EXPECT_FALSE(exists(folder / "out.wav"));
  writer.finish();

  SF_INFO info = {};
  SNDFILE* sound = sf_open((folder / "out.wav").c_str(), SFM_READ, &info);
  ASSERT_NE(sound, nullptr);
  EXPECT_EQ(info.format, SF_FORMAT_WAV | SF_FORMAT_FLOAT);
  EXPECT_EQ(info.samplerate, 44100);
  EXPECT_EQ(info.frames, 2);
  std::array<int, 8> labels = {};
  EXPECT_EQ(sf_command(sound, SFC_GET_CHANNEL_MAP_INFO, labels.data(), sizeof labels), SF_FALSE);
  std::array<float, 16> read = {};
  EXPECT_EQ(sf_read_float(sound, read.data(), 16), 16);
  sf_close(sound);
  for (int index = 0; index < 16; ++index)
    EXPECT_EQ(read[index], samples[index % 8][1 + index / 8]);
}

TEST(WavWriter, TurnsToRf64JustWhereTheSizeNoLongerFits) {
  const ScratchFolder folder;
  constexpr std::int64_t frame_bytes = 64 * 4;
  constexpr std::int64_t four_gibibytes = (std::int64_t{1} << 32) / frame_bytes;
  for (const std::int64_t frames : {four_gibibytes - 1, four_gibibytes, 3 * four_gibibytes}) {
    const std::string header = wav_header(64, 48000, frames);
    EXPECT_EQ(header.size(), wav_header(64, 48000, 0).size());
    const auto file = folder.write("sparse.wav", header);
    resize_file(file, header.size() + frames * frame_bytes);
    SF_INFO info = {};
    SNDFILE* sound = sf_open(file.c_str(), SFM_READ, &info);
    ASSERT_NE(sound, nullptr);
    sf_close(sound);
    EXPECT_EQ(info.format & SF_FORMAT_TYPEMASK,
              frames < four_gibibytes ? SF_FORMAT_WAV : SF_FORMAT_RF64);
    EXPECT_EQ(info.frames, frames);
  }
}

TEST(WavWriter, LeavesTheOldFileWhenItIsNotFinished) {
  const ScratchFolder folder;
  std::vector<float> samples(100000);
  WavWriter(folder.write("out.wav", "old"), 1, 48000).write(std::array{samples.data()}, 0, 100000);
  EXPECT_EQ(folder.read("out.wav"), "old");
  EXPECT_EQ(folder.entries(), 1);
}

}  // namespace
}  // namespace rotunda
