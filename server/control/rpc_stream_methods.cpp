// Asking for binary frames.

#include "control/rpc_methods.h"
#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool enabled_param(const Value& params) {
  const Value& enabled = params["enabled"];
  if (!enabled.is_boolean() && !enabled.is_number()) {
    throw Refusal("", R"("enabled" must be a boolean, not )" + describe_type(enabled));
  }
  return enabled.boolean();
}

void method_listen(const MethodCall& call) {
  call.client.listens = enabled_param(call.params);
  call.reply(Value(true));
}

void method_meters(const MethodCall& call) {
  const bool enabled = enabled_param(call.params);
  const Value& focus = call.params["focus"];
  if (!focus.is_null() &&
      (!focus.is_number() || focus.number() < 0 || focus.number() > most_sources)) {
    throw Refusal("", R"("focus" must be a source's number)");
  }
  constexpr std::size_t most_spectra = 10;
  const Value& asked = call.params["spectra"];
  if ((!asked.is_null() && !asked.is_list()) || asked.items().size() > most_spectra) {
    throw Refusal("", R"("spectra" must be a list of up to 10 addresses)");
  }
  std::vector<std::string> spectra;
  for (const Value& address : asked.items()) {
    const Target target = find_targets(call.services.editor.show(), address.text()).front();
    const auto parts = split(target.address, '/');
    const bool numbered = parts.size() == 2 && (parts[0] == "source" || parts[0] == "speaker");
    if (!numbered && (parts.size() != 4 || parts[0] != "source" || parts[2] != "node")) {
      throw Refusal(target.address, "only a source, a node or a speaker has a spectrum");
    }
    spectra.push_back(target.address);
  }
  call.client.spectra = std::move(spectra);
  call.client.wants_wires = call.params["wires"].boolean();
  call.client.wants_meters = enabled;
  call.client.focus_source = focus.integer();
  call.reply(Value(true));
}

}  // namespace

std::vector<RpcMethod> rpc_stream_methods() {
  return {
      {"meters", method_meters, Role::viewer},
      {"listen", method_listen, Role::viewer},
  };
}

}  // namespace rotunda
