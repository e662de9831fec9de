#pragma once

#include <filesystem>
#include <string_view>

#include "formats/descriptor.h"

namespace rotunda {

// What a new file gets, less the umask.
inline constexpr auto ordinary_permissions = std::filesystem::perms{0666};

// After a crash or a power cut, the file holds either all the old bytes or all the new. A symbolic
// link is followed. A file that exists keeps its mode; `permissions` is for a new one. Throws a
// Refusal placed at the file.
void write_file_atomically(const std::filesystem::path& file, std::string_view bytes,
                           std::filesystem::perms permissions = ordinary_permissions);

// The same for bytes that come in pieces. They go to a temporary file beside the target, which
// takes its place on `commit` and is otherwise removed.
class AtomicFile {
 public:
  explicit AtomicFile(const std::filesystem::path& file,
                      std::filesystem::perms permissions = ordinary_permissions);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void append(std::string_view bytes);
  void overwrite(std::size_t offset, std::string_view bytes);
  void commit();

 private:
  std::filesystem::path name_;    // as given, for messages
  std::filesystem::path target_;  // where its links lead
  std::filesystem::path temporary_;
  Descriptor descriptor_;
  std::size_t size_ = 0;
};

}  // namespace rotunda
