#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace rotunda {

// The last part of a name from another machine, made safe on any common file system: not hidden,
// not like an option, at most 200 bytes, and with "_" for each character that would be trouble.
std::string clean_file_name(std::string_view name);

// The real path of a folder that exists under the show's, and is not hidden. Throws a Refusal with
// no place.
std::filesystem::path resolve_upload_folder(const std::filesystem::path& show_folder,
                                            const std::string& name);

// Makes what is missing of such a folder, as far as that stays under the show's and is not hidden.
void make_upload_folder(const std::filesystem::path& show_folder, const std::string& name);

}  // namespace rotunda
