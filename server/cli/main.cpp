#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cstdio>
#include <map>

#include "cli/automix_flags.h"
#include "cli/commands.h"
#include "cli/serve.h"
#include "cli/subcommand.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

void add_show(CLI::App& parser, std::filesystem::path& show) {
  parser.add_option("SHOW", show, "The show file")->required()->type_name("");
}

void add_threads(CLI::App& parser, int& threads) {
  parser.add_option("--threads", threads, "The most audio threads to use")->check(between(1, 256));
}

template <typename Options>
void add_rate_and_block(CLI::App& parser, Options& options) {
  parser.add_option("--rate", options.rate, "The sample rate in Hz")
      ->check(between(8000, 384000))
      ->default_str("48000");
  parser.add_option("--block", options.block, "Frames in each call of the engine")
      ->check(between(1, 8192))
      ->capture_default_str();
}

template <typename Target, typename Choice>
CLI::Option* add_choice(CLI::App& parser, const std::string& flag, Target& target,
                        const std::map<std::string, Choice>& choices, const std::string& help) {
  const auto choose = [&target, choices](const std::string& word) { target = choices.at(word); };
  return parser.add_option_function<std::string>(flag, choose, help)->check(CLI::IsMember(choices));
}

Subcommand add_serve(CLI::App& program) {
  static ServeOptions options;
  static std::string trust = "local";
  CLI::App& parser = *program.add_subcommand(
      "serve", "Play a show through JACK, and take control from the page and OSC");
  parser.add_option("SHOW", options.show, "The show file; without it, the last show resumes")
      ->type_name("");
  parser.add_option("--http-port", options.http_port, "The page's port; 0 picks a free one")
      ->check(between(0, 65535))
      ->capture_default_str();
  parser
      .add_option("--osc-port", options.osc_ports, "An OSC port, in place of 4001; may be repeated")
      ->check(between(0, 65535))
      ->allow_extra_args(false);
  parser
      .add_option("--adm-reply-port", options.adm_reply_port,
                  "Where ADM-OSC queries are answered; 0 is the port that asked")
      ->check(between(0, 65535))
      ->capture_default_str();
  parser.add_option("--bind", options.bind, "Listen only on this IP address")->type_name("ADDR");
  parser.add_option("--state", options.state, "The folder that keeps the running show")
      ->type_name("DIR");
  parser.add_option("--name", options.name, "The JACK client's name")->capture_default_str();
  add_threads(parser, options.threads);
  parser.add_option("--trust", trust, "With none, this machine needs the token like any other")
      ->check(CLI::IsMember({"local", "none"}))
      ->capture_default_str();
  add_choice(parser, "--monitor", options.monitor,
             std::map<std::string, Monitor>{{"speakers", Monitor::speakers},
                                            {"headphones", Monitor::headphones},
                                            {"auto", Monitor::automatic}},
             "What the sound card plays; auto is headphones when it has too few outputs")
      ->default_str("speakers")
      ->take_last();
  parser.add_flag("--open", options.open, "Let every address play the sources over OSC");
  return {&parser, [] {
            options.trust_local = trust == "local";
            return serve(options);
          }};
}

void add_recording_options(CLI::App& parser, RecordingOptions& options) {
  const auto add = [&parser](const std::string& flag, auto& value, const std::string& help) {
    return parser.add_option(flag, value, help)->group("For a recording");
  };
  const auto add_three = [&add](const std::string& flag, auto& values, const std::string& help) {
    // As one value in three parts, so that an equation such as -y is not taken for a flag.
    return add(flag, values, help)->type_size(3)->expected(1)->allow_extra_args(false);
  };
  add("--motion", options.motion, "The trajectory")
      ->check(CLI::IsMember({"none", "orbit", "lissajous", "lorenz", "equations", "path"}));
  add("--period", options.period, "Seconds for one turn")->check(between(0.05, 3600));
  add("--size", options.size, "The trajectory's reach, or an orbit's radius, in metres")
      ->check(between(0.01, 100));
  add("--path", options.path, R"(Points in units of the size, such as "-1,0 0,1,0.5 1,0")");
  add_three("--equations", options.equations, "The derivatives of x, y and z, from x, y, z and t");
  CLI::Option* aed = add_three("--aed", options.aed, "The position: azimuth, elevation, distance")
                         ->check(between(-1000, 1000));
  add_three("--xyz", options.xyz, "The position: metres to the right, to the front and up")
      ->check(between(-1000, 1000))
      ->excludes(aed);
  CLI::Option* reverb =
      add("--reverb", options.reverb, "The send to the room, in dB")->check(between(-96, 12));
  add("--decay", options.decay, "The room's reverberation time in seconds")
      ->check(between(0.1, 30))
      ->needs(reverb);
  add("--layout", options.layout, "The speakers: a preset or a file; dome13 unless given");
}

