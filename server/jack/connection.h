#pragma once

#include <jack/types.h>

#include <memory>
#include <string>

namespace rotunda {

// Throws a JackError unless it gets exactly this name from a server that is already running.
jack_client_t* open_jack(const std::string& name);

// Waits two seconds at most. `callback_data` is kept for as long as JACK might still use it.
void close_jack(jack_client_t* client, std::shared_ptr<void> callback_data);

}  // namespace rotunda
