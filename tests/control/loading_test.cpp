#include <future>

#include "formats/resources.h"
#include "tests/control/desk.h"

namespace rotunda {
namespace {

// Stands in for an engine that needs a slow file whenever source 1 is called "slow".
struct SlowFile : Desk {
  void play(const Value& show) {
    if (show["source"]["1"]["name"].text() != "slow") return;
    resources.get<int>(folder.path / "big.sofa", "test", "/source/1/name",
                       [ready = ready, broken = broken] {
                         ready.wait();
                         if (broken) throw Refusal("", "not a SOFA file");
                         return std::make_shared<const int>(1);
                       });
  }

  void set(const std::string& address, const Value& value) {
    slow_editor.edit(std::array{Change{address, value}}, Role::engineer,
                     [this, address](const Outcome& fault) {
                       answers.push_back(fault ? fault->what() : address);
                     });
  }

  Resources resources;
  std::promise<void> release;
  std::shared_future<void> ready = release.get_future();
  bool broken = false;
  std::vector<std::string> answers;
  Editor slow_editor{opened.show, folder.path, [this](const Value& show, auto) { play(show); },
                     saver, loop};
};

TEST_F(SlowFile, OnlyEditsToTheSamePartWaitAndTheyKeepTheirOrder) {
  resources.never_wait();
  set("/source/1/name", "slow");
  set("/source/2/gain", -3);
  set("/source/1", Value::object({{"name", "later"}}));
  EXPECT_EQ(answers, (std::vector<std::string>{"/source/2/gain"}));
  release.set_value();
  ASSERT_TRUE(loop.run_until([this] { return answers.size() == 3; }));
  EXPECT_EQ(answers, (std::vector<std::string>{"/source/2/gain", "/source/1/name", "/source/1"}));
  EXPECT_EQ(slow_editor.show()["source"]["1"]["name"], Value("later"));
}

TEST_F(SlowFile, OneThatCannotBeUsedIsRefusedWithItsCause) {
  resources.never_wait();
  broken = true;
  release.set_value();
  set("/source/1/name", "slow");
  ASSERT_TRUE(loop.run_until([this] { return !answers.empty(); }));
  EXPECT_EQ(answers[0], R"(/source/1/name: "big.sofa": not a SOFA file)");
  EXPECT_EQ(slow_editor.show(), opened.show);
}

}  // namespace
}  // namespace rotunda
