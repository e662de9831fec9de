#pragma once

#include <deque>
#include <memory>
#include <string>

#include "protocol/value.h"

namespace rotunda {

class WebClient;

// Controls a server over its WebSocket. Each call waits for its reply. It throws a Refusal when the
// server refuses, and another std::runtime_error when the connection fails. The server drops a
// client that makes no call for 30 seconds.
class Client {
 public:
  // `server` is HOST or HOST:PORT. The token may be empty on a machine that the server trusts.
  explicit Client(const std::string& server, const std::string& token = {});
  ~Client();

  Value get(const std::string& address);
  void set(const std::string& address, const Value& value = {});
  void remove(const std::string& address);
  // Returns the value now; `next_changes` gives what follows.
  Value subscribe(const std::string& address);
  // Waits for as long as the server lives, and returns an object of addresses and values.
  Value next_changes();

  // Any method in docs/protocol.md.
  Value call(const std::string& method, const Value& params = {});

 private:
  Value receive();

  std::unique_ptr<WebClient> socket_;
  std::deque<Value> changes_;
  int last_id_ = 0;
};

}  // namespace rotunda
