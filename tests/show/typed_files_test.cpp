// Shows and scores as people type them.

#include "show/show_file.h"
#include "tests/show/layouts.h"

namespace rotunda {
namespace {

std::string typed_show_fault(std::string_view text) {
  return refusal_message([text] { parse_show(text, {}); });
}

TEST(TypedShow, ReadsTheSameAsACleanOne) {
  const Value clean = parse_show(R"({"layout": "ring4", "master": {"gain": -1.5, "mute": true},
    "source": {"1": {"name": "Voice 3 m", "aed": [-30, 0, 2.5], "panner": "dbap", "glide": 500,
                     "spread": 0.25, "template": "stereo", "node": {"left": {"offset": [40, 0]},
                     "Echo": {"type": "delay", "in": ["input.1"], "time": 250}}}},
    "modulator": {"1": {"target": "/source/1/gain"}},
    "snapshot": {"1": {"fade": 90, "values": {"source": {"1": {"gain": -96}}}}},
    "cue": {"1": {"changes": [{"address": "/source/1/node/Echo/time", "value": 100}]}}})",
                                 {});
  const Value typed = parse_show(R"(# Friday
    {"Layout": "Ring4", "MASTER": {"Gain": -1,5 dB, "Mute": True},
    "Source": {"1": {"Name": "Voice 3 m", "AED": [−30°, "0 deg", "250 cm"], "Panner": "DBAP ",
                     "glide": .5 s, "spread": 25%, "Template": "Stereo",
                     "Node": {"left": {"Offset": [+40 °, 0]},  // wider
                     "Echo": {"Type": "Delay", "In": ["Input.1"], "Time": "0,25 s"}}}},
    "modulator": {"1": {"Target": "/Source/1/Gain"}},
    "snapshot": {"1": {"fade": "1.5 min", "Values": {"Source": {"1": {"Gain": "-inf dB"}}}}},
    "cue": {"1": {"Changes": [{"Address": "/Source/1/Node/Echo/Time", "Value": "0.1 s"},]}}})",
                                 {});
  EXPECT_EQ(show_to_text(typed), show_to_text(clean));
}

TEST(TypedShow, NeverRespellsANameOrAPath) {
  const ScratchFolder folder;
  folder.write("Ring4", "channel,azimuth\n7,0");
  const Value show = parse_show(R"({"layout": "Ring4",
    "template": {"Stereo": {"node": {"Input": {"type": "delay"},
                                     "Gain": {"type": "place", "in": ["Input.1"]}}}},
    "source": {"1": {"name": "TRUE", "template": "Stereo"}}})",
                                folder.path());
  EXPECT_TRUE(show["speaker"].find("7"));
  EXPECT_EQ(show["source"]["1"]["name"].text(), "TRUE");
  EXPECT_EQ(to_json(show["source"]["1"]["node"]["Gain"]["in"]), R"(["Input.1"])");
}

TEST(TypedShow, NamesAnAmbiguityOrAForeignUnit) {
  for (const auto& [source, cause] : std::initializer_list<std::pair<std::string, const char*>>{
           {R"("gain": 1, "Gain": 2)", R"(/source/1: "gain" is given twice, once as "Gain")"},
           {R"("gain": "3 ms")", R"(/source/1/gain: "3 ms" is in "ms", which cannot be converted)"},
           {R"("aed": ["3 m", 0, 3])", "cannot be converted to °"},
           {R"("spread": "1 m")", "with no unit"},
           {R"("glide": "1,200")", "ambiguous: it may be 1.2 or 1200"},
           {R"("gain": "loud")", "expected a number"},
           {R"("gain": "1.2.3")", "expected a number"},
           {R"("xy": [1 200])", "not valid JSON"},
           {R"("distance": "20000 cm")", "200 is outside its range"}}) {
    EXPECT_TRUE(has_words(typed_show_fault(R"({"source": {"1": {)" + source + "}}}"), cause));
  }
}

TEST(TypedScore, ReadsTheSameAsACleanOne) {
  const ScratchFolder folder;
  const Score score = load_score_for(empty_show(), folder.write("score", R"(/* Act one,
    {"time": 9} */
{"Time": 1500 ms, "ADDRESS": "/Source/Gain/AED", "Value": [30°, 0, "3,5"]},  # "here
{"time": 1,5, "address": "/Source/*/Panner", "value": "WFS"}
{"time": "2 s", "address": "/Cue/Go"}
{"time": 3, "address": "/Delete", "value": "/Source/1/Node/Out"}
{"time": 3, "address": "/Source/1", "value": {"Name": "A /* B"}})"));
  std::string read;
  for (const ScoreEdit& edit : score) {
    for (const Change& change : edit.changes) {
      read += to_json(Value::list({edit.time, change.address, change.value}));
    }
  }
  EXPECT_EQ(read, R"([1.5,"/source/Gain/aed",[30,0,3.5]][1.5,"/source/*/panner","wfs"])"
                  R"([2,"/cue/go",null][3,"/delete","/source/1/node/Out"])"
                  R"([3,"/source/1",{"name":"A /* B"}])");
}

TEST(TypedScore, GivesTheLineOfAFault) {
  const ScratchFolder folder;
  for (const auto& [line, cause] : std::initializer_list<std::pair<std::string, const char*>>{
           {R"({"time": "3 m", "address": "/cue/go"})", "cannot be converted to s"},
           {R"({"time": 1, "Time": 2, "address": "/cue/go"})", "the same key"},
           {R"({"time": 1, "address": "/master/gain", "value": "1 Hz"})", "converted to dB"},
           {R"({"time": 1, "address": "/source/1/node/a/width", "value": "9°"})", "node's type"},
           {"/* and then", "has no */"}}) {
    const std::string message =
        refusal_message([&] { load_score_for(empty_show(), folder.write("score", "\n" + line)); });
    EXPECT_TRUE(has_words(message, "score: line 2: "));
    EXPECT_TRUE(has_words(message, cause));
  }
}

}  // namespace
}  // namespace rotunda
