#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cstdio>
#include <functional>

#include "cli/commands.h"
#include "cli/serve.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

enum ExitStatus { succeeded = 0, failed = 1, wrongly_called = 2 };

struct Subcommand {
  CLI::App* parser;
  std::function<int()> run;
};

// CLI::Range lets NaN through.
CLI::Validator between(double least, double most) {
  const std::string range = fmt::format("{} to {}", least, most);
  const auto find_fault = [=](const std::string& text) {
    char* end = nullptr;
    const double number = std::strtod(text.c_str(), &end);
    const bool valid = !text.empty() && *end == '\0' && number >= least && number <= most;
    return valid ? "" : fmt::format("{} is not a number from {}", quote(text), range);
  };
  return {find_fault, range};
}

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
      ->capture_default_str();
  parser.add_option("--block", options.block, "Frames in each call of the engine")
      ->check(between(1, 8192))
      ->capture_default_str();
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
  parser.add_option("--bind", options.bind, "Listen only on this IP address")->type_name("ADDR");
  parser.add_option("--state", options.state, "The folder that keeps the running show")
      ->type_name("DIR");
  parser.add_option("--name", options.name, "The JACK client's name")->capture_default_str();
  add_threads(parser, options.threads);
  parser.add_option("--trust", trust, "With none, this machine needs the token like any other")
      ->check(CLI::IsMember({"local", "none"}))
      ->capture_default_str();
  parser.add_flag("--open", options.open, "Let every address play the sources over OSC");
  return {&parser, [] {
            options.trust_local = trust == "local";
            return serve(options);
          }};
}

Subcommand add_render(CLI::App& program) {
  static RenderOptions options;
  static int threads = 0;  // the engine uses one, which is within any limit
  CLI::App& parser = *program.add_subcommand("render", "Play a show into a WAV file");
  add_show(parser, options.show);
  parser.add_option("-o,--output", options.output, "The WAV file to write")
      ->required()
      ->type_name("FILE");
  parser
      .add_option("--seconds", options.seconds,
                  "The length; without it, until the files and the score end")
      ->check(between(0.001, 1e7));
  parser.add_option("--score", options.score, "Timed changes, as JSON Lines")->type_name("FILE");
  add_rate_and_block(parser, options);
  parser.add_option("--bus", "What to write")
      ->check(CLI::IsMember({"speakers"}))
      ->type_name("TEXT");
  add_threads(parser, threads);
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
  CLI::App& parser = *program.add_subcommand("layout", "Print a layout's speakers as JSON");
  parser.add_option("LAYOUT", layout, "A layout file, or a preset such as ring8")
      ->required()
      ->type_name("");
  parser.add_option("--radius", radius, "A preset's distance in metres")
      ->check(between(0.1, 1000))
      ->capture_default_str();
  return {&parser, [] {
            print_layout(layout, radius);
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
  const std::vector<Subcommand> subcommands = {add_serve(program),  add_render(program),
                                               add_bench(program),  add_check(program),
                                               add_layout(program), add_schema(program)};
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
