#include "nodes/input.h"

#include "mix/buses.h"

namespace rotunda {
namespace {

// The engine fills each port once, however many sources take it, so there is nothing to run.
class JackInput final : public Node {
 public:
  explicit JackInput(const NodeSetup& setup) {
    for (const Value& channel : setup.values["channels"].items()) {
      ports.push_back(channel.integer() - 1);
      outlets.push_back(&setup.buses.ports.at(ports.back()));
    }
    processes = false;
  }

  void configure(const Settings& /*settings*/, int /*steps*/) override {}
};

}  // namespace

std::unique_ptr<Node> make_input(const NodeSetup& setup) {
  const std::string& type = setup.values["type"].text();
  if (type == "jack") return std::make_unique<JackInput>(setup);
  return type == "file" ? make_file_input(setup) : make_generator_input(setup);
}

}  // namespace rotunda
