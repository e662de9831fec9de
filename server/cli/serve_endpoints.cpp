#include "cli/serve_endpoints.h"

#include "control/people/invitation.h"
#include "control/rpc_methods.h"
#include "net/machine.h"

namespace rotunda {

RpcMethod osc_endpoints_method(const std::string& bind, const std::vector<int>& ports) {
  // The addresses are looked up at each call, as the machine may have joined a network since.
  const auto run = [bind, ports](const MethodCall& call) {
    const auto hosts = link_hosts({.bind = bind}, machine_addresses(), call.client.peer.ip);
    call.reply(Value::object({{"hosts", Value::list({hosts.begin(), hosts.end()})},
                              {"ports", Value::list({ports.begin(), ports.end()})}}));
  };
  return {"osc_endpoints", run, Role::engineer};
}

}  // namespace rotunda
