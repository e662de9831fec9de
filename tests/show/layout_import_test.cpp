#include "show/show_file.h"
#include "tests/show/layouts.h"

namespace rotunda {
namespace {

std::string ssr_setup(const std::string& children) {
  return "<asdf><reproduction_setup>" + children + "</reproduction_setup></asdf>";
}

std::string legacy_setup(const std::string& mode) {
  return "<SpeakerSetup " + mode + R"(><Ring>
    <Speaker OutputPatch="2" Azimuth="90" Zenith="0" Radius="1" PositionX="7" Gain="-3"
             HighPassCutoff="60" DirectOut="0"/>
    <Speaker OutputPatch="2" Azimuth="0" Zenith="30" Radius="1" HighPassCutoff="0"/>
    <Speaker OutputPatch="5" Azimuth="270" Zenith="0" Radius="1.5" DirectOut="1"/>
    </Ring><triplet id1="1"/></SpeakerSetup>)";
}

TEST(LayoutImport, LegacySpatgrisRunsClockwiseAndMovesARepeatedChannel) {
  const Layout dome = layout_of(legacy_setup(""));
  EXPECT_EQ(channels_of(dome), "2 5 6 ");
  EXPECT_TRUE(stands_at(dome, 2, {2, 0, 0}));
  EXPECT_TRUE(stands_at(dome, 5, {-3, 0, 0}));
  EXPECT_TRUE(stands_at(dome, 6, {0, 1.732, 1}));
  EXPECT_EQ(dome.speakers["2"]["gain"].number(), -3);
  EXPECT_EQ(dome.speakers["2"]["eq"]["highpass"].number(), 60);
  EXPECT_EQ(dome.speakers["5"]["kind"].text(), "aux");
  EXPECT_TRUE(has_words(remarks_of(dome), "that speaker became 6"));
  EXPECT_TRUE(stands_at(layout_of(legacy_setup(R"(SpatMode="1")")), 6, {0, 2, 0.6667}));
}

TEST(LayoutImport, Spatgris3NamesChannelsInItsElements) {
  const Layout layout = layout_of(R"(<?xml version="1.0"?><SPEAKER_SETUP SPAT_MODE="Cube">
    <SPEAKER_12 STATE="muted" GAIN="-1,5 dB"><POSITION X="-1" Y="0.5" Z="0.25"/>
      <HIGHPASS FREQ="80"/></SPEAKER_12>
    <speaker_3 state="Solo" direct_out_only="1"><position x="0" y="0" z="0"/></speaker_3>
    </SPEAKER_SETUP>)");
  EXPECT_EQ(layout.format + " " + channels_of(layout), "SpatGRIS 3 3 12 ");
  EXPECT_TRUE(stands_at(layout, 12, {-2, 1, 0.5}));
  EXPECT_TRUE(layout.speakers["12"]["mute"].boolean());
  EXPECT_EQ(layout.speakers["12"]["gain"].number(), -1.5);
  EXPECT_EQ(layout.speakers["12"]["eq"]["highpass"].number(), 80);
  EXPECT_EQ(layout.speakers["3"]["kind"].text(), "aux");
}

TEST(LayoutImport, Spatgris4AddsAGroupsPlaceAndRefusesItsRotation) {
  const auto setup = [](const std::string& yaw) {
    return R"xml(<SPEAKER_SETUP SPEAKER_SETUP_VERSION="4"><SPEAKER_GROUP>
      <SPEAKER SPEAKER_PATCH_ID="1" CARTESIAN_POSITION="(0,5, 1, 0)" HIGHPASS_FREQ="90"/>
      <SPEAKER_GROUP SPEAKER_GROUP_NAME="Dice" CARTESIAN_POSITION="(1, 0, 0.5)" YAW=")xml" +
           yaw + R"xml("><SPEAKER SPEAKER_PATCH_ID="9" CARTESIAN_POSITION="(0.1,-1e-1,0)"/>
      </SPEAKER_GROUP></SPEAKER_GROUP></SPEAKER_SETUP>)xml";
  };
  const Layout layout = layout_of(setup("0.0"));
  EXPECT_TRUE(stands_at(layout, 1, {1, 2, 0}));
  EXPECT_TRUE(stands_at(layout, 9, {2.2, -0.2, 1}));
  EXPECT_EQ(layout.speakers["1"]["eq"]["highpass"].number(), 90);
  EXPECT_TRUE(has_words(layout_fault(setup("30")), R"(line 3: the group "Dice" is rotated)"));
}

