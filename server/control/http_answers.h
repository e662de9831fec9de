#pragma once

#include <string>
#include <string_view>

#include "net/http.h"
#include "protocol/json_rpc.h"
#include "protocol/refusal.h"

// What the HTTP routes have in common.

namespace rotunda {

HttpResponse json_response(int status, const Value& value);
HttpResponse error_response(int status, const RpcError& error);
HttpResponse refusal_response(const Refusal& refusal);
HttpResponse wrong_method_response(const std::string& allowed);

// Still escaped, and without the query.
std::string_view path_of_request(const HttpRequest& request);
// Throws a Refusal for a bad escape.
std::string unescape_path(std::string_view path);

}  // namespace rotunda
