#include "control/oscquery/query_request.h"

#include "control/http_answers.h"
#include "protocol/text.h"
#include "show/query.h"

namespace rotunda {

std::string attribute_of(const HttpRequest& request) {
  const std::size_t mark = request.target.find('?');
  std::string attribute = mark == std::string::npos ? "" : request.target.substr(mark + 1);
  if (attribute.ends_with('=')) attribute.pop_back();  // as libraries write a key with no value
  return attribute;
}

QueryIntent intent_of(const HttpRequest& request) {
  if (request.method != "GET" && request.method != "HEAD") return QueryIntent::none;
  const std::string attribute = attribute_of(request);
  if (attribute == "HOST_INFO") return QueryIntent::tree;
  // Not every other path, or a browser that looks for an icon would be asking to join.
  const auto parts = split(path_of_request(request), '/');
  const Group& root = show_schema();
  if (!parts.empty() && !root.find_group(parts[0]) && !root.find_parameter(parts[0])) {
    return QueryIntent::none;
  }
  if (attribute == "HTML") return QueryIntent::page;
  const std::string accept = lower_case(request.accept);
  const bool in_capitals =
      !attribute.empty() &&
      attribute.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == std::string::npos;
  if (in_capitals) return QueryIntent::tree;
  if (accept.find("text/html") != std::string::npos) {
    return parts.empty() ? QueryIntent::none : QueryIntent::page;
  }
  if (!parts.empty()) return QueryIntent::tree;
  if (attribute.find('=') != std::string::npos) return QueryIntent::none;  // a link to the page
  if (!attribute.empty() || accept.find("json") != std::string::npos) return QueryIntent::tree;
  return accept.empty() ? QueryIntent::unsaid : QueryIntent::anything;
}

HttpResponse query_stranger_response() {
  return refusal_response(
      {"", "this address is not admitted; the engineer can admit it on the People page",
       Refusal::Kind::forbidden});
}

}  // namespace rotunda
