#include "nodes/file_player.h"
#include "nodes/input.h"
#include "nodes/playlist.h"

namespace rotunda {
namespace {

// Until a file is chosen.
class NoFileInput final : public Node {
 public:
  NoFileInput() {
    outlets = {&silence};
    processes = false;
  }

  void configure(const Settings& /*settings*/, int /*steps*/) override {}
  void report(Value& readings) const override {
    readings.edit("entry") = 0;
    readings.edit("position") = 0;
    readings.edit("length") = 0;
    readings.edit("channel_count") = 1;
  }
};

}  // namespace

std::unique_ptr<Node> make_file_input(const NodeSetup& setup) {
  std::vector<std::string> names = playlist_of(setup.values);
  if (names.empty()) return std::make_unique<NoFileInput>();
  return std::make_unique<FilePlayer>(
      setup, std::move(names),
      measure_playlist(setup.values, setup.folder, setup.rate, setup.resources));
}

}  // namespace rotunda
