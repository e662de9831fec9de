#pragma once

#include <span>
#include <string_view>

namespace rotunda {

// One file of the page, built into the program.
struct WebAsset {
  std::string_view path;  // "/index.html", "/app.js", ...
  std::string_view content_type;
  std::string_view bytes;
  std::string_view gzipped;  // the same bytes, for "Content-Encoding: gzip"
  std::string_view etag;     // with its quotation marks, as the header takes it
};

std::span<const WebAsset> web_assets();

}  // namespace rotunda
