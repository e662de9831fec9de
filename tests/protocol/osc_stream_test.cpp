#include "protocol/osc_stream.h"

#include <gtest/gtest.h>

#include <random>

#include "protocol/json.h"
#include "protocol/osc.h"
#include "protocol/osc_subject.h"

namespace rotunda {
namespace {

using namespace std::string_literals;
using Frames = std::vector<std::string>;

// Each packet, or "!" for a fault.
Frames frames_in(OscStream& stream, std::string_view bytes) {
  Frames found;
  for (const OscFrame& frame : stream.read(bytes)) {
    found.push_back(frame.fault.empty() ? frame.packet : "!");
  }
  return found;
}

TEST(OscStream, AnswersInEachFraming) {
  const std::string packet = "#b\xC0\xDB";
  for (const std::string& framed :
       {"\0\0\0\4#b\xC0\xDB"s, "#b\xDB\xDC\xDB\xDD\xC0"s, "\xC0#b\xDB\xDC\xDB\xDD\xC0"s}) {
    OscStream stream;
    EXPECT_EQ(frames_in(stream, framed + framed), (Frames{packet, packet}));
    EXPECT_EQ(stream.frame(packet), framed);
  }
}

TEST(OscStream, SlipRecoversFromABadFrame) {
  OscStream stream(8);
  EXPECT_EQ(frames_in(stream, "/12345678\xC0/1234567\xC0/\xDBx\xC0/\xDB\xC0/ok\xC0"),
            (Frames{"!", "/1234567", "!", "!", "/ok"}));
  EXPECT_FALSE(stream.broken());
}

TEST(OscStream, GivesUpOnWhatIsNotOsc) {
  for (const std::string& start : {"POST /"s, "\0\0\0\x0C"s, "\0\0\0\3"s, "\0\0\0\4!abc"s}) {
    OscStream stream(8);
    EXPECT_EQ(frames_in(stream, start + "\xC0/a\0\0\xC0\0\0\0\4/a\0\0"s), Frames{"!"});
    EXPECT_TRUE(stream.broken());
  }
}

TEST(OscStream, RandomBytesGiveTheSameFramesHoweverTheyAreCut) {
  std::mt19937 random(3);
  std::size_t frames = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string bytes(40, '\0');
    for (char& byte : bytes) byte = "\0\0\0\0\4/#\xC0\xDB\xDC\xDD,f"[random() % 13];
    OscStream whole(8);
    OscStream cut(8);
    Frames pieced;
    for (const char byte : bytes) {
      for (const std::string& frame : frames_in(cut, {&byte, 1})) pieced.push_back(frame);
    }
    ASSERT_EQ(frames_in(whole, bytes), pieced);
    for (const std::string& frame : pieced) ASSERT_LE(frame.size(), 8U);
    frames += pieced.size();
    ASSERT_EQ(osc_subject(bytes, 0).size(), bytes.size());
    ASSERT_EQ(osc_subject("#bundle\0"s + bytes, 0).size(), bytes.size() + 8);
  }
  EXPECT_GT(frames, 3000U);
}

TEST(OscSubject, IsSharedOnlyByPacketsThatReplaceEachOther) {
  const auto subject = [](const std::string& address, const char* json) {
    return osc_subject(encode_osc({address, parse_json(json)}), 0);
  };
  EXPECT_EQ(subject("/source/1/aed", "[1, 2, 3]"), subject("/source/1/aed", "[0, 5, 6]"));
  EXPECT_NE(subject("/source/1/aed", "[1, 2, 3]"), subject("/source/2/aed", "[1, 2, 3]"));
  EXPECT_NE(subject("/cue/go", "1"), subject("/cue/go", "0"));
  EXPECT_NE(subject("/delete", R"("/source/1")"), subject("/delete", R"("/source/2")"));
  EXPECT_EQ(subject("/spat/serv", R"(["car", 1, 0])"), subject("/spat/serv", R"(["car", 1, 1])"));
  EXPECT_NE(subject("/spat/serv", R"(["car", 1, 0])"), subject("/spat/serv", R"(["car", 2, 0])"));

  const auto stamped = [](char second) {
    std::string packet = "#bundle\0\0\0\0\0\0\0\0\0\0\0\0\4/a\0\0"s;
    packet[11] = second;
    return osc_subject(packet, 10ULL << 32);
  };
  EXPECT_EQ(stamped(8), stamped(9));
  EXPECT_NE(stamped(11), stamped(12));
}

TEST(Osc, ReadsColoursAndMidi) {
  const auto messages = decode_osc("/a\0\0,rm\0\xFF\x80\x01\x02\0\x90\x3C\x7F"s);
  EXPECT_EQ(to_json(messages.at(0).value), R"(["#ff800102",[0,144,60,127]])");
}

TEST(OscTime, CountsFrom1900AndAcross2036) {
  const std::chrono::system_clock::time_point time(std::chrono::milliseconds(1500));
  EXPECT_EQ(to_time_tag(time), 0x83AA7E81'80000000U);
  EXPECT_EQ(seconds_ahead(0x00000001'00000000U, 0xFFFFFFFF'00000000U), 2);
}

}  // namespace
}  // namespace rotunda
