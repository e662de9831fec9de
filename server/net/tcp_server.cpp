#include "net/tcp_server.h"

#include <vector>

#include "net/binding.h"
#include "net/event_loop_parts.h"
#include "net/tcp_connection.h"

namespace rotunda {

struct TcpServer::Parts {
  using Tcp = boost::asio::ip::tcp;
  using Connections = std::vector<std::shared_ptr<TcpConnection>>;

  Parts(EventLoop& loop, TcpHandlers tcp_handlers, TcpLimits tcp_limits)
      : acceptor(loop.parts().context),
        checker(loop.parts().context),
        handlers(std::move(tcp_handlers)),
        limits(tcp_limits) {}

  void accept() {
    accepting = true;
    acceptor.async_accept([this](const boost::system::error_code& error, Tcp::socket socket) {
      if (error == boost::asio::error::operation_aborted) return;
      accepting = false;
      if (error) return;  // out of descriptors: `check` tries again
      accept();
      take(std::move(socket));
    });
  }

  void take(Tcp::socket socket) {
    boost::system::error_code gone;
    const Tcp::endpoint from = socket.remote_endpoint(gone);
    if (gone) return;
    const Peer peer = peers.find(from.address(), from.port());
    if (!make_room(peer)) return;
    const auto connection = std::make_shared<TcpConnection>(std::move(socket), peer, limits);
    connections.push_back(connection);
    connection->start(handlers.open(connection, peer));
  }

  bool make_room(const Peer& peer) {
    Connections its_own;
    Connections strangers;
    std::size_t admitted = 0;
    for (const auto& connection : living()) {
      if (!connection->is_open()) continue;
      if (connection->peer().ip == peer.ip) its_own.push_back(connection);
      if (!handlers.is_admitted(connection->peer())) {
        strangers.push_back(connection);
      } else if (!connection->peer().local) {
        ++admitted;
      }
    }
    if (its_own.size() >= limits.for_an_address) {
      drop_quietest(its_own);
    } else if (handlers.is_admitted(peer)) {
      return peer.local || admitted < limits.admitted;
    } else if (strangers.size() >= limits.strangers) {
      drop_quietest(strangers);
    }
    return true;
  }

  static void drop_quietest(const Connections& among) {
    const auto quieter = [](const auto& one, const auto& other) {
      return one->last_heard() < other->last_heard();
    };
    if (!among.empty()) (*std::min_element(among.begin(), among.end(), quieter))->drop();
  }

  void check() {
    checker.expires_after(limits.patience / 6);
    checker.async_wait([this](const boost::system::error_code& error) {
      if (!error) check();
    });
    const auto now = TcpConnection::Clock::now();
    for (const auto& connection : living()) {
      if (now - connection->last_heard() < limits.patience) continue;
      if (connection->is_finishing() || !handlers.is_admitted(connection->peer())) {
        connection->drop();
      }
    }
    if (!accepting) accept();
  }

  Connections living() {
    Connections held;
    for (const auto& connection : connections) {
      if (auto alive = connection.lock()) held.push_back(std::move(alive));
    }
    connections.assign(held.begin(), held.end());
    return held;
  }

  Tcp::acceptor acceptor;
  boost::asio::steady_timer checker;
  TcpHandlers handlers;
  TcpLimits limits;
  PeerFinder peers;
  std::vector<std::weak_ptr<TcpConnection>> connections;
  bool accepting = false;
};

TcpServer::TcpServer(EventLoop& loop, const std::string& bind, int port, const std::string& purpose,
                     TcpHandlers handlers, TcpLimits limits)
    : parts_(std::make_unique<Parts>(loop, std::move(handlers), limits)) {
  open_and_bind(parts_->acceptor, bind, port, PortReuse::on, purpose);
  parts_->acceptor.listen();
  parts_->check();
}

TcpServer::~TcpServer() {
  for (const auto& connection : parts_->living()) {
    connection->drop();
    connection->release_listener();
  }
}

int TcpServer::port() const { return parts_->acceptor.local_endpoint().port(); }

}  // namespace rotunda
