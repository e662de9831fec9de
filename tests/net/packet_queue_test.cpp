#include "net/packet_queue.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace rotunda {
namespace {

using namespace std::chrono_literals;

// A packet's subject is its first letter.
struct QueuedPackets : testing::Test {
  void add(const std::string& bytes, const std::string& ip, int port = 1) {
    queue.add({bytes, {ip, port}}, now);
  }
  std::vector<std::string> take_all() {
    std::vector<std::string> taken;
    while (const auto packet = queue.take(now)) {
      taken.push_back(packet->bytes);
      dropped += packet->dropped;
    }
    return taken;
  }

  PacketQueue queue{[](std::string_view packet) { return std::string(packet.substr(0, 1)); }};
  PacketQueue::Clock::time_point now = PacketQueue::Clock::now();
  std::size_t dropped = 0;
};

TEST_F(QueuedPackets, SendersTakeTurnsAndAShortBurstLosesNothing) {
  for (const char* bytes : {"a1", "a2", "a3"}) add(bytes, "192.0.2.1");
  add("b", "192.0.2.1", 2);
  add("c", "192.0.2.2");
  EXPECT_EQ(take_all(), (std::vector<std::string>{"a1", "b", "c", "a2", "a3"}));
  EXPECT_TRUE(queue.empty());
}

TEST_F(QueuedPackets, AFloodKeepsTheLastOfEachSubject) {
  add("gain", "192.0.2.1");
  for (int step = 1; step <= 30'000; ++step) add("x" + std::to_string(step), "192.0.2.1");
  const auto taken = take_all();
  EXPECT_EQ(taken, (std::vector<std::string>{"gain", "x30000"}));
  EXPECT_EQ(dropped, 29'999U);

  // Once it has calmed down, it loses nothing again.
  add("x1", "192.0.2.1");
  now += 1s;
  EXPECT_EQ(take_all().size(), 1U);
  add("x2", "192.0.2.1");
  add("x3", "192.0.2.1");
  now += 1s;
  EXPECT_EQ(take_all().size(), 2U);
}

TEST_F(QueuedPackets, AFloodOfLargePacketsFromManyPortsLosesOnlyItsOwn) {
  add("mine", "192.0.2.2");
  for (int port = 1; port <= 1000; ++port) add(std::string(60'000, 'x'), "192.0.2.1", port);
  add("late", "192.0.2.3");
  const auto taken = take_all();
  EXPECT_LE(taken.size(), 2 + (4U << 20) / 60'000);
  EXPECT_EQ(taken.front(), "mine");
  EXPECT_LE(std::ranges::find(taken, "late") - taken.begin(), 10);
}

TEST_F(QueuedPackets, OneSenderHasAQuarterOfTheTime) {
  queue = PacketQueue(PacketQueue::Subject());
  int handled = 0;
  for (const auto end = now + 10s; now < end; now += 1ms) {
    add("x", "192.0.2.1");
    if (!queue.take(now)) continue;
    queue.charge(now, now + 1ms);
    ++handled;
  }
  EXPECT_NEAR(handled, 2500, 30);
}

}  // namespace
}  // namespace rotunda
