#pragma once

#include <string>

#include "net/http.h"

namespace rotunda {

// OSCQuery shares its paths with the page, so a request is told by what it asks for.
enum class QueryIntent {
  none,      // the page, one of its files, or nothing that exists
  page,      // a browser at one of our addresses
  tree,      // OSCQuery
  anything,  // "/", taking */*: curl, but most OSCQuery clients too
  unsaid,    // "/", with no Accept header
};

QueryIntent intent_of(const HttpRequest& request);

// What follows the question mark.
std::string attribute_of(const HttpRequest& request);

HttpResponse query_stranger_response();

}  // namespace rotunda
