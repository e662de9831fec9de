#include "net/udp_socket.h"

#include <list>
#include <utility>

#include "net/event_loop_parts.h"
#include "net/udp_reader.h"

namespace rotunda {

// When its buffer is full the kernel drops the newest packets, whoever sent them. So the socket is
// emptied into a queue before each turn, and that chooses what to lose. And a sender that floods is
// given a buffer of its own, so that it cannot fill the others' while this thread is busy.
struct UdpSocket::Parts {
  using Udp = boost::asio::ip::udp;
  using Clock = PacketQueue::Clock;

  struct Inlet {
    Udp::socket socket;
    Peer flooder = {};  // to which it is connected, unless it is the shared one
    Clock::time_point last_flooded = {};
    bool awaited = false;
  };

  static constexpr std::size_t most_flooders = 8;
  static constexpr std::chrono::milliseconds longest_turn{2};

  Parts(EventLoop& event_loop, Receiver on_packet, PacketQueue::Subject subject)
      : loop(event_loop),
        shared{Udp::socket(loop.parts().context)},
        pause(loop.parts().context),
        receiver(std::move(on_packet)),
        queue(std::move(subject)) {}

  // The next turn is arranged first, in case the receiver throws.
  void take_turn() {
    const Clock::time_point woken = Clock::now();
    const bool more = read();
    const Clock::time_point began = Clock::now();
    // When time is short, reading a flood must not starve the handling of the others' packets.
    const Clock::time_point ends =
        began + std::clamp<Clock::duration>(4 * (began - woken), TimeShare::turn, longest_turn);
    std::optional<QueuedPacket> packet = queue.take(began);
    if (!packet && !more) return wait();
    loop.post([this] { take_turn(); });
    for (Clock::time_point now = began; packet;) {
      if (packet->dropped > 0) set_apart(packet->sender, now);
      receiver(*packet, [this, to = packet->sender](std::string_view reply) { send(to, reply); });
      const Clock::time_point before = std::exchange(now, Clock::now());
      queue.charge(before, now);
      packet = now < ends ? queue.take(now) : std::nullopt;
    }
  }

  // The shared socket is emptied first, as it may hold a flooder's earlier packets.
  bool read() {
    if (reader.read(shared.socket, 512, queue)) return true;
    bool more = false;
    for (Inlet& inlet : flooders) more = reader.read(inlet.socket, 128, queue) || more;
    return more;
  }

  // During a flood, looking now and then costs far less than being woken for every packet.
  void wait() {
    if (queue.empty()) {
      asleep = true;
      await(shared);
      for (Inlet& inlet : flooders) await(inlet);
      return;
    }
    pause.expires_after(std::chrono::microseconds(200));
    pause.async_wait([this](const boost::system::error_code& error) {
      if (!error) take_turn();
    });
  }

  void await(Inlet& inlet) {
    if (std::exchange(inlet.awaited, true)) return;
    inlet.socket.async_wait(Udp::socket::wait_read,
                            [this, &inlet](const boost::system::error_code& error) {
                              if (error == boost::asio::error::operation_aborted) return;
                              inlet.awaited = false;
                              if (std::exchange(asleep, false)) take_turn();
                            });
  }

  // The kernel prefers a connected socket. If anything fails, the sender stays where it was.
  void set_apart(const Peer& sender, Clock::time_point now) {
    Inlet* calmest = nullptr;
    for (Inlet& inlet : flooders) {
      if (inlet.flooder.ip == sender.ip && inlet.flooder.port == sender.port) {
        inlet.last_flooded = now;
        return;
      }
      if (!calmest || inlet.last_flooded < calmest->last_flooded) calmest = &inlet;
    }
    boost::system::error_code error;
    const Udp::endpoint remote = endpoint_of(sender, error);
    if (error) return;
    if (!calmest || flooders.size() < most_flooders) {
      Udp::socket socket(loop.parts().context);
      if (!bind_beside(shared.socket, socket) || socket.connect(remote, error)) return;
      flooders.push_back({std::move(socket), sender, now});
    } else if (now - calmest->last_flooded > std::chrono::seconds(10) &&
               !calmest->socket.connect(remote, error)) {
      calmest->flooder = sender;
      calmest->last_flooded = now;
    }
  }

  // The port is open to sharing only for the moment that this takes.
  static bool bind_beside(Udp::socket& bound, Udp::socket& socket) {
    boost::system::error_code error;
    const Udp::endpoint own = bound.local_endpoint(error);
    if (error || socket.open(own.protocol(), error)) return false;
    if (own.address().is_v6() && socket.set_option(boost::asio::ip::v6_only(false), error))
      return false;
    UdpReader::prepare(socket);
    const auto share = [&](int on) {
      for (Udp::socket* each : {&bound, &socket}) {
        setsockopt(each->native_handle(), SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
      }
    };
    share(1);
    const bool done = !socket.bind(own, error);
    share(0);
    return done;
  }

  static Udp::endpoint endpoint_of(const Peer& peer, boost::system::error_code& error) {
    return {boost::asio::ip::make_address(peer.ip, error), static_cast<unsigned short>(peer.port)};
  }

  void send(const Peer& peer, std::string_view packet) {
    boost::system::error_code lost;
    const Udp::endpoint to = endpoint_of(peer, lost);
    if (lost) return;
    shared.socket.send_to(boost::asio::buffer(packet.data(), packet.size()), to, 0, lost);
  }

  EventLoop& loop;
  Inlet shared;
  std::list<Inlet> flooders;
  boost::asio::steady_timer pause;
  bool asleep = false;
  Receiver receiver;
  PacketQueue queue;
  UdpReader reader;
};

UdpSocket::UdpSocket(EventLoop& loop, const std::string& bind, int port, Receiver receiver,
                     PacketQueue::Subject subject)
    : parts_(std::make_unique<Parts>(loop, std::move(receiver), std::move(subject))) {
  Parts::Udp::socket& socket = parts_->shared.socket;
  open_and_bind(socket, bind, port, PortReuse::off, "OSC");
  socket.non_blocking(true);
  socket.set_option(boost::asio::socket_base::send_buffer_size(4 << 20));
  UdpReader::prepare(socket);
  parts_->wait();
}

UdpSocket::~UdpSocket() = default;

void UdpSocket::send(const Peer& receiver, std::string_view packet) {
  parts_->send(receiver, packet);
}

int UdpSocket::port() const { return parts_->shared.socket.local_endpoint().port(); }

}  // namespace rotunda
