#include "formats/score.h"

#include <gtest/gtest.h>

#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

TEST(Score, SortsByTimeAndJoinsEntriesOfOneTimeInTheirOrder) {
  const Score score = parse_score(R"(# a comment
{"time": 2, "address": "/b", "value": [1, 2]}

  // another
{"time": 0.5, "address": "/a"}  // and one more
{"time": 2.0, "address": "/a", "value": "#ff0000"})");
  ASSERT_EQ(score.size(), 2);
  EXPECT_EQ(score[0].time, 0.5);
  EXPECT_TRUE(score[0].changes.at(0).value.is_null());
  EXPECT_EQ(score[1].lines, (std::vector{2, 6}));
  EXPECT_EQ(score[1].changes.at(0).value, Value::list({1, 2}));
  EXPECT_EQ(score[1].changes.at(1).address, "/a");
  EXPECT_EQ(score[1].changes.at(1).value.text(), "#ff0000");
}

TEST(Score, GivesTheLineAndCauseOfAFault) {
  for (const auto& fault : std::initializer_list<std::pair<std::string, std::string>>{
           {R"({"time": 1, "address": "/a")", "column"},
           {"1", "expected an object"},
           {"[", "one object on each line"},
           {R"({"time": 1, "adress": "/a"})", R"(the nearest is "address")"},
           {R"({"address": "/a"})", R"("time" is missing)"},
           {R"({"time": 1})", R"("address" is missing)"},
           {R"({"time": "soon", "address": "/a"})", "number of seconds"},
           {R"({"time": -1, "address": "/a"})", "not -1"},
           {R"({"time": 1e30, "address": "/a"})", "from 0 to"},
           {R"({"time": 1, "address": "a"})", "begins with /"}}) {
    const std::string message = refusal_message([&] { parse_score("\n\n" + fault.first); });
    EXPECT_TRUE(message.starts_with("line 3")) << message;
    EXPECT_NE(message.find(fault.second), std::string::npos) << message;
  }
}

}  // namespace
}  // namespace rotunda
