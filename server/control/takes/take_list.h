#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

// Under the show's folder.
inline constexpr const char* takes_folder_name = "takes";
inline constexpr const char* recordings_folder_name = "recordings";

struct ListedTake {
  std::string name;
  std::string started;  // UTC, as ISO 8601
  double seconds = 0;
  bool stopped = false;  // false while it is recorded, and after a crash
  std::filesystem::path folder;
};

// Newest first; those that cannot be read are left out. It waits for the disk.
std::vector<ListedTake> list_takes(const std::filesystem::path& show_folder);

// An entry of what the `takes` method answers.
Value describe_take(const ListedTake& take);

// The name as a folder will have it. Throws a Refusal placed at `address` if none can.
std::string checked_take_name(const std::string& name, const std::string& address);

// The local date and time, such as 2031-05-17_20-31-08.
std::string name_for_now();

}  // namespace rotunda
