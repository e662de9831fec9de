#include "control/incoming_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstdio>
#include <random>

#include "control/shows/stored_show.h"
#include "control/upload_name.h"
#include "formats/audio_decoder.h"
#include "formats/sofa.h"
#include "protocol/limits.h"
#include "protocol/text.h"
#include "show/layout.h"
#include "show/show_file.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view upload_prefix = ".rotunda-upload-";

// What a crash left behind. An upload under way, in any server, holds a lock on its file.
void remove_abandoned_uploads(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path& path = entry->path();
    if (!path.filename().native().starts_with(upload_prefix)) continue;
    const Descriptor file(::open(path.c_str(), O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    if (file && flock(file.number(), LOCK_EX | LOCK_NB) == 0) unlink(path.c_str());
  }
}

// Returns 0 or the error. Some network file systems can only link.
int rename_without_replacing(const fs::path& from, const fs::path& to) {
  if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return 0;
  if (errno != EINVAL || link(from.c_str(), to.c_str()) != 0) return errno;
  unlink(from.c_str());
  return 0;
}

}  // namespace

IncomingFile::IncomingFile(fs::path show_folder, UploadOffer offer)
    : show_folder_(std::move(show_folder)), offer_(std::move(offer)) {}

void IncomingFile::fail(int error) const {
  const std::string cause =
      error == ENOSPC ? "the disk is full" : std::generic_category().message(error);
  throw Refusal("", quote(offer_.name) + " cannot be written: " + cause);
}

void IncomingFile::open() {
  if (offer_.makes_folder) make_upload_folder(show_folder_, offer_.folder);
  const fs::path folder = resolve_upload_folder(show_folder_, offer_.folder);
  remove_abandoned_uploads(folder);
  // The largest show must still be able to be saved afterwards.
  std::error_code unknown;
  const std::uint64_t available = fs::space(folder, unknown).available;
  const std::uint64_t room = available - std::min<std::uint64_t>(available, most_file_bytes);
  if (!unknown && offer_.size > room) {
    throw Refusal(
        "", fmt::format("the disk is too full: {} needs {} MB, and there is room for {} MB",
                        quote(offer_.name), (offer_.size + 999'999) / 1'000'000, room / 1'000'000));
  }
  const fs::path path = folder / fmt::format("{}{:08x}", upload_prefix, std::random_device()());
  descriptor_ = Descriptor(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (!descriptor_) fail(errno);
  temporary_ = path;
  flock(descriptor_.number(), LOCK_EX | LOCK_NB);
}

void IncomingFile::append(std::string_view bytes) {
  if (temporary_.empty()) throw Refusal("", "the upload has already failed");
  if (bytes.size() > offer_.size - written_) {
    throw Refusal("", fmt::format("{} is longer than the {} bytes announced", quote(offer_.name),
                                  offer_.size));
  }
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor_.number(), bytes.data(), bytes.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail(errno);
    written_ += count;
    bytes.remove_prefix(count);
  }
}

void IncomingFile::check_contents() const {
  const std::string hidden_name = temporary_.filename();
  try {
    if (offer_.is_show) return check_show();
    if (offer_.kind == FileKind::audio) measure_audio(temporary_);
    if (offer_.kind == FileKind::sofa) read_sofa(temporary_, 48000);
    if (offer_.kind == FileKind::layout)
      read_layout(hidden_name, {.folder = temporary_.parent_path()}, preset_radius);
  } catch (const Refusal& refusal) {
    // Whatever names the hidden file means nothing to the sender.
    std::string cause = refusal.cause();
    const std::size_t named = cause.find(hidden_name + ": ");
    if (named != std::string::npos) cause.erase(0, named + hidden_name.size() + 2);
    throw Refusal("", quote(offer_.name) + ": " + cause);
  }
}

// Files that it lacks are no fault: they can be uploaded next.
void IncomingFile::check_show() const {
  const ShowShelf shelf{fs::canonical(show_folder_), {}};
  read_stored_show(shelf, temporary_);
  if (!looks_like_show(temporary_)) throw Refusal("", "it is a layout or empty, and not a show");
}

std::string IncomingFile::finish() {
  if (temporary_.empty()) throw Refusal("", "the upload has already failed");
  if (written_ < offer_.size) {
    throw Refusal("", fmt::format("only {} of the {} bytes of {} came", written_, offer_.size,
                                  quote(offer_.name)));
  }
  if (fsync(descriptor_.number()) != 0) fail(errno);
  check_contents();
  const fs::path name = offer_.name;
  fs::path target = temporary_.parent_path() / name;
  for (int copy = 2; const int error = rename_without_replacing(temporary_, target); ++copy) {
    if (error != EEXIST) fail(error);
    target.replace_filename(
        fmt::format("{} ({}){}", name.stem().string(), copy, name.extension().string()));
  }
  temporary_.clear();
  return target.lexically_relative(fs::canonical(show_folder_));
}

void IncomingFile::discard() {
  if (!temporary_.empty()) unlink(temporary_.c_str());
  temporary_.clear();
  descriptor_ = Descriptor();
}

}  // namespace rotunda
