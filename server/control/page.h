#pragma once

#include <span>
#include <string_view>

#include "net/http.h"

namespace rotunda {

// One file of the page. What it points to lasts as long as the program.
struct PageFile {
  std::string_view path;
  std::string_view content_type;
  std::string_view bytes;
  std::string_view gzipped;
  std::string_view etag;  // with its quotation marks
};

// "/" is "/index.html". Null when there is no such file.
const PageFile* find_page_file(std::span<const PageFile> page, std::string_view path);

// The request's Host must have been checked, as it goes into the Content-Security-Policy.
HttpResponse page_response(const PageFile& file, const HttpRequest& request);

}  // namespace rotunda
