#pragma once

#include <cerrno>
#include <filesystem>
#include <string>
#include <utility>

#include "protocol/refusal.h"

namespace rotunda {

// Owns a file descriptor; a negative one is none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int number() const { return number_; }
  int release() { return std::exchange(number_, -1); }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_;
};

// Throws a Refusal for a missing or unreadable file, and for a folder, pipe or device, where a
// read could wait for ever.
Descriptor open_regular_file(const std::filesystem::path& file);

// A file's path as the place in a Refusal.
std::string file_place(const std::filesystem::path& file);

// "FILE: WHAT: the system's words for the error".
Refusal file_failure(const std::filesystem::path& file, const char* what, int error = errno);

}  // namespace rotunda
