#include "net/udp_socket.h"

#include <sys/socket.h>

#include <array>
#include <boost/asio/ip/udp.hpp>
#include <cstring>
#include <utility>

#include "net/binding.h"
#include "net/event_loop_parts.h"

namespace rotunda {

// When its buffer is full the kernel drops the newest packets, whoever sent them. So the socket is
// emptied into a queue before each turn, and that chooses what to lose.
struct UdpSocket::Parts {
  using Udp = boost::asio::ip::udp;
  using Clock = PacketQueue::Clock;

  static constexpr int batch_size = 32;
  static constexpr int most_batches_in_a_turn = 16;

  struct Slot {
    std::array<char, 65536> bytes;
    iovec span;
    Udp::endpoint sender;
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(timespec))> stamp;
  };

  Parts(EventLoop& event_loop, Receiver on_packet, PacketQueue::Subject subject)
      : loop(event_loop),
        socket(loop.parts().context),
        pause(loop.parts().context),
        receiver(std::move(on_packet)),
        queue(std::move(subject)) {}

  // The next turn is arranged first, in case the receiver throws.
  void take_turn() {
    bool more = true;
    for (int batch = 0; batch < most_batches_in_a_turn && more; ++batch) more = read_batch();
    const Clock::time_point began = Clock::now();
    std::optional<QueuedPacket> packet = queue.take(began);
    if (!packet && !more) return wait();
    loop.post([this] { take_turn(); });
    for (Clock::time_point now = began; packet;) {
      receiver(*packet, [this, to = packet->sender](std::string_view reply) { send(to, reply); });
      const Clock::time_point before = std::exchange(now, Clock::now());
      queue.charge(before, now);
      packet = now < began + TimeShare::turn ? queue.take(now) : std::nullopt;
    }
  }

  // During a flood, looking now and then costs far less than being woken for every packet.
  void wait() {
    const auto resume = [this](const boost::system::error_code& error) {
      if (error != boost::asio::error::operation_aborted) take_turn();
    };
    if (queue.empty()) return socket.async_wait(Udp::socket::wait_read, resume);
    pause.expires_after(std::chrono::microseconds(200));
    pause.async_wait(resume);
  }

  // Asio has neither batches nor the kernel's time stamps. True if there may be more to read.
  bool read_batch() {
    std::array<mmsghdr, batch_size> headers{};
    for (int index = 0; index < batch_size; ++index) {
      Slot& slot = slots[index];
      slot.span = {slot.bytes.data(), slot.bytes.size()};
      msghdr& header = headers[index].msg_hdr;
      header.msg_name = slot.sender.data();
      header.msg_namelen = slot.sender.capacity();
      header.msg_iov = &slot.span;
      header.msg_iovlen = 1;
      header.msg_control = slot.stamp.data();
      header.msg_controllen = slot.stamp.size();
    }
    const int count =
        recvmmsg(socket.native_handle(), headers.data(), batch_size, MSG_DONTWAIT, nullptr);
    const Clock::time_point now = Clock::now();
    for (int index = 0; index < count; ++index) {
      const Slot& slot = slots[index];
      if (slot.sender != last_sender || index == 0) {
        last_sender = slot.sender;
        last_peer = peers.find(slot.sender.address(), slot.sender.port());
      }
      queue.add({std::string(slot.bytes.data(), headers[index].msg_len), last_peer,
                 arrival(headers[index].msg_hdr)},
                now);
    }
    return count == batch_size;
  }

  static std::chrono::system_clock::time_point arrival(const msghdr& header) {
    const cmsghdr* stamp = CMSG_FIRSTHDR(&header);
    if (!stamp || stamp->cmsg_type != SCM_TIMESTAMPNS) return std::chrono::system_clock::now();
    timespec time{};
    std::memcpy(&time, CMSG_DATA(stamp), sizeof time);
    return std::chrono::system_clock::time_point(std::chrono::seconds(time.tv_sec) +
                                                 std::chrono::nanoseconds(time.tv_nsec));
  }

  void send(const Peer& peer, std::string_view packet) {
    boost::system::error_code lost;
    const Udp::endpoint to(boost::asio::ip::make_address(peer.ip, lost),
                           static_cast<unsigned short>(peer.port));
    if (!lost) socket.send_to(boost::asio::buffer(packet.data(), packet.size()), to, 0, lost);
  }

  EventLoop& loop;
  Udp::socket socket;
  boost::asio::steady_timer pause;
  Receiver receiver;
  PacketQueue queue;
  PeerFinder peers;
  Udp::endpoint last_sender;
  Peer last_peer;
  std::array<Slot, batch_size> slots;  // not cleared, so only the pages that are used take memory
};

UdpSocket::UdpSocket(EventLoop& loop, const std::string& bind, int port, Receiver receiver,
                     PacketQueue::Subject subject)
    : parts_(std::make_unique<Parts>(loop, std::move(receiver), std::move(subject))) {
  open_and_bind(parts_->socket, bind, port, PortReuse::off, "OSC");
  parts_->socket.non_blocking(true);
  // The kernel grants as much of these as its limits allow.
  parts_->socket.set_option(boost::asio::socket_base::receive_buffer_size(4 << 20));
  parts_->socket.set_option(boost::asio::socket_base::send_buffer_size(4 << 20));
  const int on = 1;
  setsockopt(parts_->socket.native_handle(), SOL_SOCKET, SO_TIMESTAMPNS, &on, sizeof on);
  parts_->wait();
}

UdpSocket::~UdpSocket() = default;

void UdpSocket::send(const Peer& receiver, std::string_view packet) {
  parts_->send(receiver, packet);
}

int UdpSocket::port() const { return parts_->socket.local_endpoint().port(); }

}  // namespace rotunda
