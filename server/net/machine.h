#pragma once

#include <string>
#include <vector>

namespace rotunda {

// The other end of a connection, or the sender of a packet.
struct Peer {
  std::string ip;
  int port = 0;
  bool local = false;  // on this machine
};

// The IPv4 addresses of the interfaces that are up, without loopback.
std::vector<std::string> machine_addresses();

// The host name, its first label, and that label with ".local".
std::vector<std::string> machine_names();

bool is_ip_address(const std::string& text);

// "192.0.2.1:4000" or "[::1]:4000", as a URL has it.
std::string join_host_and_port(const std::string& host, int port);

}  // namespace rotunda
