#include <arpa/inet.h>
#include <gtest/gtest.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <list>
#include <set>

#include "net/tcp_server.h"
#include "net/udp_socket.h"
#include "net/web_server.h"
#include "tests/net/driven_loop.h"

namespace rotunda {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view handshake =
    "GET / HTTP/1.1\r\nHost: localhost\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
    "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n";

// A client on loopback that does only what the test tells it to.
class PlainSocket {
 public:
  // It comes from 127.0.0.`host`.
  PlainSocket(int type, int port, int host = 1) : descriptor_(socket(AF_INET, type, 0)) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK - 1 + host);
    EXPECT_EQ(bind(descriptor_, reinterpret_cast<sockaddr*>(&address), sizeof address), 0);
    address.sin_port = htons(port);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    EXPECT_EQ(connect(descriptor_, reinterpret_cast<sockaddr*>(&address), sizeof address), 0);
  }
  PlainSocket(const PlainSocket&) = delete;
  ~PlainSocket() { close(descriptor_); }

  void write(std::string_view bytes) const {
    EXPECT_EQ(send(descriptor_, bytes.data(), bytes.size(), MSG_NOSIGNAL), std::ssize(bytes));
  }

  // Reads what has come, and says whether the server has hung up.
  bool ended() {
    std::array<char, 4096> bytes{};
    ssize_t count = 0;
    while ((count = recv(descriptor_, bytes.data(), bytes.size(), MSG_DONTWAIT)) > 0) {
      received.append(bytes.data(), count);
    }
    return count == 0 || errno != EAGAIN;
  }

  std::string received;

 private:
  int descriptor_;
};

struct Web : testing::Test {
  struct Listener : WebSocketListener {
    explicit Listener(WebSocket& own) : socket(own) {}
    void receive(std::string_view /*message*/) override {}
    WebSocket& socket;
  };

  WebHandlers handlers() {
    return {[this](const HttpRequest&, const HttpResponder& respond) { held.push_back(respond); },
            [](const HttpRequest&) { return std::nullopt; },
            [this](WebSocket& socket, const Peer&) {
              auto made = std::make_shared<Listener>(socket);
              listener = made;
              return made;
            }};
  }

  DrivenLoop loop;
  std::vector<HttpResponder> held;
  std::weak_ptr<Listener> listener;
};

TEST_F(Web, BoundsTheConnectionsOfOneAddress) {
  const WebServer server(loop, "127.0.0.1", 0, handlers(), {.connections_per_address = 2});
  PlainSocket first(SOCK_STREAM, server.port());
  PlainSocket second(SOCK_STREAM, server.port());
  PlainSocket third(SOCK_STREAM, server.port());
  ASSERT_TRUE(loop.run_until([&] { return third.ended(); }));
  EXPECT_FALSE(first.ended() || second.ended());

  first.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");
  ASSERT_TRUE(loop.run_until([&] { return !held.empty(); }));
  held.back()({.body = "late"});
  held.clear();
  ASSERT_TRUE(loop.run_until([&] { return first.ended(); }));
  EXPECT_TRUE(first.received.starts_with("HTTP/1.1 200") && first.received.ends_with("late"));
  const PlainSocket fourth(SOCK_STREAM, server.port());
  fourth.write(handshake);
  EXPECT_TRUE(loop.run_until([&] { return !listener.expired(); }));
}

TEST_F(Web, PingsAndThenDropsAClientThatNeverAnswers) {
  const WebServer server(loop, "127.0.0.1", 0, handlers(), {.patience = 1200ms});
  PlainSocket client(SOCK_STREAM, server.port());
  client.write(handshake);
  ASSERT_TRUE(loop.run_until([&] { return client.ended() && listener.expired(); }));
  EXPECT_TRUE(client.received.starts_with("HTTP/1.1 101"));
  EXPECT_TRUE(client.received.ends_with(std::string("\x89\0", 2)));
}