TEST(LayoutImport, SsrTurnsItsAxesAndUnrollsItsArrays) {
  const Layout layout = layout_of(ssr_setup(R"(
    <loudspeaker model="subwoofer" weight="0.5" delay="0.004"><position x="1" y="2"/></loudspeaker>
    <skip/><skip number="2"/>
    <linear_array number="3"><first><position x="3" y="1"/></first>
      <last><position x="3" y="-1"/></last></linear_array>
    <linear_array number="3"><first><position x="0" y="0"/></first>
      <second><position x="1" y="0"/></second></linear_array>
    <circular_array number="4"><first><position x="2" y="0"/></first></circular_array>
    <circular_array number="3"><center><position x="1" y="0"/></center>
      <first><position x="2" y="0"/></first><last><angle azimuth="-180"/></last></circular_array>
    <circular_array number="2"><first><position x="0" y="1"/></first>
      <second><angle azimuth="90"/></second></circular_array>)"));
  EXPECT_TRUE(channels_of(layout).starts_with("1 5 6 "));
  EXPECT_TRUE(stands_at(layout, 1, {-2, 1, 0}));
  EXPECT_EQ(layout.speakers["1"]["kind"].text(), "sub");
  EXPECT_NEAR(layout.speakers["1"]["gain"].number(), -6.02, 0.01);
  EXPECT_EQ(layout.speakers["1"]["delay"].number(), 4);
  EXPECT_TRUE(stands_at(layout, 7, {1, 3, 0}));
  EXPECT_TRUE(stands_at(layout, 10, {0, 2, 0}));
  EXPECT_TRUE(stands_at(layout, 12, {-2, 0, 0}));
  EXPECT_TRUE(stands_at(layout, 16, {1, 1, 0}));
  EXPECT_TRUE(stands_at(layout, 19, {0, -1, 0}));
}

TEST(LayoutImport, XmlIsReadInTheCodePageThatItDeclares) {
  const Layout layout = layout_of(
      "<?xml version='1.0' encoding='Windows-1251'?>" +
      ssr_setup("<loudspeaker name='\xC7\xE0\xEB'><position x='1' y='0'/></loudspeaker>"));
  EXPECT_EQ(layout.speakers["1"]["name"].text(), "Зал");
}

TEST(LayoutImport, IemLeavesOutImaginarySpeakersAndScalesOnlyDirections) {
  const auto file = [](const std::string& radius) {
    return R"({"Decoder": {"SubwooferChannel": 7}, "GenericLayout": {"Elements": [
      {"Azimuth": 90, "Elevation": 0, "Radius": 1, "Channel": 3, "Gain": -0.1},
      {"Azimuth": 0, "Elevation": -90, "Radius": 5, "Channel": 3, "IsImaginary": true},
      {"azimuth": 0, "elevation": 180°, "channel": 1, "radius": )" +
           radius + "},]}}";
  };
  const Layout directions = layout_of(file("1"));
  EXPECT_EQ(channels_of(directions), "1 3 7 ");
  EXPECT_TRUE(stands_at(directions, 3, {-2, 0, 0}));
  EXPECT_EQ(directions.speakers["3"]["gain"].number(), -20);
  EXPECT_TRUE(directions.speakers["3"]["invert"].boolean());
  EXPECT_EQ(directions.speakers["7"]["kind"].text(), "sub");
  const Layout measured = layout_of(file("5"));
  EXPECT_TRUE(directions.scaled && !measured.scaled);
  EXPECT_TRUE(stands_at(measured, 1, {0, -5, 0}));
  EXPECT_TRUE(stands_at(measured, 7, {0, 3, 0}));
}

TEST(LayoutImport, TheAdmRendererCountsFromZeroAndKnowsItsLabels) {
  const Layout layout = layout_of(R"(# channel, az, el
speakers:
  - {channel: 0, names: [M+090, M+110], position: &side {az: 90, el: 0, r: 3,5}}
  - channel: 1
    names: U-090
  - {channel: 4, names: LFE1, position: {<<: *side, r: 1}, gain_linear: 0.1}
screen: {type: polar}
)");
  EXPECT_EQ(channels_of(layout), "1 2 5 ");
  EXPECT_TRUE(stands_at(layout, 1, {-3.5, 0, 0}));
  EXPECT_TRUE(stands_at(layout, 2, {3.031, 0, 1.75}));
  EXPECT_TRUE(stands_at(layout, 5, {-1, 0, 0}));
  EXPECT_EQ(layout.speakers["1"]["name"].text() + layout.speakers["5"]["kind"].text(), "M+090sub");
  EXPECT_EQ(layout.speakers["5"]["gain"].number(), -20);
  EXPECT_TRUE(stands_at(layout_of("- {channel: 0, names: T+000}"), 1, {0, 0, 2}));
  EXPECT_TRUE(stands_at(layout_of("[{channel: 0, names: M+180}]"), 1, {0, -2, 0}));
}

TEST(LayoutImport, TheKeyScalesAFileByTheRigsRadiusAndNeverAPreset) {
  const ScratchFolder folder;
  folder.write("hall.dat", "channel,azimuth\n1,90\n");
  const Value show = parse_show(R"({"layout": "hall.dat", "rig": {"radius": 7}})", folder.path());
  EXPECT_EQ(to_json(show["speaker"]["1"]["aed"]), "[90,0,7]");
  const auto distance_after = [&](const Change& change) {
    const Value edited = apply_edit(show, {&change, 1}, {.folder = folder.path()}).show;
    return edited["speaker"]["1"]["aed"].items().at(2).number();
  };
  EXPECT_EQ(distance_after({"/layout", "hall.dat"}), 7);
  EXPECT_EQ(distance_after({"/", parse_json(R"({"layout":"hall.dat","rig":{"radius":4}})")}), 4);
  EXPECT_EQ(distance_after({"/layout", "ring4"}), 3);
}

TEST(LayoutImport, AShowGivesItsRigButCannotLeadOutsideOrInACircle) {
  const ScratchFolder folder;
  std::filesystem::create_directory(folder / "tour");
  folder.write("tour/hall.csv", "channel,azimuth\n1,90\n");
  folder.write("tour/show.json", R"({"layout": "hall.csv", "rig": {"radius": "500 cm"},
    "speaker": {"1": {"gain": -2}}, "source": {"1": {"input": {"file": "absent.wav"}}}})");
  folder.write("tour/loop.json", R"({"layout": "loop.json"})");
  folder.write("tour/out.json", R"({"layout": "../../hall.csv"})");
  const auto read = [&](const char* name) {
    return read_layout(name, {.folder = folder.path()}, 2);
  };
  EXPECT_TRUE(stands_at(read("tour/show.json"), 1, {-5, 0, 0}));
  EXPECT_EQ(read("tour/show.json").speakers["1"]["gain"].number(), -2);
  EXPECT_TRUE(has_words(refusal_message([&] { read("tour/loop.json"); }), "in a circle"));
  EXPECT_TRUE(has_words(refusal_message([&] { read("tour/out.json"); }), "outside the show's"));
}

