#include "formats/atomic_file.h"

#include <gtest/gtest.h>
#include <sys/resource.h>

#include <csignal>

#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

using std::filesystem::perms;

TEST(AtomicFile, GivesANewFileItsModeAndKeepsAnOldOnes) {
  const ScratchFolder folder;
  write_file_atomically(folder / "file", "one", perms{0600});
  EXPECT_EQ(status(folder / "file").permissions(), perms{0600});
  permissions(folder / "file", perms{0666});
  write_file_atomically(folder / "file", "two", perms{0600});
  EXPECT_EQ(status(folder / "file").permissions(), perms{0666});
  EXPECT_EQ(folder.read("file"), "two");
  EXPECT_EQ(folder.entries(), 1);
}

TEST(AtomicFile, WritesThroughALinkEvenBeforeItsTargetExists) {
  const ScratchFolder folder;
  std::filesystem::create_symlink("target", folder / "link");
  for (const char* bytes : {"first", "second"}) {
    write_file_atomically(folder / "link", bytes);
    EXPECT_TRUE(is_symlink(folder / "link"));
    EXPECT_EQ(folder.read("target"), bytes);
  }
}

TEST(AtomicFile, KeepsTheOldBytesWhenAWriteFailsHalfWay) {
  const ScratchFolder folder;
  const auto file = folder.write("file", "old");
  rlimit usual = {};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small = {1000, usual.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const std::string message =
      refusal_message([&] { write_file_atomically(file, std::string(2000, 'x')); });
  setrlimit(RLIMIT_FSIZE, &usual);
  EXPECT_EQ(message, file.string() + ": cannot be written: File too large");
  EXPECT_EQ(folder.read("file"), "old");
  EXPECT_EQ(folder.entries(), 1);
}

TEST(AtomicFile, RefusesWhatCannotBeAFile) {
  const ScratchFolder folder;
  std::filesystem::create_symlink("circle", folder / "circle");
  for (const auto& file : {folder.path(), folder / "circle", folder / "missing/file", {}}) {
    EXPECT_THROW(write_file_atomically(file, "bytes"), Refusal) << file;
  }
  EXPECT_EQ(folder.entries(), 1);
}

}  // namespace
}  // namespace rotunda
