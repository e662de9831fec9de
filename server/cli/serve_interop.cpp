#include "cli/serve_interop.h"

#include "protocol/text.h"

namespace rotunda {
namespace {

// "Rotunda on foh"
std::string announced_name(const std::string& jack_name) {
  const std::vector<std::string> hosts = machine_names();
  const std::string name = jack_name == ServeOptions().name ? "Rotunda" : jack_name;
  return printable(hosts.empty() ? name : name + " on " + hosts[1]);
}

}  // namespace

Interop::Interop(EventLoop& loop, Services& services, const ServeOptions& options)
    : bind_(options.bind),
      adm_(options.adm_reply_port, services.hold_obstacle),
      spatgris_(services.hold_obstacle),
      route_(services, loop),
      sessions_(services) {
  route_.host.name = announced_name(options.name);
  services.dialects.insert(services.dialects.end(), {&adm_, &spatgris_});
  services.other_http = [this, earlier = services.other_http](const HttpRequest& request,
                                                              const HttpResponder& respond) {
    return (earlier && earlier(request, respond)) || route_.answer(request, respond);
  };
  loop.every(std::chrono::milliseconds(20), [this] { sessions_.send_news(); });
}

WebHandlers Interop::extend(WebHandlers handlers) {
  handlers.screen = std::bind_front(&QuerySessions::screen, &sessions_);
  handlers.open_root = std::bind_front(&QuerySessions::open, &sessions_);
  return handlers;
}

void Interop::announce(int http_port, int osc_port) {
  route_.host.osc_port = osc_port;
  announcer_.emplace(route_.host.name, bind_,
                     std::vector<AnnouncedService>{{"_oscjson._tcp", http_port, "txtvers=1"},
                                                   {"_osc._udp", osc_port, "txtvers=1"},
                                                   {"_http._tcp", http_port, "path=/"}});
}

}  // namespace rotunda
