#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "net/event_loop.h"
#include "net/packet_queue.h"

namespace rotunda {

// Hands packets on as PacketQueue orders them.
class UdpSocket {
 public:
  // Sends a packet back. It never waits: what the network cannot take now is lost.
  using Reply = std::function<void(std::string_view packet)>;
  using Receiver = std::function<void(const QueuedPacket& packet, const Reply&)>;

  // An empty `bind` is every interface, and port 0 is any free one. Throws when it cannot listen.
  UdpSocket(EventLoop& loop, const std::string& bind, int port, Receiver receiver,
            PacketQueue::Subject subject = {});
  ~UdpSocket();

  int port() const;
  // To any address, and as a `Reply` does.
  void send(const Peer& receiver, std::string_view packet);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
