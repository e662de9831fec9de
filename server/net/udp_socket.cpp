#include "net/udp_socket.h"

#include <array>
#include <boost/asio/ip/udp.hpp>
#include <deque>

#include "net/binding.h"
#include "net/event_loop_parts.h"

namespace rotunda {

// When its buffer is full the kernel drops the newest packets, which hold the values that matter.
// So the socket is emptied into a queue before each packet is handled, and that drops the oldest.
struct UdpSocket::Parts {
  using Udp = boost::asio::ip::udp;

  struct Packet {
    std::string bytes;
    Udp::endpoint sender;
  };

  static constexpr std::size_t most_queued_packets = 16384;
  static constexpr std::size_t most_queued_bytes = std::size_t{4} << 20;
  static constexpr int most_reads_in_a_turn = 512;

  Parts(EventLoop& event_loop, Receiver on_packet)
      : loop(event_loop), socket(loop.parts().context), receiver(std::move(on_packet)) {}

  void await_packet() {
    socket.async_receive_from(boost::asio::buffer(buffer), sender,
                              [this](const boost::system::error_code& error, std::size_t length) {
                                if (error == boost::asio::error::operation_aborted) return;
                                if (!error) enqueue(length);
                                take_turn();
                              });
  }

  // One packet a turn, so that timers and other sockets are served during a flood.
  void take_turn() {
    boost::system::error_code error;
    for (int reads = 0; reads < most_reads_in_a_turn && !error; ++reads) {
      const std::size_t length = socket.receive_from(boost::asio::buffer(buffer), sender, 0, error);
      if (!error) enqueue(length);
    }
    if (queue.empty()) return await_packet();
    const Packet packet = dequeue();
    loop.post([this] { take_turn(); });
    const Peer peer = peers.find(packet.sender.address(), packet.sender.port());
    receiver(packet.bytes, peer, [this, to = packet.sender](std::string_view reply) {
      boost::system::error_code lost;
      socket.send_to(boost::asio::buffer(reply.data(), reply.size()), to, 0, lost);
    });
  }

  void enqueue(std::size_t length) {
    queue.push_back({std::string(buffer.data(), length), sender});
    queued_bytes += length;
    while (queue.size() > most_queued_packets || queued_bytes > most_queued_bytes) dequeue();
  }

  Packet dequeue() {
    Packet packet = std::move(queue.front());
    queue.pop_front();
    queued_bytes -= packet.bytes.size();
    return packet;
  }

  EventLoop& loop;
  Udp::socket socket;
  Receiver receiver;
  PeerFinder peers;
  std::array<char, 65536> buffer{};
  Udp::endpoint sender;
  std::deque<Packet> queue;
  std::size_t queued_bytes = 0;
};

UdpSocket::UdpSocket(EventLoop& loop, const std::string& bind, int port, Receiver receiver)
    : parts_(std::make_unique<Parts>(loop, std::move(receiver))) {
  open_and_bind(parts_->socket, bind, port, PortReuse::off, "OSC");
  parts_->socket.non_blocking(true);
  // The kernel grants as much of these as its limits allow.
  parts_->socket.set_option(boost::asio::socket_base::receive_buffer_size(4 << 20));
  parts_->socket.set_option(boost::asio::socket_base::send_buffer_size(4 << 20));
  parts_->await_packet();
}

UdpSocket::~UdpSocket() = default;

void UdpSocket::send(const Peer& receiver, std::string_view packet) {
  boost::system::error_code lost;
  const Parts::Udp::endpoint to(boost::asio::ip::make_address(receiver.ip, lost),
                                static_cast<unsigned short>(receiver.port));
  if (!lost) parts_->socket.send_to(boost::asio::buffer(packet.data(), packet.size()), to, 0, lost);
}

int UdpSocket::port() const { return parts_->socket.local_endpoint().port(); }

}  // namespace rotunda
