#include "cli/serve_banner.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>
#include <qrcodegen.hpp>

#include "net/machine.h"

namespace rotunda {
namespace {

// Two rows of modules to a line. The light ones are inked, as on a dark terminal; a terminal is
// told the colours outright.
std::string draw_qr_code(const std::string& text, bool terminal) {
  const auto code = qrcodegen::QrCode::encodeText(text.c_str(), qrcodegen::QrCode::Ecc::LOW);
  constexpr int margin = 4;
  std::string drawing;
  for (int y = -margin; y < code.getSize() + margin; y += 2) {
    if (terminal) drawing += "\x1b[97;40m";
    for (int x = -margin; x < code.getSize() + margin; ++x) {
      const bool lower_dark = code.getModule(x, y + 1);
      drawing += code.getModule(x, y) ? (lower_dark ? " " : "▄") : (lower_dark ? "▀" : "█");
    }
    drawing += terminal ? "\x1b[0m\n" : "\n";
  }
  return drawing;
}

}  // namespace

void print_banner(const std::string& bind, int http_port, const std::vector<int>& osc_ports,
                  const std::string& token) {
  const bool everywhere = bind.empty() || bind == "0.0.0.0" || bind == "::";
  std::vector<std::string> hosts = everywhere ? machine_addresses() : std::vector{bind};
  if (hosts.empty()) hosts.emplace_back("127.0.0.1");
  const auto link = [&](const std::string& host) {
    return fmt::format("http://{}/#token={}", join_host_and_port(host, http_port), token);
  };

  std::string banner = draw_qr_code(link(hosts.front()), isatty(STDOUT_FILENO) == 1);
  for (const std::string& host : hosts) banner += "Open " + link(host) + "\n";
  banner += fmt::format("Listening: http {}, osc {}\n", http_port, fmt::join(osc_ports, " "));
  // The show goes on even if nobody is reading.
  std::fputs(banner.c_str(), stdout);
  std::fflush(stdout);
}

}  // namespace rotunda
