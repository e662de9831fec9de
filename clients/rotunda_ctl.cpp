#include <cstdio>
#include <cstdlib>
#include <vector>

#include "clients/client.h"
#include "clients/ctl_arguments.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr const char* ctl_usage =
    R"(Usage: rotunda-ctl [--server HOST:PORT] [--token TOKEN] COMMAND ADDRESS [VALUE...]

  get ADDRESS             Print the value as JSON.
  set ADDRESS [VALUE...]  Set it. Each value is JSON or plain text; several make a list.
  delete ADDRESS          Delete a source, a speaker or a node.
  watch ADDRESS           Print the address and its value, then a line for each change.

  --server HOST:PORT      The page's port (default 127.0.0.1:4000).
  --token TOKEN           From the link that `rotunda serve` prints (default $ROTUNDA_TOKEN).
                          Not needed on the server's own machine, unless it has --trust none.

Example: rotunda-ctl set /source/1/aed -30 0 3)";

void print_line(const std::string& line) {
  if (std::puts(line.c_str()) < 0 || std::fflush(stdout) != 0) {
    throw std::runtime_error("cannot write to standard output");
  }
}

void print_error(const std::exception& error) {
  std::fprintf(stderr, "rotunda-ctl: %s\n", printable(error.what(), 1000).c_str());
}

[[noreturn]] void watch(Client& client, const std::string& address) {
  print_line(address + " " + to_json(client.subscribe(address)));
  for (;;) {
    const Value changes = client.next_changes();
    for (const auto& [changed, value] : changes.members()) {
      print_line(changed + " " + to_json(value));
    }
  }
}

// A word such as 5.1 reads as a number, but is text where the address holds text.
void set(Client& client, const CtlArguments& arguments) {
  try {
    client.set(arguments.address, arguments.value);
  } catch (const std::exception& error) {
    const bool wants_text =
        std::string_view(error.what()).find("expected text") != std::string_view::npos;
    if (!wants_text || arguments.word.empty() || arguments.value.is_text()) throw;
    client.set(arguments.address, arguments.word);
  }
}

void run_ctl(const CtlArguments& arguments) {
  using Verb = CtlArguments::Verb;
  if (arguments.verb == Verb::help) return print_line(ctl_usage);
  if (arguments.verb == Verb::version) return print_line("rotunda-ctl " ROTUNDA_VERSION);
  const char* token = std::getenv("ROTUNDA_TOKEN");
  Client client(arguments.server, arguments.token.empty() && token ? token : arguments.token);
  if (arguments.verb == Verb::get) return print_line(to_json(client.get(arguments.address)));
  if (arguments.verb == Verb::set) return set(client, arguments);
  if (arguments.verb == Verb::remove) return client.remove(arguments.address);
  watch(client, arguments.address);
}

}  // namespace
}  // namespace rotunda

int main(int count, char** words) {
  bool understood = false;
  try {
    const auto arguments =
        rotunda::parse_ctl_arguments(std::vector<std::string>(words + 1, words + count));
    understood = true;
    rotunda::run_ctl(arguments);
    return 0;
  } catch (const std::exception& error) {
    rotunda::print_error(error);
    if (understood) return 1;
    std::fputs("Run rotunda-ctl --help for more.\n", stderr);
    return 2;
  }
}
