#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>

#include <boost/asio/ip/address.hpp>
#include <cstring>

#include "net/announcer.h"

namespace rotunda {
namespace {

bool is_interface_address(const sockaddr& own, const boost::asio::ip::address& address) {
  if (own.sa_family == AF_INET && address.is_v4()) {
    const auto& bytes = reinterpret_cast<const sockaddr_in&>(own).sin_addr;
    return std::memcmp(&bytes, address.to_v4().to_bytes().data(), sizeof bytes) == 0;
  }
  if (own.sa_family != AF_INET6 || !address.is_v6()) return false;
  const auto& bytes = reinterpret_cast<const sockaddr_in6&>(own).sin6_addr;
  return std::memcmp(&bytes, address.to_v6().to_bytes().data(), sizeof bytes) == 0;
}

}  // namespace

std::optional<AnnouncementScope> announcement_scope(const std::string& bind) {
  namespace ip = boost::asio::ip;
  boost::system::error_code error;
  ip::address address = ip::make_address(bind.empty() ? "::" : bind, error);
  if (address.is_v6() && address.to_v6().is_v4_mapped()) {
    address = ip::make_address_v4(ip::v4_mapped, address.to_v6());
  }
  if (error || address.is_loopback()) return std::nullopt;
  if (address.is_unspecified()) return AnnouncementScope{0, true, address.is_v6()};

  ifaddrs* first = nullptr;
  if (getifaddrs(&first) != 0) return std::nullopt;
  const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
  for (const ifaddrs* entry = first; entry; entry = entry->ifa_next) {
    if (!entry->ifa_addr || !is_interface_address(*entry->ifa_addr, address)) continue;
    if (entry->ifa_flags & IFF_LOOPBACK) break;
    const auto index = static_cast<int>(if_nametoindex(entry->ifa_name));
    return AnnouncementScope{index, address.is_v4(), address.is_v6()};
  }
  return std::nullopt;
}

}  // namespace rotunda
