#include "net/tcp_connection.h"

#include <netinet/tcp.h>

#include <boost/asio/post.hpp>

namespace rotunda {

TcpConnection::TcpConnection(boost::asio::ip::tcp::socket socket, Peer peer,
                             const TcpLimits& limits)
    : socket_(std::move(socket)),
      pause_(socket_.get_executor()),
      peer_(std::move(peer)),
      most_backlog_(limits.backlog_bytes) {
  const auto set = [this](int level, int option, long long number) {
    const int value = static_cast<int>(number);
    setsockopt(socket_.native_handle(), level, option, &value, sizeof value);
  };
  set(IPPROTO_TCP, TCP_NODELAY, 1);
  // Left alone, the kernel would hold minutes of stale values each way.
  set(SOL_SOCKET, SO_SNDBUF, 64 << 10);
  set(SOL_SOCKET, SO_RCVBUF, 64 << 10);
  // OSC has no ping, and a client may be silent all evening. Probes find one that has vanished.
  const long long probe_seconds = std::max<long long>(1, limits.patience.count() / 3000);
  set(SOL_SOCKET, SO_KEEPALIVE, 1);
  set(IPPROTO_TCP, TCP_KEEPIDLE, probe_seconds);
  set(IPPROTO_TCP, TCP_KEEPINTVL, probe_seconds);
  set(IPPROTO_TCP, TCP_USER_TIMEOUT, limits.patience.count());
}

void TcpConnection::start(std::unique_ptr<TcpListener> listener) {
  listener_ = std::move(listener);
  read();
}

void TcpConnection::read() {
  if (finishing_ || !is_open()) return;
  socket_.async_read_some(
      boost::asio::buffer(buffer_),
      [this, self = shared_from_this()](const boost::system::error_code& error, std::size_t size) {
        // One that has only stopped sending still gets its replies.
        if (error) return error == boost::asio::error::eof ? finish() : drop();
        if (finishing_ || !is_open()) return;
        last_heard_ = Clock::now();
        try {
          listener_->receive({buffer_.data(), size});
        } catch (...) {
          drop();
          throw;
        }
        share_.spend(last_heard_, Clock::now());
        if (share_.ready_at() <= last_heard_) return read();
        pause_.expires_at(share_.ready_at());
        pause_.async_wait([self](const boost::system::error_code&) { self->read(); });
      });
}

void TcpConnection::send(std::string_view bytes) {
  if (!is_open() || bytes.empty()) return;
  if (backlog() + bytes.size() > most_backlog_) return drop();
  unwritten_ += bytes;
  if (writing_.empty()) write();
}

void TcpConnection::write() {
  if (writing_.empty()) writing_.swap(unwritten_);
  if (writing_.empty()) return finishing_ ? drop() : void();
  socket_.async_write_some(
      boost::asio::buffer(writing_),
      [this, self = shared_from_this()](const boost::system::error_code& error, std::size_t size) {
        if (error) return drop();
        writing_.erase(0, size);
        write();
      });
}

void TcpConnection::finish() {
  finishing_ = true;
  if (writing_.empty()) drop();
}

// The listener goes later, because it may be the caller.
void TcpConnection::drop() {
  if (!is_open()) return;
  boost::system::error_code error;
  [[maybe_unused]] const auto failure = socket_.close(error);  // it is closed even so
  boost::asio::post(socket_.get_executor(),
                    [self = weak_from_this().lock()] { self->release_listener(); });
}

}  // namespace rotunda
