#include "formats/descriptor.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <system_error>

#include "protocol/text.h"

namespace rotunda {

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

Descriptor open_regular_file(const std::filesystem::path& file) {
  // Without O_NONBLOCK, opening a pipe waits for a writer. Regular files ignore it.
  Descriptor descriptor(::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
  if (!descriptor && errno == ENOENT) throw Refusal(file_place(file), "no such file");
  struct stat status = {};
  if (!descriptor || ::fstat(descriptor.number(), &status) != 0) {
    throw file_failure(file, "cannot be read");
  }
  if (S_ISDIR(status.st_mode)) throw Refusal(file_place(file), "is a folder, not a file");
  if (!S_ISREG(status.st_mode)) throw Refusal(file_place(file), "is a pipe or device, not a file");
  return descriptor;
}

std::string file_place(const std::filesystem::path& file) {
  return file.empty() ? "\"\"" : printable(file.native(), 1024);
}

Refusal file_failure(const std::filesystem::path& file, const char* what, int error) {
  return {file_place(file), fmt::format("{}: {}", what, std::generic_category().message(error))};
}

}  // namespace rotunda