TEST_F(Web, DropsAClientThatDoesNotRead) {
  constexpr std::size_t limit = 1 << 20;
  const WebServer server(loop, "127.0.0.1", 0, handlers(),
                         {.backlog_bytes = limit, .patience = 1h});
  const PlainSocket client(SOCK_STREAM, server.port());
  client.write(handshake);
  ASSERT_TRUE(loop.run_until([&] { return !listener.expired(); }));
  const std::string frame(50'000, 'x');
  std::size_t most_backlog = 0;
  ASSERT_TRUE(loop.run_until([&] {
    if (const auto open = listener.lock()) {
      open->socket.send_binary(frame);
      most_backlog = std::max(most_backlog, open->socket.backlog());
    }
    return listener.expired();
  }));
  EXPECT_GT(most_backlog, limit);
  EXPECT_LE(most_backlog, limit + frame.size());
}

TEST_F(Web, SaysWhyItCannotListen) {
  const WebServer server(loop, "127.0.0.1", 0, handlers());
  try {
    const WebServer second(loop, "127.0.0.1", server.port(), handlers());
    FAIL();
  } catch (const std::runtime_error& error) {
    EXPECT_EQ(error.what(), "cannot listen for HTTP on 127.0.0.1:" + std::to_string(server.port()) +
                                ": Address already in use");
  }
}

// Echoes. Only 127.0.0.1 is admitted.
struct Tcp : testing::Test {
  struct Echo : TcpListener {
    Echo(std::weak_ptr<TcpChannel> way_back, int& count)
        : channel(std::move(way_back)), open(++count) {}
    Echo(const Echo&) = delete;
    ~Echo() override { --open; }
    void receive(std::string_view bytes) override { channel.lock()->send(bytes); }
    std::weak_ptr<TcpChannel> channel;
    int& open;
  };

  void listen(TcpLimits limits) {
    const TcpHandlers handlers{[](const Peer& peer) { return peer.ip == "127.0.0.1"; },
                               [this](const std::weak_ptr<TcpChannel>& channel, const Peer&) {
                                 newest = channel;
                                 return std::make_unique<Echo>(channel, open);
                               }};
    server = std::make_unique<TcpServer>(loop, "127.0.0.1", 0, "a test", handlers, limits);
  }
  bool is_served(PlainSocket& client) {
    client.received.clear();
    client.write("hello");
    return loop.run_until([&] { return client.ended() || client.received == "hello"; }) &&
           client.received == "hello";
  }

  DrivenLoop loop;
  int open = 0;
  std::weak_ptr<TcpChannel> newest;
  std::unique_ptr<TcpServer> server;
};

TEST_F(Tcp, StrangersDisplaceOnlyEachOther) {
  listen({.strangers = 3, .for_an_address = 2});
  PlainSocket early(SOCK_STREAM, server->port());
  std::list<PlainSocket> strangers;
  for (int host = 2; host < 12; ++host) strangers.emplace_back(SOCK_STREAM, server->port(), host);
  PlainSocket late(SOCK_STREAM, server->port());
  EXPECT_TRUE(is_served(late));
  EXPECT_TRUE(is_served(early));
  EXPECT_TRUE(loop.run_until([&] { return open == 5 && strangers.front().ended(); }));

  PlainSocket third(SOCK_STREAM, server->port());
  EXPECT_TRUE(loop.run_until([&] { return late.ended(); }));  // it had been silent longest
  EXPECT_TRUE(is_served(third));
  EXPECT_TRUE(is_served(early));
}

TEST_F(Tcp, OnlyAStrangerIsDroppedForSilence) {
  listen({.patience = 300ms});
  PlainSocket admitted(SOCK_STREAM, server->port());
  PlainSocket stranger(SOCK_STREAM, server->port(), 2);
  EXPECT_TRUE(loop.run_until([&] { return stranger.ended(); }));
  EXPECT_TRUE(is_served(admitted));
}

TEST_F(Tcp, AClientThatNeverReadsIsDropped) {
  listen({.backlog_bytes = 100'000});
  PlainSocket client(SOCK_STREAM, server->port());
  ASSERT_TRUE(is_served(client));
  EXPECT_TRUE(loop.run_until([&] {
    if (const auto channel = newest.lock()) {
      channel->send(std::string(30'000, 'x'));
      EXPECT_LE(channel->backlog(), 100'000U);
    }
    return open == 0;
  }));
}

TEST(Udp, AFloodCannotFillTheKernelsBufferForOthers) {
  DrivenLoop loop;
  std::set<std::string> handled;
  const UdpSocket socket(
      loop, "127.0.0.1", 0,
      [&](const QueuedPacket& packet, const auto& /*reply*/) { handled.insert(packet.bytes); },
      [](std::string_view /*packet*/) { return "all alike"; });
  const PlainSocket flooder(SOCK_DGRAM, socket.port(), 2);
  const PlainSocket other(SOCK_DGRAM, socket.port(), 3);
  for (int count = 0; count < 300; ++count) flooder.write("flood");
  ASSERT_TRUE(loop.run_until([&] { return handled.contains("flood"); }));
  // More than any buffer holds, while the loop stands still.
  for (int count = 0; count < 30'000; ++count) flooder.write("more");
  other.write("other");
  EXPECT_TRUE(
      loop.run_until([&] { return handled.contains("other") && handled.contains("more"); }));
  EXPECT_THROW(UdpSocket(loop, "127.0.0.1", socket.port(), {}), std::runtime_error);
}

TEST(Udp, AFloodLosesItsOldestPacketsAndNeverItsLast) {
  constexpr int total = 30'000;
  DrivenLoop loop;
  std::list<PlainSocket> client;
  std::vector<int> handled;
  int sent = 0;
  // A hundred packets arrive for each that is handled.
  const auto send_more = [&] {
    for (int count = 0; count < 100 && sent < total; ++count) {
      client.front().write(std::to_string(++sent));
    }
  };
  const UdpSocket socket(loop, "127.0.0.1", 0, [&](const QueuedPacket& packet, const auto& reply) {
    handled.push_back(std::stoi(packet.bytes));
    send_more();
    if (handled.back() == total && packet.sender.local) reply(packet.sender.ip);
  });
  client.emplace_back(SOCK_DGRAM, socket.port());
  send_more();
  ASSERT_TRUE(
      loop.run_until([&] { return client.front().ended() || !client.front().received.empty(); }));
  EXPECT_EQ(client.front().received, "127.0.0.1");
  EXPECT_TRUE(std::ranges::is_sorted(handled));
  EXPECT_LT(handled.size(), 17'000U);
}

}  // namespace
}  // namespace rotunda
