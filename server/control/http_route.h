#pragma once

#include <optional>
#include <span>

#include "control/page.h"
#include "control/services.h"

namespace rotunda {

// Serves the page to anyone, as it holds nothing of the show, and /api/ADDRESS to those admitted.
void answer_http(Services& services, std::span<const PageFile> page, const HttpRequest& request,
                 const HttpResponder& respond);

// The answer that turns a WebSocket handshake away, or nothing to let it in.
std::optional<HttpResponse> screen_web_socket(Services& services, const HttpRequest& request);

}  // namespace rotunda
