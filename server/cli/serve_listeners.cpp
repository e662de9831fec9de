#include "cli/serve_listeners.h"

#include "control/http_route.h"
#include "protocol/limits.h"
#include "web/assets.h"

namespace rotunda {

Listeners::Listeners(EventLoop& loop, Services& services, const ServeOptions& options)
    : sessions_(services),
      interop_(loop, services, options),
      web_(loop, options.bind, options.http_port, interop_.extend(web_handlers(services)),
           {.message_bytes = most_message_bytes}),
      osc_(loop, services, options) {
  for (const WebAsset& asset : web_assets()) {
    page_.push_back({asset.path, asset.content_type, asset.bytes, asset.gzipped, asset.etag});
  }

  interop_.announce(http_port(), osc_ports().front());

  loop.every(std::chrono::milliseconds(33), [this] { sessions_.send_edits_and_meters(); });
  loop.every(std::chrono::milliseconds(100), [this] { sessions_.send_measurements(); });
}

WebHandlers Listeners::web_handlers(Services& services) {
  return {.request =
              [this, &services](const HttpRequest& request, const HttpResponder& respond) {
                answer_http(services, page_, request, respond);
              },
          .screen = std::bind_front(screen_web_socket, std::ref(services)),
          .open = std::bind_front(&RpcSessions::open, &sessions_)};
}

}  // namespace rotunda
