#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A client sees, and writes, only what lies under the show's folder once links are followed.

namespace rotunda {

// Where a client's name for a show file leads; ".json" is added if it is missing. Throws a Refusal
// with no place when that is outside the folder, or hidden.
std::filesystem::path resolve_show_name(const std::filesystem::path& folder, std::string_view name);

enum class FileKind { audio, sofa, layout };

// By its extension.
std::optional<FileKind> kind_of_file(const std::filesystem::path& file);

// Sorted paths relative to the folder, chosen by their extension. Hidden files and folders are left
// out, and the search gives up after 50,000 entries.
std::vector<std::string> list_files(const std::filesystem::path& folder, FileKind kind);

}  // namespace rotunda
