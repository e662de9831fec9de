#include "control/page.h"

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {
namespace {

bool accepts_gzip(std::string_view accept_encoding) {
  std::string codings = lower_case(accept_encoding);
  std::erase(codings, ' ');
  return std::ranges::any_of(split(codings, ','), [](std::string_view coding) {
    constexpr std::string_view weighted = "gzip;q=";
    return coding == "gzip" ||
           (coding.starts_with(weighted) &&
            coding.find_first_not_of("0.", weighted.size()) != std::string_view::npos);
  });
}

std::string content_security_policy(const std::string& host) {
  // Older browsers do not count a WebSocket as 'self'. The policy cannot name an IPv6 address.
  const std::string socket = host.starts_with('[') ? "" : " ws://" + host;
  return "default-src 'self'; img-src 'self' data: blob:; media-src 'self' data: blob:; "
         "style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'none'; "
         "frame-ancestors 'none'; connect-src 'self'" +
         socket;
}

}  // namespace

const PageFile* find_page_file(std::span<const PageFile> page, std::string_view path) {
  const auto file = std::ranges::find(page, path == "/" ? "/index.html" : path, &PageFile::path);
  return file == page.end() ? nullptr : &*file;
}

HttpResponse page_response(const PageFile& file, const HttpRequest& request) {
  HttpResponse response{
      .headers = {{"Content-Type", std::string(file.content_type)},
                  {"ETag", std::string(file.etag)},
                  {"Cache-Control", "no-cache"},  // ask each time, so an upgrade shows at once
                  {"Vary", "Accept, Accept-Encoding"},
                  {"Referrer-Policy", "no-referrer"},
                  {"Content-Security-Policy", content_security_policy(request.host)}}};
  if (request.if_none_match.find(file.etag) != std::string::npos) {
    response.status = 304;
  } else if (!file.gzipped.empty() && accepts_gzip(request.accept_encoding)) {
    response.headers.emplace_back("Content-Encoding", "gzip");
    response.body = file.gzipped;
  } else {
    response.body = file.bytes;
  }
  return response;
}

}  // namespace rotunda
