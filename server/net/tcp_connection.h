#pragma once

#include <array>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>

#include "net/tcp_server.h"
#include "net/time_share.h"

// For this folder only.

namespace rotunda {

class TcpConnection final : public TcpChannel, public std::enable_shared_from_this<TcpConnection> {
 public:
  using Clock = TimeShare::Clock;

  TcpConnection(boost::asio::ip::tcp::socket socket, Peer peer, const TcpLimits& limits);

  void start(std::unique_ptr<TcpListener> listener);
  void drop();
  void release_listener() { listener_.reset(); }

  void send(std::string_view bytes) override;
  std::size_t backlog() const override { return writing_.size() + unwritten_.size(); }
  void finish() override;

  const Peer& peer() const { return peer_; }
  bool is_open() const { return socket_.is_open(); }
  bool is_finishing() const { return finishing_; }
  Clock::time_point last_heard() const { return last_heard_; }

 private:
  void read();
  void write();

  boost::asio::ip::tcp::socket socket_;
  boost::asio::steady_timer pause_;
  Peer peer_;
  std::size_t most_backlog_;
  std::unique_ptr<TcpListener> listener_;
  TimeShare share_;
  Clock::time_point last_heard_ = Clock::now();
  std::array<char, 256> buffer_{};  // a few messages, so that a turn is short
  std::string writing_;
  std::string unwritten_;
  bool finishing_ = false;
};

}  // namespace rotunda
