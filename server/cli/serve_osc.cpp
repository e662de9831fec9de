#include "cli/serve_osc.h"

#include "control/osc/memory.h"
#include "control/osc/monitor_report.h"
#include "control/osc/tcp_route.h"
#include "control/osc_route.h"
#include "protocol/osc_subject.h"

namespace rotunda {
namespace {

constexpr int default_osc_port = 4001;
constexpr int spatgris_osc_port = 18032;

std::string present_osc_subject(std::string_view packet) {
  return osc_subject(packet, to_time_tag(std::chrono::system_clock::now()));
}

}  // namespace

OscPorts::OscPorts(EventLoop& loop, Services& services, const ServeOptions& options)
    : alarm_(loop, [&services] { tend_osc(services); }) {
  for (const int port : options.osc_ports) listen(loop, services, options.bind, port);
  if (options.osc_ports.empty()) {
    listen(loop, services, options.bind, default_osc_port);
    try {
      listen(loop, services, options.bind, spatgris_osc_port);
    } catch (const std::runtime_error& error) {
      log_info(std::string("Going without a second OSC port: ") + error.what());
    }
  }
  services.send_udp = std::bind_front(&UdpSocket::send, &udp_.front());
  services.osc->wake_at = std::bind_front(&Alarm::set, &alarm_);
  services.osc->own_ports = numbers();
  services.methods.push_back(osc_monitor_method());
  // A pending bundle or subscriber must not be stranded by an exception in `tend_osc`.
  loop.every(std::chrono::seconds(1), [&services] { tend_osc(services); });
}

// A show can go on without TCP, as when the page has the same port number. For port 0, the number
// that UDP is given may be taken in TCP, and then another is tried.
void OscPorts::listen(EventLoop& loop, Services& services, const std::string& bind, int port) {
  const auto receive = [&services](const QueuedPacket& packet, const UdpSocket::Reply& reply) {
    receive_osc(services, packet.bytes,
                {packet.sender, OscVia::udp, reply, {}, packet.arrived, packet.dropped});
  };
  for (int tries_left = port == 0 ? 16 : 0;; --tries_left) {
    const UdpSocket& socket = udp_.emplace_back(loop, bind, port, receive, present_osc_subject);
    try {
      tcp_.emplace_back(loop, bind, socket.port(), "OSC over TCP", osc_tcp_handlers(services));
      return;
    } catch (const std::runtime_error& error) {
      if (tries_left == 0) return log_warning(std::string("UDP only: ") + error.what());
      udp_.pop_back();
    }
  }
}

std::vector<int> OscPorts::numbers() const {
  std::vector<int> ports;
  for (const UdpSocket& socket : udp_) ports.push_back(socket.port());
  return ports;
}

}  // namespace rotunda