Subcommand add_render(CLI::App& program) {
  static RenderOptions options;
  static int threads = 0;  // the engine uses one, which is within any limit
  CLI::App& parser =
      *program.add_subcommand("render", "Play a show, a take or a recording into a WAV file");
  parser
      .add_option("SHOW", options.show,
                  "The show file, a take's folder, or a mono or stereo recording")
      ->required()
      ->type_name("");
  parser.add_option("-o,--output", options.output, "The WAV file to write")
      ->required()
      ->type_name("FILE");
  parser
      .add_option("--seconds", options.seconds,
                  "The length; without it, until the files and the score end")
      ->check(between(0.001, 1e7));
  parser.add_option("--score", options.score, "Timed changes, as JSON Lines")->type_name("FILE");
  add_rate_and_block(parser, options);
  add_choice(parser, "--bus", options.bus,
             std::map<std::string, RenderBus>{{"speakers", RenderBus::speakers},
                                              {"headphones", RenderBus::headphones},
                                              {"ambisonic", RenderBus::ambisonic}},
             "What to write: speakers for a show, and headphones for a recording, unless given");
  parser.add_option("--order", options.order, "The Ambisonic order; 3 unless given")
      ->check(between(1, 7));
  parser.add_option("--sofa", options.sofa, "The HRTFs for the headphones")->type_name("FILE");
  parser.add_option("--set", options.settings, "Set a value first; may be repeated")
      ->type_name("ADDRESS=VALUE")
      ->allow_extra_args(false);
  add_threads(parser, threads);
  add_recording_options(parser, options.recording);
  return {&parser, [] {
            render(options);
            return succeeded;
          }};
}

Subcommand add_bench(CLI::App& program) {
  static BenchOptions options;
  static int threads = 0;  // as for render
  CLI::App& parser =
      *program.add_subcommand("bench", "Measure what a show costs to play, and print it as JSON");
  add_show(parser, options.show);
  parser.add_option("--seconds", options.seconds, "How much audio to time")
      ->check(between(0.001, 3600))
      ->capture_default_str();
  add_rate_and_block(parser, options);
  add_threads(parser, threads);
  return {&parser, [] {
            bench(options);
            return succeeded;
          }};
}

Subcommand add_check(CLI::App& program) {
  static std::filesystem::path show;
  CLI::App& parser = *program.add_subcommand("check", "Check a show and its audio files");
  add_show(parser, show);
  return {&parser, [] {
            check(show);
            return succeeded;
          }};
}

Subcommand add_layout(CLI::App& program) {
  static std::string layout;
  static double radius = 3;
  static std::string format = "json";
  CLI::App& parser = *program.add_subcommand("layout", "Print a layout's speakers as JSON or CSV");
  parser.add_option("LAYOUT", layout, "A layout file, a show, or a preset such as ring8")
      ->required()
      ->type_name("");
  parser.add_option("--radius", radius, "Metres, for a preset or a file with no size of its own")
      ->check(between(0.1, 1000))
      ->capture_default_str();
  parser.add_option("--format", format, "Rotunda's own JSON, CSV, or JSON for IEM and SPARTA")
      ->check(CLI::IsMember({"json", "csv", "iem"}))
      ->capture_default_str();
  return {&parser, [] {
            print_layout(layout, radius, format);
            return succeeded;
          }};
}

Subcommand add_schema(CLI::App& program) {
  static std::string format = "json";
  CLI::App& parser =
      *program.add_subcommand("schema", "Print every address, with its range and help");
  parser.add_option("--format", format, "The form to print it in")
      ->check(CLI::IsMember({"json", "markdown", "typescript"}))
      ->capture_default_str();
  return {&parser, [] {
            print_schema(format);
            return succeeded;
          }};
}

int complain(const std::string& message, ExitStatus status) {
  std::fputs(fmt::format("rotunda: {}\n", printable(message, 4096)).c_str(), stderr);
  if (status == wrongly_called) std::fputs("Run with --help for the options.\n", stderr);
  return status;
}

int run_program(int count, char** arguments) {
  CLI::App program("A spatial-audio server for live shows.", "rotunda");
  program.set_version_flag("--version", "rotunda " ROTUNDA_VERSION);
  program.require_subcommand(0, 1);
  const std::vector<Subcommand> subcommands = {
      add_serve(program), add_render(program), add_automix(program), add_analyze(program),
      add_bench(program), add_check(program),  add_layout(program),  add_schema(program)};
  try {
    program.parse(count, arguments);
  } catch (const CLI::Success& request) {
    return program.exit(request);
  } catch (const CLI::ParseError& error) {
    throw WrongCall(error.what());
  }
  for (const Subcommand& subcommand : subcommands) {
    if (subcommand.parser->parsed()) return subcommand.run();
  }
  std::fputs(program.help().c_str(), stderr);
  return wrongly_called;
}

}  // namespace
}  // namespace rotunda

int main(int count, char** arguments) {
  using namespace rotunda;
  try {
    const int status = run_program(count, arguments);
    const bool printed = std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
    return printed || status != succeeded ? status : complain("cannot write the output", failed);
  } catch (const WrongCall& error) {
    return complain(error.what(), wrongly_called);
  } catch (const std::exception& error) {
    return complain(error.what(), failed);
  }
}
