#include <gtest/gtest.h>

#include <cstring>

#include "control/listen_ring.h"
#include "control/rpc_sessions.h"
#include "tests/control/desk.h"

namespace rotunda {
namespace {

template <typename Number>
Number number_in_frame(const std::string& frame, std::size_t offset) {
  Number number{};
  std::memcpy(&number, &frame.at(offset), sizeof number);
  return number;
}

TEST(ListenRing, GivesEachFrameOnceAndShowsWhatItLost) {
  ListenRing ring;
  const std::vector<float> left(50000, 0.25F);
  const std::vector<float> right(50000, -2);
  ring.write(left.data(), right.data(), 1);
  EXPECT_EQ(ring.take_frame(48000),
            std::string("\x10\0\0\0\x0c\0\0\0\x80\xbb\0\0\0\0\0\0\0\x20\x01\x80", 20));
  EXPECT_EQ(ring.take_frame(48000), "");

  ring.write(left.data(), right.data(), 50000);
  ring.write(right.data(), left.data(), 50000);
  const std::string full = ring.take_frame(48000);
  ASSERT_EQ(full.size(), 16 + 4 * ListenRing::capacity);
  EXPECT_EQ(number_in_frame<std::uint32_t>(full, 12), 1U);
  EXPECT_EQ(number_in_frame<std::int16_t>(full, full.size() - 2), 8192);
  ring.write(left.data(), right.data(), 1);
  EXPECT_EQ(number_in_frame<std::uint32_t>(ring.take_frame(48000), 12), 100001U);
}

// A client that never reads.
struct StalledSocket : WebSocket {
  void send_text(std::string_view /*utf8*/) override {}
  void send_binary(std::string_view bytes) override { waiting += bytes.size(); }
  std::size_t backlog() const override { return waiting; }
  void close(std::string_view /*reason*/) override {}

  std::size_t waiting = 0;
};

TEST_F(Desk, AudioGoesOnlyToThoseWhoAskAndDoesNotPileUp) {
  RpcSessions sessions(services);
  StalledSocket socket;
  const auto session = sessions.open(socket, Peer());
  const std::string frame(4000, 'a');
  const std::string listen =
      R"({"jsonrpc": "2.0", "method": "listen", "params": {"enabled": true}})";
  session->receive(listen);
  session->receive(R"({"jsonrpc": "2.0", "method": "login", "params": {"token": "secret"}})");
  sessions.send_audio(frame);
  EXPECT_EQ(socket.waiting, 0U) << "it asked before it had logged in";

  session->receive(listen);
  for (int count = 0; count < 1000; ++count) sessions.send_audio(frame);
  EXPECT_GT(socket.waiting, 0U);
  EXPECT_LT(socket.waiting, 40000U);
}

}  // namespace
}  // namespace rotunda
