#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace rotunda {

// A WebSocket client that blocks, for command-line programs. It answers pings only while it waits
// in `receive`. Every call throws a std::runtime_error when the connection fails or has ended.
class WebClient {
 public:
  explicit WebClient(const std::string& url);  // ws://HOST:PORT/PATH
  ~WebClient();

  void send_text(std::string_view utf8);
  // The next text message, or nothing if none comes in time.
  std::optional<std::string> receive(std::chrono::milliseconds patience);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
