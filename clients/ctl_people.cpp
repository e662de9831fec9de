#include "clients/ctl_people.h"

#include <fmt/core.h>
#include <unistd.h>

#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string describe_grant(const Value& grant) {
  const std::string& ip = grant["ip"].text();
  std::string line = fmt::format("{} ({}): {}", quote(grant["name"].text()),
                                 ip.empty() ? "invited" : "OSC from " + ip, grant["role"].text());
  if (grant["role"].text() == "performer") {
    const Value& sources = grant["sources"];
    line += sources.is_text() ? " of all sources" : " of sources " + to_json(sources);
    if (grant["cap"].is_number()) line += fmt::format(", up to {} dB", grant["cap"].number());
  }
  return grant["connected"].boolean() ? line + "; connected" : line;
}

std::string describe_people(const Value& people) {
  std::string lines;
  for (const Value& grant : people["grants"].items()) lines += describe_grant(grant) + "\n";
  for (const Value& sender : people["asking"].items()) {
    lines += fmt::format("{0} asks to join: rotunda-ctl admit {0}\n", sender["ip"].text());
  }
  if (people["open"].boolean()) lines += "Every OSC sender is a performer (--open).\n";
  if (lines.empty()) return "Nobody is invited or admitted, and nobody asks to join.";
  lines.pop_back();
  return lines;
}

// Two rows to a line, black on white whatever the terminal's own colours.
std::string draw_code(const Value::Items& rows) {
  constexpr int margin = 2;
  const int size = static_cast<int>(rows.size());
  const auto dark = [&](int x, int y) {
    return x >= 0 && y >= 0 && x < size && y < size && rows[y].text().at(x) == '1';
  };
  std::string picture;
  for (int y = -margin; y < size + margin; y += 2) {
    picture += "\033[30;107m";
    for (int x = -margin; x < size + margin; ++x) {
      picture += dark(x, y) ? (dark(x, y + 1) ? "█" : "▀") : (dark(x, y + 1) ? "▄" : " ");
    }
    picture += "\033[0m\n";
  }
  return picture;
}

}  // namespace

std::string manage_people(Client& client, const CtlArguments& arguments) {
  if (arguments.verb == CtlArguments::Verb::people) {
    const Value people = client.call("people");
    return arguments.json ? to_json(people) : describe_people(people);
  }
  const bool invites = arguments.verb == CtlArguments::Verb::invite;
  Value params = arguments.grant;
  params.edit(invites ? "name" : "ip") = arguments.address;
  const Value& named = arguments.value;
  params.edit("sources") = named.is_null() || named == Value("all") ? Value("all")
                           : named.is_list()                        ? named
                                                                    : Value::list({named});
  const Value grant = client.call(invites ? "invite" : "admit", params);
  if (arguments.json) return to_json(grant);
  if (!invites) return describe_grant(grant);
  const std::string code = isatty(STDOUT_FILENO) ? draw_code(grant["qr"].items()) : "";
  return describe_grant(grant) + "\n" + code + grant["link"].text();
}

}  // namespace rotunda
