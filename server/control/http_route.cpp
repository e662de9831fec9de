#include "control/http_route.h"

#include "control/http_answers.h"
#include "control/reading.h"
#include "protocol/json.h"
#include "protocol/json_rpc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::string_view api_prefix = "/api";

// Credentials of another kind, such as a proxy's, are no token.
std::string_view bearer_token(std::string_view authorization) {
  const auto words = split(authorization, ' ');
  return words.size() == 2 && lower_case(words[0]) == "bearer" ? words[1] : "";
}

std::optional<HttpResponse> screen_site(Services& services, const HttpRequest& request) {
  const auto cause = foreign_site(services.access, request.host, request.origin);
  if (!cause) return std::nullopt;
  services.stranger_log.warn("A request from " + request.peer.ip + " was refused: " + *cause);
  return error_response(403, {RpcCode::forbidden, "", *cause});
}

// Throws a Refusal, or else responds.
void answer_api(Services& services, std::string_view path, const HttpRequest& request,
                const HttpResponder& respond) {
  const auto actor = web_actor(services.access, request.peer, bearer_token(request.authorization));
  if (!actor) {
    services.stranger_log.warn("A request from " + request.peer.ip + " had no valid token");
    HttpResponse response = error_response(
        401, {RpcCode::not_logged_in, "", "send the token as \"Authorization: Bearer TOKEN\""});
    response.headers.emplace_back("WWW-Authenticate", "Bearer");
    return respond(response);
  }
  const std::string address = path.empty() ? "/" : unescape_path(path);
  if (request.method == "GET" || request.method == "HEAD") {
    const Value value = read_pattern(services.editor.show(), address, services.readings);
    return respond(json_response(200, value));
  }
  if (request.method != "PUT") return respond(wrong_method_response("GET, HEAD, PUT"));
  Change change{address, {}};
  try {
    if (!request.body.empty()) change.value = parse_json(request.body);
  } catch (const Refusal& refusal) {
    throw refusal.within(printable(address));
  }
  services.editor.edit({&change, 1}, *actor, [respond](const Outcome& fault) {
    respond(fault ? refusal_response(*fault) : json_response(200, true));
  });
}

}  // namespace

void answer_http(Services& services, std::span<const PageFile> page, const HttpRequest& request,
                 const HttpResponder& respond) {
  const HttpResponder respond_guarded = [respond](HttpResponse response) {
    response.headers.emplace_back("X-Content-Type-Options", "nosniff");
    response.headers.emplace_back("Cross-Origin-Resource-Policy", "same-origin");
    respond(response);
  };
  if (const auto refusal = screen_site(services, request)) return respond_guarded(*refusal);
  try {
    const std::string_view path = path_of_request(request);
    if (path == api_prefix || path.starts_with(std::string(api_prefix) + "/")) {
      return answer_api(services, path.substr(api_prefix.size()), request, respond_guarded);
    }
    if (services.other_http && services.other_http(request, respond_guarded)) return;
    const PageFile* file = find_page_file(page, path);
    if (!file) {
      throw Refusal(printable(path), "no such file; values are under /api", Refusal::Kind::unknown);
    }
    const bool reads = request.method == "GET" || request.method == "HEAD";
    respond_guarded(reads ? page_response(*file, request) : wrong_method_response("GET, HEAD"));
  } catch (const Refusal& refusal) {
    respond_guarded(refusal_response(refusal));
  }
}

std::optional<HttpResponse> screen_web_socket(Services& services, const HttpRequest& request) {
  if (auto refusal = screen_site(services, request)) return refusal;
  if (path_of_request(request) == "/ws") return std::nullopt;
  return error_response(404, {.cause = "the WebSocket is at /ws"});
}

}  // namespace rotunda