TEST(LayoutImport, FaultsAndExcessesAreRefusedWithTheirCause) {
  const std::string ring = R"(<circular_array number="200"><first><position x="1" y="0"/></first>
                              </circular_array>)";
  std::string aliases = "speakers:\n- &a0 [x, x, x, x, x, x, x, x]\n";
  for (int level = 1; level < 20; ++level) {
    const std::string alias = "*a" + std::to_string(level - 1) + " , ";
    aliases += "- &a" + std::to_string(level) + " [" + repeated(alias, 8) + "x]\n";
  }
  for (const auto& [file, cause] : std::initializer_list<std::pair<std::string, const char*>>{
           {" \n", "is empty"},
           {"Dear Sam,\nthe rig follows.", "not a layout from"},
           {"<svg/>", R"(its root is "svg")"},
           {"<SPEAKER_SETUP/>", "holds no speakers"},
           {"<SPEAKER_SETUP>\n<SPEAKER_1>", "line 2: not valid XML"},
           {"<SPEAKER_SETUP><SPEAKER_1/></SPEAKER_SETUP>", "has no <POSITION>"},
           {"<asdf><scene_setup/></asdf>", "may be a scene"},
           {repeated("<a>", 40) + repeated("</a>", 40), "deeper than 32"},
           {repeated("<a>", 100001), "too many for a layout"},
           {ssr_setup(ring + ring), "at most 256 speakers"},
           {ssr_setup(R"(<skip number="100"/>)" + ring), "channel 257"},
           {ssr_setup(R"(<circular_array number="2000000000"/>)"), "from 1 to 256"},
           {ssr_setup(R"(<loudspeaker><position x="nan" y="0"/></loudspeaker>)"), R"(not "nan")"},
           {R"({"Decoder": {"Matrix": []}})", "no loudspeaker layout"},
           {R"({"LoudspeakerLayout": {"Loudspeakers": [{"Channel": 1}]}})", "Azimuth is missing"},
           {"- {channel: 0, names: Left}", "not a BS.2051 label"},
           {"- {channel: 0, names: M+030, postion: {}}", R"(nearest is "position")"},
           {repeated("- {channel: 0, names: M+030}\n", 2), "output 1 is given twice"},
           {"speakers: &all [*all]", "alias lies inside"},
           {"speakers: " + repeated("[", 40) + repeated("]", 40), "deeper than 32"},
           {"speakers:\n" + repeated("- 1\n", 70000), "limit of 256 KiB"},
           {aliases, "aliases expand"}}) {
    EXPECT_TRUE(has_words(layout_fault(file), cause));
  }
}

}  // namespace
}  // namespace rotunda
