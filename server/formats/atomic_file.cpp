#include "formats/atomic_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rotunda {
namespace {

constexpr const char* write_failed = "cannot be written";

// Unlike canonical(), this also follows a link to a file that does not exist yet.
std::filesystem::path follow_links(const std::filesystem::path& file) {
  constexpr int most_links = 40;
  std::filesystem::path target = file;
  for (int links = 0; links < most_links; ++links) {
    std::error_code not_a_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    target = target.parent_path() / next;
  }
  throw file_failure(file, write_failed, ELOOP);
}

}  // namespace

AtomicFile::AtomicFile(const std::filesystem::path& file, std::filesystem::perms permissions)
    : name_(file), target_(follow_links(file)) {
  struct stat old = {};
  const bool exists = ::stat(target_.c_str(), &old) == 0;
  if (!exists && (errno != ENOENT || file.empty())) throw file_failure(file, write_failed);
  if (exists && !S_ISREG(old.st_mode)) {
    throw Refusal(file_place(file), "is a folder, pipe or device, not a file");
  }
  // A rename would replace a file that its owner has made read-only.
  if (exists && ::access(target_.c_str(), W_OK) != 0) throw file_failure(file, write_failed);

  const mode_t mode = exists ? old.st_mode & 0777 : static_cast<mode_t>(permissions);
  for (int attempt = 0; !descriptor_; ++attempt) {
    temporary_ = target_.parent_path() / fmt::format(".rotunda-{}-{}.part", ::getpid(), attempt);
    descriptor_ =
        Descriptor(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    if (!descriptor_ && errno != EEXIST) throw file_failure(file, write_failed);
  }
  if (exists) {
    // Neither is worth losing the bytes for: only root may give a file away, and FAT has no modes.
    [[maybe_unused]] const int owned = ::fchown(descriptor_.number(), old.st_uid, old.st_gid);
    ::fchmod(descriptor_.number(), mode);
  }
}

AtomicFile::~AtomicFile() {
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void AtomicFile::append(std::string_view bytes) {
  overwrite(size_, bytes);
  size_ += bytes.size();
}

void AtomicFile::overwrite(std::size_t offset, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count =
        ::pwrite(descriptor_.number(), bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw file_failure(name_, write_failed);
    bytes.remove_prefix(count);
    offset += count;
  }
}

void AtomicFile::commit() {
  if (::fsync(descriptor_.number()) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0) {
    throw file_failure(name_, write_failed);
  }
  temporary_.clear();
  // The new name lasts only once the folder is on the disk too. Some file systems cannot say.
  const Descriptor folder(::open((target_.parent_path() / ".").c_str(), O_RDONLY | O_CLOEXEC));
  if (folder && ::fsync(folder.number()) != 0 && errno != EINVAL) {
    throw file_failure(name_, write_failed);
  }
}

void write_file_atomically(const std::filesystem::path& file, std::string_view bytes,
                           std::filesystem::perms permissions) {
  AtomicFile replacement(file, permissions);
  replacement.append(bytes);
  replacement.commit();
}

}  // namespace rotunda
