#pragma once

// The flags of `automix` and `analyze`. Only main.cpp includes this.

#include "cli/commands.h"
#include "cli/subcommand.h"

namespace rotunda {

inline void add_multitrack_flags(CLI::App& parser, MultitrackOptions& options,
                                 std::string& format) {
  parser.add_option("SHOW", options.show, "The show file, or a folder of stems")
      ->required()
      ->type_name("");
  parser.add_option("--layout", options.layout,
                    "A folder's speakers: a preset or a file; stereo unless given");
  parser
      .add_option("--seconds", options.seconds,
                  "How much to listen to; without it, until the files end")
      ->check(between(0.001, 86400));
  parser.add_option("--format", format, "The form to print the figures in")
      ->check(CLI::IsMember({"table", "json"}))
      ->capture_default_str();
  parser.add_flag_callback("--json", [&format] { format = "json"; }, "The same as --format json");
}

inline Subcommand add_automix(CLI::App& program) {
  static AutomixCommandOptions options;
  CLI::App& parser = *program.add_subcommand(
      "automix", "Place a multitrack so that its parts mask each other less");
  add_multitrack_flags(parser, options.input, options.format);
  parser.add_option("-o,--output", options.output, "The show file to write")
      ->required()
      ->type_name("FILE");
  parser.add_option("--method", options.method, "How to search")
      ->check(CLI::IsMember({"pairs", "swarm", "refine", "directivity"}))
      ->capture_default_str();
  parser.add_option("--seed", options.seed, "The same seed gives the same show")
      ->check(between(0, UINT32_MAX))
      ->capture_default_str();
  parser
      .add_option("--pin", options.pins,
                  "Leave this source, by number or name, as it is; may be repeated")
      ->type_name("SOURCE")
      ->allow_extra_args(false);
  parser
      .add_option("--weight", options.weight,
                  "For directivity: its share, with pan curves as the rest; 1 unless given")
      ->check(between(0, 1));
  parser.add_flag("--moving", options.moving, "For directivity: let the answer vary over time");
  return {&parser, [] {
            automix(options);
            return succeeded;
          }};
}

inline Subcommand add_analyze(CLI::App& program) {
  static AnalyzeOptions options;
  CLI::App& parser = *program.add_subcommand(
      "analyze", "Measure a mix's masking, similarity, balance and panning");
  add_multitrack_flags(parser, options.input, options.format);
  parser.add_flag("--even-pans", options.even_pans,
                  "Spread a folder's stems from hard left to hard right first");
  return {&parser, [] {
            analyze(options);
            return succeeded;
          }};
}

}  // namespace rotunda
