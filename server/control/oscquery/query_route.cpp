#include "control/oscquery/query_route.h"

#include <algorithm>
#include <utility>

#include "control/http_answers.h"
#include "control/oscquery/attributes.h"
#include "control/oscquery/query_request.h"
#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_known_query_clients = 1024;

HttpResponse query_response(std::string json) {
  return {
      200, {{"Content-Type", "application/json"}, {"Cache-Control", "no-store"}}, std::move(json)};
}

// It gives no IP address or WebSocket port, so a client keeps those that it has reached us by.
HttpResponse host_info_response(const QueryHost& host) {
  Value extensions;
  for (const std::string_view name : optional_query_attributes) extensions.edit(name) = true;
  for (const char* name : {"HTML", "LISTEN", "PATH_CHANGED", "PATH_ADDED", "PATH_REMOVED"}) {
    extensions.edit(name) = true;
  }
  return query_response(to_json(Value::object({{"NAME", host.name},
                                               {"EXTENSIONS", extensions},
                                               {"OSC_PORT", host.osc_port},
                                               {"OSC_TRANSPORT", "UDP"}})));
}

HttpResponse attribute_response(const QueryNode& node, const Actor& actor,
                                const std::string& name) {
  if (name != "FULL_PATH" && name != "TYPE" && name != "CONTENTS" &&
      std::ranges::find(optional_query_attributes, name) == optional_query_attributes.end()) {
    throw Refusal(node.path, quote(name) + " is not an OSCQuery attribute");
  }
  const Value::Items values = values_of(node);
  Value all = fixed_attributes(node, argument_count(node, values));
  all.edit("FULL_PATH") = node.path;
  all.edit("ACCESS") = access_to(node, actor);
  if (is_readable(node)) all.edit("VALUE") = value_attribute(values);
  if (!all.find(name)) return {204, {{"Cache-Control", "no-store"}}};
  return query_response(to_json(Value::object({{name, all[name]}})));
}

}  // namespace

// A long tree is written twice, so that it is never held whole: first only to learn its length,
// without which some clients read nothing.
struct QueryRoute::LongAnswer {
  TreeWriter counter;
  TreeWriter writer;
  std::size_t bytes;
  HttpResponder respond;
};

bool QueryRoute::answer(const HttpRequest& request, const HttpResponder& respond) {
  const QueryIntent intent = intent_of(request);
  if (intent == QueryIntent::none) return false;
  if (intent == QueryIntent::page) {
    respond({302, {{"Location", "/index.html"}, {"Cache-Control", "no-store"}}});
    return true;
  }
  // Those who cannot be told from a script that wants the page get the page.
  if (intent == QueryIntent::unsaid && !known_clients_.contains(request.peer.ip)) return false;
  if (intent != QueryIntent::tree && !osc_actor(services_.access, request.peer)) return false;

  const auto actor = greet_osc_sender(services_, request.peer, request.target);
  const std::string attribute = attribute_of(request);
  if (!actor) {
    respond(query_stranger_response());
  } else if (attribute == "HOST_INFO") {
    if (known_clients_.size() >= most_known_query_clients) known_clients_.clear();
    known_clients_.insert(request.peer.ip);
    respond(host_info_response(host));
  } else {
    const QueryNode node = find_query_node(
        services_.editor.show(), unescape_path(path_of_request(request)), services_.readings);
    const bool contents = attribute == "CONTENTS" && !node.parameter;
    if (attribute.empty() || contents) {
      send_tree({node, *actor, contents}, respond);
    } else {
      respond(attribute_response(node, *actor, attribute));
    }
  }
  return true;
}

void QueryRoute::send_tree(TreeWriter writer, const HttpResponder& respond) {
  TreeWriter counter = writer;
  std::string first = counter.next_piece();
  if (counter.finished()) return respond(query_response(std::move(first)));
  const auto answer = std::make_shared<LongAnswer>(
      LongAnswer{std::move(counter), std::move(writer), first.size(), respond});
  uncounted_.push_back(answer);
  if (uncounted_.size() == 1) loop_.post([this] { count_bytes(); });
}

// One piece a turn of the loop, however many trees have been asked for.
void QueryRoute::count_bytes() {
  const std::shared_ptr<LongAnswer> answer = std::move(uncounted_.front());
  uncounted_.pop_front();
  answer->bytes += answer->counter.next_piece().size();
  if (!answer->counter.finished()) uncounted_.push_back(answer);
  if (!uncounted_.empty()) loop_.post([this] { count_bytes(); });
  if (!answer->counter.finished()) return;
  HttpResponse response = query_response("");
  response.stream = {answer->bytes, [answer] { return answer->writer.next_piece(); }};
  std::exchange(answer->respond, {})(response);
}

}  // namespace rotunda
