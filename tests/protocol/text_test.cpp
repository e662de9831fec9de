#include "protocol/text.h"

#include <gtest/gtest.h>

#include "protocol/json.h"
#include "protocol/pattern.h"

namespace rotunda {
namespace {

TEST(Text, BadBytesAndControlCharactersAreMadeHarmless) {
  EXPECT_EQ(valid_utf8("é🎻\xC0\xAF\xED\xA0\x80z\xE2\x82"),
            "é🎻\uFFFD\uFFFD\uFFFD\uFFFD\uFFFDz\uFFFD\uFFFD");
  EXPECT_EQ(printable("a\nb\x1B[2J\xC2\x9B"), "a\\x0ab\\x1b[2J\\x9b");
  EXPECT_EQ(printable("ééé", 3), "éé...");
  EXPECT_EQ(to_json("\"\\\n\xFF"), "\"\\\"\\\\\\u000a\uFFFD\"");
}

TEST(Pattern, MatchesAsOscDoes) {
  for (const char* pattern :
       {"gain", "*", "g*n", "?ain", "[e-h]ain", "[!x]a*", "{mute,gain}", "*a*i*"}) {
    EXPECT_TRUE(matches_part(pattern, "gain")) << pattern;
  }
  for (const char* pattern : {"gai", "?gain", "[!g]*", "{ga,in}", "*x", "[g", "{gain"}) {
    EXPECT_FALSE(matches_part(pattern, "gain")) << pattern;
  }
  std::string costly;
  for (int pair = 0; pair < 60; ++pair) costly += "*?";
  EXPECT_FALSE(matches_part(costly + "b", std::string(128, 'a')));
}

}  // namespace
}  // namespace rotunda
