#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rotunda {

// What the sound card plays.
enum class Monitor { speakers, headphones, automatic };

struct ServeOptions {
  std::filesystem::path show = {};   // empty: resume the one in the state folder
  int http_port = 4000;              // 0 picks a free port
  std::vector<int> osc_ports = {};   // empty: 4001, and 18032 when it is free
  int adm_reply_port = 4002;         // 0 answers to the port that asked
  std::string bind = {};             // an IP address; empty for every interface
  std::filesystem::path state = {};  // empty: $XDG_STATE_HOME/rotunda/NAME
  std::string name = "rotunda";      // of the JACK client
  int threads = 0;                   // the most audio threads; 0 leaves it to the engine
  bool trust_local = true;           // --trust local: this machine is the engineer
  bool open = false;                 // every address may perform
  Monitor monitor = Monitor::speakers;
};

// Runs until SIGINT or SIGTERM, and returns the exit status. Throws when it cannot start.
int serve(const ServeOptions& options);

}  // namespace rotunda
