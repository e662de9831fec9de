#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "net/event_loop.h"
#include "net/machine.h"

namespace rotunda {

// One connection. Once it has ended, these do nothing.
class TcpChannel {
 public:
  virtual ~TcpChannel() = default;

  virtual void send(std::string_view bytes) = 0;  // never waits
  virtual std::size_t backlog() const = 0;        // bytes that the kernel has yet to take
  virtual void finish() = 0;                      // reads no more, and ends once all is sent
};

// It is destroyed when its connection ends, and never during a call to it or to `send`.
class TcpListener {
 public:
  virtual ~TcpListener() = default;
  virtual void receive(std::string_view bytes) = 0;
};

struct TcpHandlers {
  // Asked afresh whenever it matters, as a stranger may be admitted while it is connected.
  std::function<bool(const Peer&)> is_admitted;
  std::function<std::unique_ptr<TcpListener>(const std::weak_ptr<TcpChannel>&, const Peer&)> open;
};

// At a limit, the new connection takes the place of the one that has been silent longest: among
// those of its own address, or among the strangers. Only at `admitted` is it turned away.
struct TcpLimits {
  std::size_t admitted = 256;  // from other machines
  std::size_t strangers = 16;
  std::size_t for_an_address = 16;
  std::size_t backlog_bytes = std::size_t{2} << 20;  // a client further behind is dropped
  // How long a stranger may be silent, and anyone's machine may leave the kernel unanswered.
  std::chrono::milliseconds patience = std::chrono::seconds(30);
};

// Streams of bytes. A client that sends faster than its share of the loop allows is read slowly.
class TcpServer {
 public:
  // An empty `bind` is every interface, and port 0 is any free one. Throws when it cannot listen.
  TcpServer(EventLoop& loop, const std::string& bind, int port, const std::string& purpose,
            TcpHandlers handlers, TcpLimits limits = {});
  ~TcpServer();

  int port() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
