#pragma once

#include <algorithm>
#include <boost/asio/ip/address.hpp>
#include <boost/asio/ip/v6_only.hpp>
#include <boost/asio/socket_base.hpp>
#include <chrono>
#include <stdexcept>

#include "net/machine.h"

// What TCP and UDP have in common. For this folder only.

namespace rotunda {

enum class PortReuse { off, on };

// Opens and binds a socket or an acceptor. An empty `bind` is every interface: IPv4, and IPv6 where
// the machine has it. Throws a std::runtime_error that names `purpose` and the cause.
template <typename Socket>
void open_and_bind(Socket& socket, const std::string& bind, int port, PortReuse reuse,
                   const std::string& purpose) {
  namespace ip = boost::asio::ip;
  boost::system::error_code error;
  const ip::address address = ip::make_address(bind.empty() ? "::" : bind, error);
  if (error) throw std::runtime_error("cannot listen on \"" + bind + "\": not an IP address");
  typename Socket::endpoint_type endpoint(address, static_cast<unsigned short>(port));
  socket.open(endpoint.protocol(), error);
  if (error && bind.empty()) {
    endpoint.address(ip::address_v4::any());
    socket.open(endpoint.protocol(), error);
  }
  if (!error && endpoint.address().is_v6()) socket.set_option(ip::v6_only(false), error);
  if (!error) {
    socket.set_option(boost::asio::socket_base::reuse_address(reuse == PortReuse::on), error);
  }
  if (!error) socket.bind(endpoint, error);
  if (!error) return;
  const std::string place =
      bind.empty() ? "port " + std::to_string(port) : join_host_and_port(bind, port);
  throw std::runtime_error("cannot listen for " + purpose + " on " + place + ": " +
                           error.message());
}

// Tells who is on this machine. Linux discards a packet from outside that claims a loopback address
// or one of the machine's own IPv4 addresses, so those can be believed even over UDP.
class PeerFinder {
 public:
  Peer find(boost::asio::ip::address address, int port) {
    namespace ip = boost::asio::ip;
    if (address.is_v6() && address.to_v6().is_v4_mapped()) {
      address = ip::make_address_v4(ip::v4_mapped, address.to_v6());
    }
    const std::string text = address.to_string();
    return {text, port, address.is_loopback() || is_own(text)};
  }

 private:
  bool is_own(const std::string& ip) {
    const auto now = std::chrono::steady_clock::now();
    if (now >= stale_at_) {
      own_ = machine_addresses();
      stale_at_ = now + std::chrono::seconds(1);
    }
    return std::find(own_.begin(), own_.end(), ip) != own_.end();
  }

  std::vector<std::string> own_;
  std::chrono::steady_clock::time_point stale_at_;
};

}  // namespace rotunda
