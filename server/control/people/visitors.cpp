#include "control/people/visitors.h"

#include <algorithm>

#include "control/rpc_methods.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_asking = 32;
constexpr std::size_t most_dismissed = 256;
constexpr std::size_t most_listed_senders = 256;

// A full list forgets whoever has been silent longest.
HeardSender& note_packet(std::map<std::string, HeardSender>& list, std::size_t most,
                         const Peer& sender) {
  if (list.size() >= most && !list.contains(sender.ip)) {
    list.erase(
        std::ranges::min_element(list, {}, [](const auto& each) { return each.second.last; }));
  }
  HeardSender& heard = list[sender.ip];
  heard.peer = sender;
  heard.last = std::chrono::steady_clock::now();
  ++heard.packets;
  return heard;
}

// A stranger's packet is never decoded.
std::string_view leading_address(std::string_view packet) {
  constexpr std::size_t bundle_head = 20;  // "#bundle", the time tag and the first element's size
  if (packet.starts_with("#bundle") && packet.size() > bundle_head)
    packet.remove_prefix(bundle_head);
  return packet.starts_with('/') ? packet.substr(0, packet.find('\0')) : "";
}

void note_stranger(Services& services, const Peer& sender, std::string_view packet) {
  Visitors& visitors = services.visitors;
  if (std::ranges::find(visitors.dismissed, sender.ip) != visitors.dismissed.end()) return;
  HeardSender& heard = note_packet(visitors.asking, most_asking, sender);
  constexpr std::size_t most_address_bytes = 64;
  heard.address =
      printable(leading_address(packet).substr(0, 2 * most_address_bytes), most_address_bytes);
  // At the 1st, 10th, 100th... packet, so that a stream is neither missed nor fills the log.
  long count = heard.packets;
  while (count % 10 == 0) count /= 10;
  if (count != 1) return;
  services.stranger_log.warn("OSC from " + sender.ip +
                             " ignored: it is not admitted, and is asking to join. Admit it on the "
                             "People page, or with: rotunda-ctl admit " +
                             sender.ip);
}

}  // namespace

std::optional<Actor> greet_osc_sender(Services& services, const Peer& sender,
                                      std::string_view packet) {
  std::optional<Actor> actor = osc_actor(services.access, sender);
  if (actor) {
    note_packet(services.visitors.senders, most_listed_senders, sender);
  } else {
    note_stranger(services, sender, packet);
  }
  return actor;
}

void stop_asking(Visitors& visitors, const std::string& ip, bool dismissed) {
  visitors.asking.erase(ip);
  std::erase(visitors.dismissed, ip);
  if (!dismissed) return;
  if (visitors.dismissed.size() == most_dismissed)
    visitors.dismissed.erase(visitors.dismissed.begin());
  visitors.dismissed.push_back(ip);
}

std::shared_ptr<RpcClient> find_client(const Visitors& visitors, const std::string& id) {
  if (!id.starts_with("web ")) return nullptr;
  for (const auto& each : visitors.clients) {
    auto client = each.lock();
    if (client && client->id == id) return client;
  }
  return nullptr;
}

std::vector<std::shared_ptr<RpcClient>> open_clients(const Visitors& visitors) {
  std::vector<std::shared_ptr<RpcClient>> open;
  for (const auto& each : visitors.clients) {
    if (auto client = each.lock()) open.push_back(std::move(client));
  }
  return open;
}

}  // namespace rotunda
