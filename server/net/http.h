#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "net/machine.h"

namespace rotunda {

// A header that was not sent is empty.
struct HttpRequest {
  Peer peer = {};
  std::string method = {};
  std::string target = {};  // as sent: escaped, and with its query
  std::string host = {};
  std::string origin = {};
  std::string authorization = {};
  std::string accept_encoding = {};
  std::string if_none_match = {};
  std::string body = {};
  std::string accept = {};
};

// A long body, which is made a piece at a time as the client reads it.
struct HttpStream {
  std::size_t bytes = 0;                         // in all
  std::function<std::string()> next_piece = {};  // empty after the last
};

struct HttpResponse {
  int status = 200;
  std::vector<std::pair<std::string, std::string>> headers = {};
  std::string body = {};
  HttpStream stream = {};  // in place of the body, with status 200
};

// To be called once, at once or later, on the loop's thread.
using HttpResponder = std::function<void(const HttpResponse&)>;

}  // namespace rotunda
