#include "cli/serve_listeners.h"

#include "control/http_route.h"
#include "control/osc_route.h"
#include "protocol/limits.h"
#include "web/assets.h"

namespace rotunda {
namespace {

constexpr int default_osc_port = 4001;
constexpr int spatgris_osc_port = 18032;

}  // namespace

Listeners::Listeners(EventLoop& loop, Services& services, const ServeOptions& options)
    : sessions_(services),
      interop_(loop, services, options),
      web_(loop, options.bind, options.http_port, interop_.extend(web_handlers(services)),
           {.message_bytes = most_message_bytes}) {
  for (const WebAsset& asset : web_assets()) {
    page_.push_back({asset.path, asset.content_type, asset.bytes, asset.gzipped, asset.etag});
  }

  const auto listen_for_osc = [&](int port) {
    osc_.emplace_back(
        loop, options.bind, port,
        [&services](std::string_view packet, const Peer& sender, const OscReply& reply) {
          receive_osc(services, packet, sender, reply);
        });
  };
  for (const int port : options.osc_ports) listen_for_osc(port);
  if (options.osc_ports.empty()) {
    listen_for_osc(default_osc_port);
    try {
      listen_for_osc(spatgris_osc_port);
    } catch (const std::runtime_error& error) {
      log_info(std::string("Going without a second OSC port: ") + error.what());
    }
  }
  services.send_udp = std::bind_front(&UdpSocket::send, &osc_.front());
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

std::vector<int> Listeners::osc_ports() const {
  std::vector<int> ports;
  for (const UdpSocket& socket : osc_) ports.push_back(socket.port());
  return ports;
}

}  // namespace rotunda
