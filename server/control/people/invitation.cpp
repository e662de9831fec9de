#include "control/people/invitation.h"

#include <fmt/format.h>

#include <algorithm>
#include <qrcodegen.hpp>

#include "net/machine.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

// Lower is better. Containers' bridges are in 172.16/12, and 169.254/16 means that DHCP failed.
int host_rank(const std::string& host, const std::string& asker_ip) {
  const std::size_t last_dot = host.rfind('.');
  if (asker_ip.starts_with(host.substr(0, last_dot + 1))) return 0;
  if (host.starts_with("169.254.")) return 6;
  if (asker_ip.starts_with(host.substr(0, host.rfind('.', last_dot - 1) + 1))) return 1;
  if (host.starts_with("192.168.")) return 2;
  if (host.starts_with("10.")) return 3;
  return host.starts_with("172.") ? 5 : 4;
}

Value qr_rows(const std::string& text) {
  const auto code = qrcodegen::QrCode::encodeText(text.c_str(), qrcodegen::QrCode::Ecc::MEDIUM);
  Value rows = Value::list();
  for (int y = 0; y < code.getSize(); ++y) {
    std::string row;
    for (int x = 0; x < code.getSize(); ++x) row += code.getModule(x, y) ? '1' : '0';
    rows.edit_items().emplace_back(std::move(row));
  }
  return rows;
}

}  // namespace

std::vector<std::string> link_hosts(const PageSite& site, std::vector<std::string> own,
                                    const std::string& asker_ip) {
  if (!site.bind.empty() && site.bind != "0.0.0.0" && site.bind != "::") return {site.bind};
  if (own.empty()) return {"127.0.0.1"};
  std::ranges::stable_sort(own, {}, [&](const auto& host) { return host_rank(host, asker_ip); });
  return own;
}

Value invitation_link(const std::string& token, const std::vector<std::string>& hosts,
                      const Value& host, int port) {
  if (!host.is_null() && std::ranges::find(hosts, host.text()) == hosts.end()) {
    throw Refusal("", fmt::format(R"("host" must be one of {})", fmt::join(hosts, ", ")));
  }
  const std::string& chosen = host.is_null() ? hosts.front() : host.text();
  const std::string link =
      fmt::format("http://{}/#token={}", join_host_and_port(chosen, port), token);
  return Value::object({{"token", token},
                        {"link", link},
                        {"qr", qr_rows(link)},
                        {"host", chosen},
                        {"hosts", Value::list({hosts.begin(), hosts.end()})},
                        {"reachable", !chosen.starts_with("127.") && chosen != "::1"}});
}

}  // namespace rotunda
