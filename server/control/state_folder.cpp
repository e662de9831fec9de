#include "control/state_folder.h"

#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <ctime>
#include <fstream>

#include "control/log.h"
#include "formats/atomic_file.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t token_digits = 32;  // 128 bits

std::string last_system_error() { return std::generic_category().message(errno); }

fs::path make_folder(const fs::path& folder, fs::perms permissions_if_new = fs::perms::unknown) {
  std::error_code error;
  if (fs::create_directories(folder, error) && permissions_if_new != fs::perms::unknown) {
    fs::permissions(folder, permissions_if_new, error);
  }
  if (error) throw Refusal(folder.string(), "cannot make this folder: " + error.message());
  return fs::canonical(folder);
}

}  // namespace

std::string random_token() {
  std::array<unsigned char, token_digits / 2> bytes{};
  if (getentropy(bytes.data(), bytes.size()) != 0) {
    throw Refusal("", "cannot make a token: " + last_system_error());
  }
  std::string token;
  for (const unsigned char byte : bytes) token += fmt::format("{:02x}", byte);
  return token;
}

fs::path default_state_folder(const std::string& name) {
  if (name.empty() || name.starts_with('.') || name.find('/') != std::string::npos) {
    throw Refusal("", "the name " + quote(name) + " cannot name a folder; give --state");
  }
  const char* state_home = std::getenv("XDG_STATE_HOME");
  if (state_home && *state_home == '/') return fs::path(state_home) / "rotunda" / name;
  const char* home = std::getenv("HOME");
  if (home && *home == '/') return fs::path(home) / ".local/state/rotunda" / name;
  throw Refusal("", "neither XDG_STATE_HOME nor HOME is set; give --state");
}

StateFolder::StateFolder(const fs::path& folder)
    : folder_(make_folder(folder, fs::perms::owner_all)),
      lock_(std::fopen((folder_ / "lock").c_str(), "ae"), std::fclose) {
  if (!lock_) throw Refusal(folder_.string(), "cannot write here: " + last_system_error());
  if (flock(fileno(lock_.get()), LOCK_EX | LOCK_NB) == 0) return;
  throw Refusal(folder_.string(),
                errno == EWOULDBLOCK
                    ? "another server is using this state folder; stop it, or give "
                      "this one its own --name or --state"
                    : "cannot lock this folder: " + last_system_error());
}

fs::path StateFolder::shows_folder() const { return make_folder(folder_ / "shows"); }

std::string StateFolder::token() const {
  const fs::path file = folder_ / "token";
  constexpr fs::perms owner_only = fs::perms::owner_read | fs::perms::owner_write;
  std::string token;
  if (fs::exists(file)) {
    if (fs::status(file).permissions() != owner_only) fs::permissions(file, owner_only);
    std::ifstream(file) >> token;
    const bool hexadecimal = token.find_first_not_of("0123456789abcdef") == std::string::npos;
    if (hexadecimal && token.size() == token_digits) return token;
    log_warning(file.string() + " does not hold a token, so there is a new one and a new link");
  }
  token = random_token();
  write_file_atomically(file, token + "\n", owner_only);
  return token;
}

fs::path StateFolder::set_aside(const fs::path& file) const {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  std::array<char, 32> stamp{};
  std::strftime(stamp.data(), stamp.size(), "%Y%m%d-%H%M%S", localtime_r(&now, &local));
  const fs::path backups = make_folder(folder_ / "backups");
  fs::path backup = backups / fmt::format("{}-{}.json", file.stem().string(), stamp.data());
  for (int count = 2; fs::exists(backup); ++count) {
    backup = backups / fmt::format("{}-{}-{}.json", file.stem().string(), stamp.data(), count);
  }
  std::error_code error;
  fs::rename(file, backup, error);
  if (error) throw Refusal(file.string(), "cannot be set aside: " + error.message());
  return backup;
}

}  // namespace rotunda
