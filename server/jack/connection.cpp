#include "jack/connection.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <atomic>
#include <chrono>
#include <cstdlib>
#include <future>
#include <mutex>
#include <thread>

#include "jack/client.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// libjack holds a lock while it closes a client, so opening another would hang with it.
std::atomic<int> closes_under_way = 0;

// libjack prints several lines for each failure, and some of them from the audio thread.
void silence_libjack() {
  static std::once_flag once;
  std::call_once(once, [] {
    jack_set_error_function([](const char* /*message*/) {});
    jack_set_info_function([](const char* /*message*/) {});
  });
}

JackError no_server_error() {
  const char* server = std::getenv("JACK_DEFAULT_SERVER");
  return {JackError::Kind::no_server,
          server != nullptr ? fmt::format("No JACK server named {} is running.", quote(server))
                            : "No JACK server is running."};
}

}  // namespace

jack_client_t* open_jack(const std::string& name) {
  silence_libjack();
  constexpr std::size_t longest_name = 63;
  if (name.empty() || name.size() > longest_name || name.find(':') != std::string::npos) {
    throw JackError(JackError::Kind::other,
                    fmt::format("{} cannot name a JACK client: use 1 to {} bytes and no colon.",
                                quote(name), longest_name));
  }
  if (closes_under_way > 0) {
    throw JackError(JackError::Kind::no_server, "The JACK server does not answer.");
  }
  // With JackUseExactName, JACK2 reports a name that is taken as a fault in the server.
  jack_status_t status = {};
  jack_client_t* client = jack_client_open(name.c_str(), JackNoStartServer, &status);
  if (client == nullptr && (status & JackServerFailed) != 0) throw no_server_error();
  if (client == nullptr) {
    throw JackError(JackError::Kind::other,
                    (status & JackVersionError) != 0
                        ? "The JACK server and the JACK library are of different versions."
                        : "The JACK server did not accept a new client.");
  }
  if (name != jack_get_client_name(client)) {
    close_jack(client, nullptr);
    throw JackError(JackError::Kind::name_taken,
                    fmt::format("Another JACK client is already named {}.", quote(name)));
  }
  return client;
}

void close_jack(jack_client_t* client, std::shared_ptr<void> callback_data) {
  std::promise<void> done;
  const std::future<void> closed = done.get_future();
  ++closes_under_way;
  std::thread closer([client, data = std::move(callback_data), done = std::move(done)]() mutable {
    jack_client_close(client);
    --closes_under_way;
    done.set_value();
  });
  if (closed.wait_for(std::chrono::seconds(2)) == std::future_status::ready) {
    closer.join();
  } else {
    closer.detach();
  }
}

}  // namespace rotunda
