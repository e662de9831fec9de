#pragma once

#include <cstddef>
#include <string_view>

namespace rotunda {

// The server's end of one open WebSocket. No call waits, or calls back before it returns.
class WebSocket {
 public:
  virtual ~WebSocket() = default;

  virtual void send_text(std::string_view utf8) = 0;
  virtual void send_binary(std::string_view bytes) = 0;
  virtual std::size_t backlog() const = 0;  // bytes that wait for the client to read
  virtual void close(std::string_view reason) = 0;
};

// What serves one WebSocket. It is destroyed when the connection ends, before its WebSocket is.
class WebSocketListener {
 public:
  virtual ~WebSocketListener() = default;

  virtual void receive(std::string_view message) = 0;
  virtual void receive_binary(std::string_view bytes) { receive(bytes); }
};

}  // namespace rotunda
