#include "tests/control/rights_walk.h"

#include <fmt/core.h>

#include "show/locate.h"

namespace rotunda {
namespace {

// Values to try, with those that would make a difference first.
Value::Items walk_candidates(const Parameter& parameter, const Value& present) {
  Value::Items values;
  for (const std::string_view choice : split(parameter.choices, ' ')) {
    values.push_back(parameter.type == Type::integer ? parse_json(choice) : Value(choice));
  }
  if (present.is_list() && !present.items().empty() && present.items()[0].is_number()) {
    values.push_back(present);
    values.back().edit_items()[0] = present.items()[0].number() + 1;
  }
  values.insert(values.end(),
                {1, 0, 2, parameter.maximum, "x", "#123456", "/source/2", "", present});
  return values;
}

}  // namespace

RightsWalk::RightsWalk() {
  using Kind = Walker::Kind;
  fill_show();
  for (const auto& [kind, terms] : std::vector<std::pair<Kind, std::string>>{
           {Kind::engineer, R"({"role": "engineer"})"},
           {Kind::performer_of_all, R"({"sources": "all", "cap": null})"},
           {Kind::performer_of_one, R"({"sources": [1], "cap": null})"},
           {Kind::viewer, R"({"role": "viewer", "sources": "all"})"},
           {Kind::stranger, ""}}) {
    Walker walker{kind, "198.51.100." + std::to_string(walkers.size() + 1)};
    if (!terms.empty()) {
      Value params = parse_json(terms);
      params.edit("name") = "<b>\"🎻";
      walker.token = engineer->call("invite", to_json(params))["token"].text();
      params.edit("ip") = walker.ip;
      engineer->call("admit", to_json(params));
    }
    walker.tablet = connect(walker.token, walker.ip);
    walkers.push_back(std::move(walker));
  }
  editor.watch(turnstile);
  turnstile.open = false;
  list_addresses(show_schema(), editor.show(), "");
}

void RightsWalk::fill_show() {
  Value nodes = Value::object();
  for (const Group& type : show_schema().find_group("source")->find_group("node")->types) {
    nodes.edit(type.key) = Value::object({{"type", type.key}});
  }
  for (const Group& group : show_schema().groups) {
    if (group.kind != Group::Kind::numbered) continue;
    EXPECT_EQ(engineer->set("/" + std::string(group.key) + "/1", Value::object()), "");
  }
  EXPECT_EQ(engineer->set("/source/*", Value::object({{"template", "upmix"}, {"node", nodes}})),
            "");
  EXPECT_EQ(engineer->set("/source/1/send/1/gain", -6), "");
  EXPECT_EQ(engineer->set("/source/2/send/1/gain", -6), "");
  EXPECT_EQ(engineer->set("/template/kept", parse_json(R"({"node": {"out": {"type": "place"}}})")),
            "");
}

void RightsWalk::list_addresses(const Group& shape, const Value& object,
                                const std::string& address) {
  for (const Parameter& parameter : shape.parameters) list_parameter(parameter, address);
  for (const Group& group : shape.groups) {
    const std::string inner = address + "/" + std::string(group.key);
    if (group.kind == Group::Kind::single) {
      list_addresses(group, object[group.key], inner);
      continue;
    }
    for (const Parameter& parameter : group.own) list_parameter(parameter, inner);
    EXPECT_FALSE(object[group.key].members().empty()) << inner;
    for (const auto& [key, member] : object[group.key].members()) {
      // The upmix's own nodes are there for `fit`, and would only repeat their types.
      if (inner.starts_with("/source/") && group.key == "node" && key != member["type"].text())
        continue;
      list_addresses(shape_of(group, member), member, fmt::format("{}/{}", inner, key));
    }
  }
}

void RightsWalk::list_parameter(const Parameter& parameter, const std::string& address) {
  const std::string own = address + "/" + std::string(parameter.key);
  if (parameter.flow == Flow::reading) return readings.push_back(own);
  const bool holds_value = parameter.flow != Flow::action && parameter.flow != Flow::shorthand;
  const Route by_the_server = [this](Walker& /*walker*/, const Change& change) {
    editor.edit({&change, 1}, Role::engineer, [](const Outcome& /*fault*/) {});
  };
  std::optional<Value> chosen;
  for (const Value& value : walk_candidates(parameter, holds_value ? read(own) : Value())) {
    if (!passes(by_the_server, walkers[0], {own, value})) continue;
    chosen = value;
    if (!turnstile.touched.empty()) break;
  }
  ASSERT_TRUE(chosen) << "no value was found for " << own;
  changes.push_back({own, chosen.value_or(Value())});
  if (!parameter.stretched_to.empty()) changes.push_back({own + "/2", 1});
}

bool RightsWalk::passes(const Route& route, Walker& walker, const Change& change) {
  turnstile.passed = false;
  turnstile.touched.clear();
  route(walker, change);
  walker.tablet->everything.clear();
  return turnstile.passed;
}

std::size_t RightsWalk::walk(const Route& route) {
  std::size_t carried = 0;
  for (const Change& change : changes) {
    const bool can_be_carried = passes(route, walkers[0], change);
    carried += can_be_carried ? 1 : 0;
    for (Walker& walker : std::span(walkers).subspan(1)) {
      EXPECT_EQ(passes(route, walker, change),
                can_be_carried && is_meant_for(walker.kind, change.address))
          << change.address << " from " << walker.ip;
    }
  }
  EXPECT_EQ(replies_to_strangers, 0);
  return carried;
}

HttpResponse RightsWalk::request(const Walker& walker, HttpRequest asked) {
  asked.peer = {walker.ip, 1, false};
  asked.host = "192.0.2.1:4000";
  asked.authorization = "Bearer " + walker.token;
  std::optional<HttpResponse> answer;
  answer_http(services, {}, asked, [&answer](const HttpResponse& response) { answer = response; });
  EXPECT_TRUE(answer || loop.run_until([&answer] { return answer.has_value(); }));
  return answer.value_or(HttpResponse{0});
}

void RightsWalk::send_packet(const Walker& walker, std::string_view packet) {
  receive_osc(services, packet, {walker.ip, 9000, false},
              [this, kind = walker.kind](std::string_view) {
                if (kind == Walker::Kind::stranger) ++replies_to_strangers;
              });
}

}  // namespace rotunda
