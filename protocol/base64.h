#pragma once

#include <string>
#include <string_view>

namespace rotunda {

// RFC 4648's standard alphabet; the padding may be left out. Throws a Refusal with no place.
std::string decode_base64(std::string_view text);

}  // namespace rotunda
