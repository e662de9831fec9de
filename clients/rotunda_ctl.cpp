#include <completion_scripts.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "clients/client.h"
#include "clients/ctl_arguments.h"
#include "clients/ctl_completion.h"
#include "clients/ctl_people.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr const char* ctl_usage =
    R"(Usage: rotunda-ctl [--server HOST:PORT] [--token TOKEN] [--json] COMMAND ...

  get ADDRESS              Print the value as JSON.
  set ADDRESS [VALUE...]   Set it. Each value is JSON or plain text; several make a list.
  delete ADDRESS           Delete a source, a speaker, a node or another member.
  watch ADDRESS            Print the address and its value, then a line for each change.
  people                   List who is let in, and who asks to join.
  admit IP [SOURCE...]     Let an OSC sender play those sources, or all.
  invite NAME [SOURCE...]  Print a link and a QR code for a browser to play them, or all.
  revoke NAME|IP           End an invitation or an admission.
  call METHOD [PARAMS]     Call any WebSocket method, with a JSON object.
  completion SHELL         Print the completion script for bash, zsh or fish.

  --server HOST:PORT       The page's port (default 127.0.0.1:4000).
  --token TOKEN            From the link that `rotunda serve` prints (default $ROTUNDA_TOKEN).
                           Not needed on the server's own machine, unless it has --trust none.
  --json                   Print every result, and every error, as one line of JSON.
  --role ROLE              For admit and invite: performer (default), viewer or engineer.
  --cap DB|none            For admit and invite: the most gain that they may set (default 0).
  --name NAME              For admit: what the others see.

Example: rotunda-ctl set /source/1/aed -30 0 3)";

void print_line(const std::string& line) {
  if (std::puts(line.c_str()) < 0 || std::fflush(stdout) != 0) {
    throw std::runtime_error("cannot write to standard output");
  }
}

void print_error(const std::exception& error, bool json) {
  std::string line = "rotunda-ctl: " + printable(error.what(), 1000);
  if (json) {
    const auto* refusal = dynamic_cast<const Refusal*>(&error);
    const Value fault = Value::object({{"address", refusal ? refusal->place() : ""},
                                       {"cause", refusal ? refusal->cause() : error.what()}});
    line = to_json(Value::object({{"error", fault}}));
  }
  std::fprintf(stderr, "%s\n", line.c_str());
}

[[noreturn]] void watch(Client& client, const CtlArguments& arguments) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const auto print_change = [&](const std::string& address, const Value& value) {
    if (!arguments.json) return print_line(address + " " + to_json(value));
    const auto elapsed = std::chrono::round<std::chrono::milliseconds>(Clock::now() - start);
    print_line(to_json(Value::object(
        {{"time", elapsed.count() / 1000.0}, {"address", address}, {"value", value}})));
  };
  print_change(arguments.address, client.subscribe(arguments.address));
  for (;;) {
    const Value changes = client.next_changes();
    for (const auto& [changed, value] : changes.members()) print_change(changed, value);
  }
}

// A word such as 5.1 reads as a number, but is text where the address holds text.
void set(Client& client, const CtlArguments& arguments) {
  try {
    client.set(arguments.address, arguments.value);
  } catch (const std::exception& error) {
    const bool wants_text =
        std::string_view(error.what()).find("expected text") != std::string_view::npos;
    if (!wants_text || arguments.words.size() != 1 || arguments.value.is_text()) throw;
    client.set(arguments.address, arguments.words[0]);
  }
}

Client connect(const CtlArguments& arguments) {
  const char* token = std::getenv("ROTUNDA_TOKEN");
  return Client(arguments.server, arguments.token.empty() && token ? token : arguments.token);
}

void complete(const std::vector<std::string>& words) {
  const auto ask = [](const CtlArguments& server, const std::string& method, const Value& params) {
    return connect(server).call(method, params);
  };
  for (const std::string& word : complete_ctl_word(words, ask)) print_line(word);
}

void run_ctl(const CtlArguments& arguments) {
  using Verb = CtlArguments::Verb;
  const Verb verb = arguments.verb;
  const std::string& subject = arguments.address;
  if (verb == Verb::help) return print_line(ctl_usage);
  if (verb == Verb::version) return print_line("rotunda-ctl " ROTUNDA_VERSION);
  if (verb == Verb::complete) return complete(arguments.words);
  if (verb == Verb::completion) {
    return print_line(subject == "bash"  ? bash_completion
                      : subject == "zsh" ? zsh_completion
                                         : fish_completion);
  }
  Client client = connect(arguments);
  if (verb == Verb::watch) watch(client, arguments);
  if (verb == Verb::get) return print_line(to_json(client.get(subject)));
  if (verb == Verb::call) return print_line(to_json(client.call(subject, arguments.value)));
  if (verb == Verb::set) {
    set(client, arguments);
  } else if (verb == Verb::remove) {
    client.remove(subject);
  } else if (verb == Verb::revoke) {
    client.call("revoke", Value::object({{"id", subject}}));
  } else {
    return print_line(manage_people(client, arguments));
  }
  if (arguments.json) print_line("true");
}

}  // namespace
}  // namespace rotunda

int main(int count, char** words) {
  bool understood = false;
  bool json = false;
  try {
    const auto arguments =
        rotunda::parse_ctl_arguments(std::vector<std::string>(words + 1, words + count));
    understood = true;
    json = arguments.json;
    rotunda::run_ctl(arguments);
    return 0;
  } catch (const std::exception& error) {
    rotunda::print_error(error, json);
    if (understood) return 1;
    std::fputs("Run rotunda-ctl --help for more.\n", stderr);
    return 2;
  }
}
