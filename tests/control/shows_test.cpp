#include "formats/text_file.h"
#include "tests/control/keeping.h"

namespace rotunda {
namespace {

namespace fs = std::filesystem;
using Shows = Keeping;

constexpr const char* friday = R"({"layout": "ring8", "source": {"5": {"name": "Drums"}}})";

TEST_F(Shows, OpeningBacksUpUnsavedChangesAndIsUndoneWithItsFile) {
  folder.write("tour/Friday.json", friday);
  set("/show/save", "first");
  set("/source/1/gain", -6);
  set("/master/mute", true);
  const Value unsaved = editor.show();
  ASSERT_EQ(set("/show/open", "tour/Friday"), "");
  EXPECT_EQ(read("/source/5/name"), Value("Drums"));
  EXPECT_EQ(read("/master/mute"), Value(true));
  EXPECT_EQ(saver.home().file, folder.path / "tour/Friday.json");
  EXPECT_EQ(load_show(fs::directory_iterator(folder.path / "backups")->path()), unsaved);

  EXPECT_EQ(next("undo"), "Opened tour/Friday.json");
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(editor.show(), unsaved);
  EXPECT_FALSE(saver.is_saved(editor.show()));
  set("/show/save");
  EXPECT_EQ(load_show(folder.path / "first.json"), unsaved);
  EXPECT_EQ(read_text_file(folder.path / "tour/Friday.json", 1000), friday);
  set("/show/redo");
  EXPECT_EQ(saver.home().file, folder.path / "tour/Friday.json");
}

TEST_F(Shows, AFaultyShowIsRefusedWhole) {
  folder.write("syntax.json", "{\"source\": {\n\"1\": {\"gain\" 3}}}");
  folder.write("key.json", R"({"source": {"1": {"gian": 3}}})");
  folder.write("lacks.json", R"({"source": {"1": {"input": {"playlist": ["a.wav", "b.wav"]}}}})");
  folder.write("Friday.json", friday);
  set("/source/1/gain", -6);
  const Value before = editor.show();
  EXPECT_TRUE(set("/show/open", "syntax").starts_with("/show/open: syntax.json: line 2"));
  EXPECT_TRUE(set("/show/open", "key").starts_with("/show/open: key.json: /source/1/gian"));
  EXPECT_TRUE(set("/show/open", "lacks").ends_with(R"("a.wav", "b.wav")"));
  EXPECT_EQ(set("/show/open", "none"), R"(/show/open: there is no show "none")");
  EXPECT_NE(set("/show/open", "Friday", sender("pad", Role::performer)), "");
  EXPECT_EQ(editor.show(), before);
  EXPECT_EQ(next("undo"), "Changed the gain of Voice");
  EXPECT_FALSE(fs::exists(folder.path / "backups"));
}

TEST_F(Shows, NothingOutsideTheFolderIsReached) {
  const ScratchFolder other;
  const fs::path show = other.write("other.json", friday);
  const std::string sound = other.write("a.wav", "");
  fs::create_symlink(show, folder.path / "link.json");
  folder.write("state.json", friday);
  for (const std::string& name : {show.string(), std::string("link"), std::string("state"),
                                  show.lexically_relative(folder.path).string()}) {
    EXPECT_NE(set("/show/open", name), "");
    const std::string params = to_json(Value::object({{"name", name}}));
    EXPECT_TRUE(call("download_show", params.c_str()).is_text()) << name;
  }
  EXPECT_EQ(call("shows"), Value::list());
  folder.write("reach.json", R"({"source": {"1": {"input": {"file": ")" + sound + "\"}}}}");
  EXPECT_EQ(call("check_show", R"({"name": "reach"})")["missing"], Value::list({sound}));
  EXPECT_NE(set("/show/open", "reach"), "");
  EXPECT_EQ(editor.show(), opened.show);
}

TEST_F(Shows, FilesInCuesAndSnapshotsMoveWithTheShowAndStayInTheFolder) {
  fs::create_directory(folder.path / "tour");
  const auto cue_for = [](const std::string& file) {
    return parse_json(R"({"changes": [{"address": "/source/1/input/file", "value": ")" + file +
                      R"("}]})");
  };
  ASSERT_EQ(set("/cue/1", cue_for("a.wav")), "");
  ASSERT_EQ(set("/snapshot/1",
                parse_json(R"({"values": {"source": {"1": {"input": {"playlist": ["b.wav"]}}}}})")),
            "");
  EXPECT_NE(set("/cue/2", cue_for("../a.wav")).find("outside"), std::string::npos);
  const Value before = editor.show();
  set("/show/save", "tour/Friday");
  const Value checked = call("check_show", R"({"name": "tour/Friday"})");
  EXPECT_EQ(checked["missing_later"], parse_json(R"(["../b.wav", "../a.wav"])"));
  ASSERT_EQ(set("/show/revert"), "");
  EXPECT_EQ(editor.show(), before);
}

