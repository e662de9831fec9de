#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

namespace rotunda {

// $XDG_STATE_HOME/rotunda/NAME, else ~/.local/state/rotunda/NAME. Throws a Refusal when neither is
// known.
std::filesystem::path default_state_folder(const std::string& name);

// 128 random bits, as hexadecimal digits. Throws a Refusal.
std::string random_token();

// What one server keeps between runs. Whatever fails throws a Refusal placed at the path.
class StateFolder {
 public:
  // Makes the folder if need be, and holds it against a second server until destroyed.
  explicit StateFolder(const std::filesystem::path& folder);

  std::filesystem::path state_file() const { return folder_ / "state.json"; }
  std::filesystem::path people_file() const { return folder_ / "people.json"; }
  // The folder of a show that has no file of its own; made if need be.
  std::filesystem::path shows_folder() const;
  // The engineer's token, which is made on first use and then stays the same.
  std::string token() const;
  // Moves one of its JSON files into backups/ under a new name, and returns that.
  std::filesystem::path set_aside(const std::filesystem::path& file) const;
  std::filesystem::path set_state_aside() const { return set_aside(state_file()); }

 private:
  std::filesystem::path folder_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> lock_;
};

}  // namespace rotunda
