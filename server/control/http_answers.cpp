#include "control/http_answers.h"

#include <charconv>

#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {

HttpResponse json_response(int status, const Value& value) {
  return {status,
          {{"Content-Type", "application/json"}, {"Cache-Control", "no-store"}},
          to_json(value) + "\n"};
}

HttpResponse error_response(int status, const RpcError& error) {
  return json_response(status, Value::object({{"error", rpc_error_object(error)}}));
}

HttpResponse refusal_response(const Refusal& refusal) {
  const int status = refusal.kind() == Refusal::Kind::forbidden ? 403
                     : refusal.kind() == Refusal::Kind::unknown ? 404
                                                                : 400;
  return error_response(status, to_rpc_error(refusal));
}

HttpResponse wrong_method_response(const std::string& allowed) {
  HttpResponse response =
      error_response(405, {RpcCode::no_such_method, "", "the methods here are " + allowed});
  response.headers.emplace_back("Allow", allowed);
  return response;
}

std::string_view path_of_request(const HttpRequest& request) {
  return std::string_view(request.target).substr(0, request.target.find('?'));
}

std::string unescape_path(std::string_view path) {
  std::string plain;
  for (std::size_t at = 0; at < path.size(); ++at) {
    unsigned char byte = path[at];
    if (byte == '%') {
      const std::string_view digits = path.substr(at + 1, 2);
      const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
      if (end - digits.data() != 2) throw Refusal(printable(path), "% needs two hex digits");
      at += 2;
    }
    plain += static_cast<char>(byte);
  }
  return valid_utf8(plain);
}

}  // namespace rotunda
