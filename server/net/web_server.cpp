#include "net/web_server.h"

#include <websocketpp/server.hpp>

#include "net/binding.h"
#include "net/event_loop_parts.h"
#include "net/web_connection.h"

namespace rotunda {

// Accepts for itself, because websocketpp's own loop cannot count or limit connections.
struct WebServer::Parts {
  using Tcp = boost::asio::ip::tcp;

  Parts(EventLoop& loop, WebHandlers web_handlers, WebLimits web_limits)
      : acceptor(loop.parts().context), handlers(std::move(web_handlers)), limits(web_limits) {}

  void accept() {
    const WebConnection::Wire::ptr wire = endpoint.get_connection();
    accepting = true;
    acceptor.async_accept(wire->get_raw_socket(), remote,
                          [this, wire](const boost::system::error_code& error) {
                            if (error == boost::asio::error::operation_aborted) return;
                            accepting = false;
                            if (error) return;  // out of descriptors: `check` tries again
                            const Tcp::endpoint from = remote;
                            accept();
                            admit(wire, from);
                          });
  }

  void admit(const WebConnection::Wire::ptr& wire, const Tcp::endpoint& from) {
    Peer peer = peers.find(from.address(), from.port());
    // Unlike a packet's, a connection's address is proven, so the machine's IPv6 ones count too.
    boost::system::error_code gone;
    const Tcp::endpoint own = wire->get_raw_socket().local_endpoint(gone);
    if (gone) return;
    peer.local = peer.local || own.address() == from.address();
    const auto live = live_connections();
    std::size_t from_outside = 0;
    std::size_t from_peer = 0;
    for (const auto& connection : live) {
      from_outside += connection->peer().local ? 0 : 1;
      from_peer += connection->peer().ip == peer.ip ? 1 : 0;
    }
    if (from_peer >= limits.connections_per_address) return;
    if (!peer.local && from_outside >= limits.connections) return;
    connections.push_back(WebConnection::start(wire, std::move(peer), handlers, limits));
  }

  void check() {
    for (const auto& connection : live_connections()) connection->check_alive();
    if (!accepting) accept();
  }

  std::vector<std::shared_ptr<WebConnection>> live_connections() {
    std::vector<std::shared_ptr<WebConnection>> live;
    for (const auto& connection : connections) {
      if (auto held = connection.lock()) live.push_back(std::move(held));
    }
    connections.assign(live.begin(), live.end());
    return live;
  }

  websocketpp::server<WebsocketppConfig> endpoint;
  Tcp::acceptor acceptor;
  Tcp::endpoint remote;
  WebHandlers handlers;
  WebLimits limits;
  PeerFinder peers;
  std::vector<std::weak_ptr<WebConnection>> connections;
  bool accepting = false;
};

WebServer::WebServer(EventLoop& loop, const std::string& bind, int port, WebHandlers handlers,
                     WebLimits limits)
    : parts_(std::make_unique<Parts>(loop, std::move(handlers), limits)) {
  parts_->endpoint.init_asio(&loop.parts().context);
  parts_->endpoint.set_user_agent("Rotunda");
  parts_->endpoint.set_max_message_size(limits.message_bytes);
  parts_->endpoint.set_max_http_body_size(limits.message_bytes);
  // Without reuse, a restart would have to wait for the last run's connections to time out.
  open_and_bind(parts_->acceptor, bind, port, PortReuse::on, "HTTP");
  parts_->acceptor.listen();
  parts_->accept();
  loop.every(limits.patience / 6, [parts = parts_.get()] { parts->check(); });
}

WebServer::~WebServer() {
  for (const auto& connection : parts_->live_connections()) {
    connection->drop();
    connection->release_listener();
  }
}

int WebServer::port() const { return parts_->acceptor.local_endpoint().port(); }

}  // namespace rotunda
