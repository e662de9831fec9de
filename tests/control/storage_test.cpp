#include "control/opening.h"
#include "control/show_folder.h"
#include "control/state_keeper.h"
#include "formats/text_file.h"
#include "tests/control/desk.h"

namespace rotunda {
namespace {

namespace fs = std::filesystem;

std::string text_of(const fs::path& file) { return read_text_file(file, 1 << 20); }

TEST(ShowFolder, NamesCannotLeaveIt) {
  const ScratchFolder scratch;
  const fs::path folder = scratch.write("show/sub/in.WAV", "").parent_path().parent_path();
  scratch.write("show/.hidden/a.wav", "");
  scratch.write("show/notes.txt", "");
  scratch.write("show-other/out.wav", "");
  fs::create_directory_symlink("../show-other", folder / "door");
  fs::create_symlink("../show-other/out.wav", folder / "out.wav");
  fs::create_symlink("../show-other/out.wav", folder / "out.json");
  fs::create_symlink("../show-other/new.json", folder / "dangling.json");
  fs::create_symlink("sub/in.WAV", folder / "alias.flac");

  EXPECT_EQ(list_files(folder, FileKind::audio),
            (std::vector<std::string>{"alias.flac", "sub/in.WAV"}));
  EXPECT_EQ(resolve_show_name(folder, "sub/v1.2"), folder / "sub/v1.2.json");
  for (const std::string& name :
       std::vector<std::string>{"../a", "../show-other/a", "door/a", "missing/../door/a", "out",
                                "dangling", ".hidden/a", "sub/", "a\nb", scratch.path / "a"}) {
    EXPECT_THROW(resolve_show_name(folder, name), Refusal) << name;
  }
}

struct Saving : Desk {
  Outcome save(const Value& name) {
    std::optional<Outcome> ended;
    const Change change{"/show/save", name};
    editor.edit({&change, 1}, Role::engineer, [&](const Outcome& fault) { ended.emplace(fault); });
    EXPECT_TRUE(loop.run_until([&] { return ended.has_value(); }));
    return *ended;
  }
};

TEST_F(Saving, KeepsWhatSomebodyElseWrote) {
  folder.write("a.json", "first");
  EXPECT_FALSE(save("a"));
  EXPECT_FALSE(save({}));
  EXPECT_FALSE(fs::exists(folder.path / "a.json.2.bak"));
  folder.write("a.json", "second");
  EXPECT_FALSE(save({}));
  EXPECT_EQ(text_of(folder.path / "a.json.1.bak"), "first");
  EXPECT_EQ(text_of(folder.path / "a.json.2.bak"), "second");
  EXPECT_EQ(load_show(folder.path / "a.json"), opened.show);
}

TEST_F(Saving, AFailureNamesItsCauseAndKeepsTheOldFile) {
  EXPECT_FALSE(save("good"));
  fs::create_directory(folder.path / "taken.json");
  const Outcome fault = save("taken");
  ASSERT_TRUE(fault);
  EXPECT_NE(fault->cause().find("folder"), std::string::npos) << fault->what();
  EXPECT_NE(saver.problem(), "");
  EXPECT_EQ(saver.home().file, folder.path / "good.json");
  EXPECT_TRUE(save("state"));
  EXPECT_FALSE(save({}));
  EXPECT_EQ(saver.problem(), "");
}

TEST_F(Desk, TheStateIsWrittenOnceTheDiskAllows) {
  StateKeeper keeper(loop, folder.path / "later/state.json");
  opened.home.file = folder.path / "caf\xE9.json";
  keeper.keep(opened);
  ASSERT_TRUE(loop.run_until([&] { return !keeper.problem().empty(); }));
  fs::create_directory(folder.path / "later");
  keeper.keep(opened);
  ASSERT_TRUE(loop.run_until([&] { return keeper.holds(opened); }));
  EXPECT_EQ(keeper.problem(), "");
  std::string missing;
  EXPECT_TRUE(load_state(folder.path / "later/state.json", missing) == opened);
}

struct Reopening : testing::Test {
  // Format 1, written out: it must open in every later release. The hash is FNV-1a's of "{}".
  void write_state(int version, const std::string& unsaved) const {
    scratch.write("state/state.json",
                  R"({"rotunda_state": )" + std::to_string(version) + R"(, "folder": ")" +
                      scratch.path.string() + R"(", "file": ")" + show_file.string() +
                      R"(", "fingerprint": "2-08f44b07b5901a25", "unsaved": )" + unsaved +
                      R"(, "show": {"rotunda": 1, "master": {"gain": -7}}})");
  }

  Opening open(const fs::path& file) const {
    return choose_opening(file, folder, [](const State&) {});
  }

  static double gain_of(const Opening& opening) {
    return opening.state.show["master"]["gain"].number();
  }

  ScratchFolder scratch;
  fs::path show_file = scratch.write("show.json", "{}");
  StateFolder folder{scratch.path / "state"};
};

TEST_F(Reopening, ResumesUnsavedChangesOnlyToTheSameUnchangedFile) {
  write_state(1, "true");
  for (const fs::path& file : {fs::path(), show_file, scratch.path / "state/../show.json"}) {
    const Opening opening = open(file);
    EXPECT_EQ(gain_of(opening), -7);
    EXPECT_EQ(opening.state.home.file, show_file);
    EXPECT_TRUE(opening.state.unsaved && !opening.displaces_state);
  }
  for (const fs::path& file : {scratch.write("b.json", "{}"), scratch.write("show.json", "{ }")}) {
    const Opening opening = open(file);
    EXPECT_EQ(gain_of(opening), 0);
    EXPECT_TRUE(!opening.state.unsaved && opening.displaces_state);
  }
}

TEST_F(Reopening, ASavedStateNeedsNoBackup) {
  write_state(1, "false");
  EXPECT_FALSE(open(show_file).displaces_state);
  EXPECT_FALSE(open({}).state.unsaved);
  fs::remove(show_file);
  EXPECT_TRUE(open({}).state.unsaved);
}

TEST_F(Reopening, ANewerStateIsSetAsideUntouched) {
  for (int round = 0; round < 2; ++round) {
    write_state(2, "true");
    const std::string before = text_of(folder.state_file());
    const Opening opening = open({});
    EXPECT_EQ(opening.state.home.folder, scratch.path / "state/shows");
    EXPECT_NE(settle_opening(opening, folder).find("newer Rotunda"), std::string::npos);
    int backups = 0;
    for (const auto& backup : fs::directory_iterator(scratch.path / "state/backups")) {
      backups += text_of(backup) == before ? 1 : 0;
    }
    EXPECT_EQ(backups, round + 1);
  }
}

TEST_F(Reopening, AStateThatCannotBePlayedIsSetAside) {
  write_state(1, "true");
  const Opening opening = choose_opening(show_file, folder, [](const State& state) {
    if (state.unsaved) throw Refusal("", "not audio");
  });
  EXPECT_EQ(opening.state_fault, "not audio");
  EXPECT_TRUE(opening.displaces_state);
}

TEST_F(Reopening, TheFolderIsLockedAndItsTokenPrivate) {
  EXPECT_THROW(StateFolder(scratch.path / "state"), Refusal);
  const std::string token = folder.token();
  EXPECT_EQ(token.size(), 32U);
  EXPECT_EQ(fs::status(scratch.path / "state/token").permissions(), fs::perms{0600});
  EXPECT_EQ(folder.token(), token);
  scratch.write("state/token", "\n");
  EXPECT_EQ(folder.token().size(), 32U);
  EXPECT_NE(folder.token(), token);
}

}  // namespace
}  // namespace rotunda
