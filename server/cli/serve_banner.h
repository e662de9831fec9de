#pragma once

#include <string>
#include <vector>

namespace rotunda {

// Prints the link to the page, its QR code and the ports on standard output. This is the only place
// where the token is shown. `bind` is empty for every interface.
void print_banner(const std::string& bind, int http_port, const std::vector<int>& osc_ports,
                  const std::string& token);

}  // namespace rotunda