TEST_F(Shows, ANewShowIsSavedOverNoOther) {
  folder.write("Untitled.json", friday);
  set("/layout", "ring4");
  set("/show/save");
  ASSERT_EQ(set("/show/new", "rig"), "");
  EXPECT_EQ(read("/speaker").members().size(), 4);
  EXPECT_EQ(read("/source"), Value::object());
  EXPECT_EQ(set("/show/revert"), "/show/revert: the show has no file to go back to");
  set("/show/save");
  EXPECT_EQ(saver.home().file, folder.path / "Untitled 2.json");
  set("/show/new");
  EXPECT_EQ(editor.show(), empty_show());
}

TEST_F(Shows, ASaveUnderWayStaysWithItsOwnShow) {
  folder.write("Friday.json", friday);
  set("/show/save", "first");
  set("/show/open", "Friday");
  editor.edit(std::array{Change{"/show/save", {}}}, Role::engineer, [](const Outcome&) {});
  set("/show/undo");
  ASSERT_TRUE(loop.run_until([&] { return !saver.busy(); }));
  EXPECT_EQ(saver.home().file, folder.path / "first.json");
  EXPECT_EQ(load_show(folder.path / "Friday.json")["source"]["5"]["name"], Value("Drums"));
}

TEST_F(Shows, SaveAsReplacesOnlyWhenToldTo) {
  folder.write("Friday.json", friday);
  EXPECT_EQ(call("save_show", R"({"name": "Friday"})")["saved"], Value(false));
  EXPECT_EQ(read_text_file(folder.path / "Friday.json", 1000), friday);
  EXPECT_EQ(call("save_show", R"({"name": "Friday", "replace": true})")["saved"], Value(true));
  set("/source/1/gain", -6);
  ASSERT_EQ(set("/show/revert"), "");
  EXPECT_EQ(editor.show(), opened.show);
}

TEST_F(Shows, TheListHasShowsOfAnyNameAndEachOpens) {
  for (const char* name : {"<b>\"it's\" 🎷.json", "caf\xE9.json"}) folder.write(name, friday);
  folder.write("layout.json", R"({"speaker": {"1": {}}})");
  folder.write("package.json", R"({"name": "other"})");
  const Value shows = parse_json(to_json(call("shows")));
  ASSERT_EQ(shows.items().size(), 2);
  EXPECT_EQ(shows.items()[1]["name"], Value("caf\uFFFD.json"));
  for (const Value& show : shows.items()) EXPECT_EQ(set("/show/open", show["name"]), "");
  EXPECT_EQ(saver.home().file, folder.path / "caf\xE9.json");
}

TEST_F(Shows, ALargeDownloadComesInWholeCharacters) {
  std::string text = "{\"rotunda\": 1} //";
  for (int count = 0; count < 150'000; ++count) text += "🎷";
  folder.write("large.json", text);
  std::string fetched;
  for (Value params = Value::object({{"name", "large"}});;) {
    const Value piece = parse_json(to_json(call("download_show", to_json(params).c_str())));
    fetched += piece["text"].text();
    if (!piece.find("next")) break;
    params = Value::object({{"next", piece["next"]}});
  }
  EXPECT_TRUE(fetched == text);
}

}  // namespace
}  // namespace rotunda
