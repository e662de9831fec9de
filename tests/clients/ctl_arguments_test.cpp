#include "clients/ctl_arguments.h"

#include <gtest/gtest.h>

#include "protocol/json.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

using Words = std::vector<std::string>;

TEST(CtlArguments, ValuesAreJsonNumbersOrText) {
  const auto value_of = [](Words words) {
    words.insert(words.begin(), {"set", "/a"});
    return to_json(parse_ctl_arguments(words).value);
  };
  EXPECT_EQ(value_of({}), "null");
  EXPECT_EQ(value_of({"-30", "+3", ".5"}), "[-30,3,0.5]");
  EXPECT_EQ(value_of({"true", "Lead voice", "nan", "\"7\"", ""}),
            R"([true,"Lead voice","nan","7",""])");
  EXPECT_EQ(value_of({R"({"gain": -6})"}), R"({"gain":-6})");
  EXPECT_EQ(value_of({"--", "--token"}), R"("--token")");
}

TEST(CtlArguments, OptionsGoAnywhere) {
  const CtlArguments arguments =
      parse_ctl_arguments(Words{"--server", "localhost:1", "delete", "/a", "--token=t"});
  EXPECT_EQ(arguments.verb, CtlArguments::Verb::remove);
  EXPECT_EQ(arguments.server + " " + arguments.address + " " + arguments.token, "localhost:1 /a t");
}

TEST(CtlArguments, RefusesAWrongCall) {
  for (const Words& words : std::vector<Words>{{},
                                               {"get"},
                                               {"fetch", "/a"},
                                               {"get", "/a", "1"},
                                               {"get", "/a", "--token"},
                                               {"get", "/a", "--port", "1"},
                                               {"set", "/a", "{gain: 1}"}}) {
    EXPECT_THROW(parse_ctl_arguments(words), Refusal);
  }
}

}  // namespace
}  // namespace rotunda
