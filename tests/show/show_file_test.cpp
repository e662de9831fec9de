#include "tests/show/editing.h"

namespace rotunda {
namespace {

class ShowFile : public Editing {
 protected:
  static std::string fault_in(std::string_view text) {
    return refusal_of([text] { parse_show(text, {}); });
  }
};

TEST_F(ShowFile, ShorthandsExpandAndWhatIsBesideThemMergesOnTop) {
  show =
      parse_show(R"({"source": {"3": {"node": {"left": {"offset": [50, 0]}}, "template": "stereo"}},
                        "speaker": {"2": {"distance": 7}}, "layout": "ring4"})",
                 {});
  EXPECT_EQ(get("/speaker/1/aed") + get("/speaker/2/aed"), "[45,0,3][-45,0,7]");
  EXPECT_EQ(get("/rig/radius") + get("/source/3/xyz"), "4[0,4,0]");
  EXPECT_EQ(get("/source/3/input/channels"), "[3]");
  EXPECT_EQ(get("/source/3/node/left/offset") + get("/source/3/node/right/offset"),
            "[50,0][-30,0]");
  const Value saved = parse_json(show_to_text(show));
  EXPECT_FALSE(saved.find("layout") || saved["source"]["3"].find("template"));
}

TEST_F(ShowFile, AStoredRadiusStandsUntilALayoutIsLoaded) {
  show = parse_show(R"({"speaker": {"5": {"xy": [0, 2]}}, "rig": {"radius": 9}})", {});
  EXPECT_EQ(show["speaker"].members().size(), 1);
  set("/speaker/5/distance", "4");
  EXPECT_EQ(get("/rig/radius"), "9");
  set("/layout", R"("5.1")");
  EXPECT_EQ(get("/rig/radius") + get("/speaker/4/kind"), R"(3"sub")");
}

TEST_F(ShowFile, SavingAndLoadingLosesNothing) {
  set("/source/1", R"({"name": "\"<b>\" \n é 🎻", "xyz": [0.1, -2.7, 1e-3], "gain": -0.1})");
  set("/source/12/aed", "[12.3, 45.6, 0]");
  set("/source/2", R"({"xyz": [100, -100, 100], "node": {}})");
  set("/source/3", R"({"aed": [33.123456789012, 1.1, 2.5], "template": "stereo"})");
  EXPECT_EQ(parse_show(show_to_text(show), {}), show);
  set("/delete", R"("/speaker/*")");
  EXPECT_EQ(parse_show(show_to_text(show), {}), show);
}

TEST_F(ShowFile, AFaultIsNamedByItsLineOrAddress) {
  EXPECT_TRUE(
      fault_in("{\n  \"layout\": ring8\n}").starts_with("line 2, column 13: not valid JSON"));
  EXPECT_EQ(fault_in(R"({"sources": {}})"), R"(/sources: unknown key; the nearest is "source")");
  EXPECT_EQ(fault_in(R"({"master": {"gain": 40}})"),
            "/master/gain: 40 is outside its range, -96 to 12");
  EXPECT_EQ(fault_in(R"({"source": {"1": {}, "1": {}}})"), R"(/source: "1" is given twice)");
  EXPECT_EQ(fault_in(R"({"show": {"save": 1}})"),
            "/show/save: this is a command, which a show cannot hold");
  EXPECT_NE(fault_in(R"({"rotunda": 2, "novelty": 1})").find("newer Rotunda"), std::string::npos);
  EXPECT_NE(fault_in(R"({"layout": "sterio"})").find(R"(nearest is "stereo")"), std::string::npos);
  EXPECT_NE(fault_in(std::string(33, '[')).find("deeper than 32"), std::string::npos);
}

TEST_F(ShowFile, CommentsAndTrailingCommasAreTakenButNotInsideText) {
  show = parse_show("// mine\n{\"source\": {\"1\": {\"name\": \"a//b,]\", /* x */ },},}", {});
  EXPECT_EQ(get("/source/1/name"), R"("a//b,]")");
}

}  // namespace
}  // namespace rotunda
