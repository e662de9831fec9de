#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>

#include "control/services.h"
#include "protocol/json.h"
#include "show/show_file.h"
#include "tests/net/driven_loop.h"

namespace rotunda {

// A temporary folder, removed with the test.
struct ScratchFolder {
  ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "rotunda-test-XXXXXX";
    path = std::filesystem::canonical(mkdtemp(pattern.data()));
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ~ScratchFolder() { std::filesystem::remove_all(path); }

  std::filesystem::path write(const std::string& name, std::string_view text) const {
    std::filesystem::create_directories((path / name).parent_path());
    std::ofstream(path / name) << text;
    return path / name;
  }

  std::filesystem::path path;
};

// The control side with two sources, and with no sockets and no sound.
struct Desk : testing::Test {
  Value read(std::string_view address) const {
    return read_address(editor.show(), address, services.readings);
  }

  ScratchFolder folder;
  DrivenLoop loop;
  State opened{parse_show(R"({"source": {"1": {"name": "Voice"}, "2": {}}})", folder.path),
               {.folder = folder.path}};
  Outcome engine_refusal;
  int plays = 0;
  int xruns = 0;
  Saver saver{loop, opened, folder.path / "state.json"};
  FileFinder files{loop, folder.path};
  Editor editor{opened.show, folder.path,
                [this](const Value&, std::span<const Change>) {
                  if (engine_refusal) throw Refusal(*engine_refusal);
                  ++plays;
                },
                saver, loop};
  Services services{
      .editor = editor,
      .files = files,
      .access = {.token = "secret"},
      .readings =
          [this] {
            return Value::object({{"status", Value::object({{"rate", 48000}, {"xruns", xruns}})}});
          },
      .meters = [](int) { return Meters(); }};
};

}  // namespace rotunda
