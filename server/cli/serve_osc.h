#pragma once

#include <list>
#include <vector>

#include "cli/serve.h"
#include "control/services.h"
#include "net/alarm.h"
#include "net/tcp_server.h"
#include "net/udp_socket.h"

namespace rotunda {

// The OSC ports, each over UDP and TCP, joined to the route.
class OscPorts {
 public:
  // Throws when a UDP port that was asked for cannot be had.
  OscPorts(EventLoop& loop, Services& services, const ServeOptions& options);

  std::vector<int> numbers() const;

 private:
  void listen(EventLoop& loop, Services& services, const std::string& bind, int port);

  std::list<UdpSocket> udp_;
  std::list<TcpServer> tcp_;
  Alarm alarm_;
};

}  // namespace rotunda
