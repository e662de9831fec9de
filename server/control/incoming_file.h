#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "control/show_folder.h"
#include "formats/descriptor.h"

namespace rotunda {

struct UploadOffer {
  std::string folder;  // under the show's
  std::string name;    // clean
  FileKind kind;
  std::uint64_t size;  // bytes
  bool makes_folder = false;
  bool is_show = false;  // a .json file that is no layout
};

// An upload's file, which has a hidden name until it is whole and has been checked. All but the
// constructor wait on the disk, and throw a Refusal with no place.
class IncomingFile {
 public:
  IncomingFile(std::filesystem::path show_folder, UploadOffer offer);
  IncomingFile(const IncomingFile&) = delete;
  IncomingFile& operator=(const IncomingFile&) = delete;
  ~IncomingFile() { discard(); }

  void open();
  void append(std::string_view bytes);
  // Gives it its name, or that with a number if it is taken. Returns its path in the show's folder.
  std::string finish();
  void discard();

 private:
  void check_contents() const;
  void check_show() const;
  [[noreturn]] void fail(int error) const;

  std::filesystem::path show_folder_;
  UploadOffer offer_;
  std::filesystem::path temporary_;  // empty when there is none
  Descriptor descriptor_;
  std::uint64_t written_ = 0;
};

}  // namespace rotunda
