#include "cli/mix_tables.h"

#include <fmt/core.h>

#include <cmath>

#include "protocol/text.h"

namespace rotunda {
namespace {

void print_table_row(std::string_view label, std::span<const double> figures,
                     std::string_view note = "") {
  fmt::print("  {:<28}", label);
  for (const double figure : figures) fmt::print("{:8.3f}", std::abs(figure) < 5e-4 ? 0 : figure);
  fmt::print("{}\n", note);
}

std::string label_of_track(const AutomixTrack& track) {
  return fmt::format("{} {}", track.source, printable(track.name, 22));
}

std::string label_of_band(std::span<const double> edges, std::size_t band) {
  if (band + 1 == edges.size()) return fmt::format("over {} Hz", edges[band]);
  return fmt::format("{} to {} Hz", edges[band], edges[band + 1]);
}

// A column for each of `columns`.
void print_balance_rows(std::span<const Balance> columns) {
  std::vector<double> figures;
  for (const Balance& balance : columns) figures.push_back(balance.overall);
  print_table_row("overall", figures);
  for (std::size_t band = 0; band < balance_edges.size(); ++band) {
    for (std::size_t column = 0; column < columns.size(); ++column)
      figures[column] = columns[column].bands[band];
    print_table_row(label_of_band(balance_edges, band), figures);
  }
}

double percent_released(const Masking& mono, const Masking& placed) {
  return std::round(1000 * masking_release(mono.total, placed.total)) / 10 + 0.0;
}

}  // namespace

void print_comparison(const MixReport& report, std::span<const AutomixTrack> tracks) {
  const Masking& before = report.before.masking;
  const Masking& after = report.after.masking;
  fmt::print("{:<30}{:>8}{:>8}{:>8}\n", "Masking", "mono", "before", "after");
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    const std::string_view pinned = tracks[track].start.pinned ? "  pinned" : "";
    print_table_row(
        label_of_track(tracks[track]),
        std::array{report.mono.tracks[track], before.tracks[track], after.tracks[track]},
        report.silent[track] ? "  silent" : pinned);
  }
  print_table_row("all", std::array{report.mono.total, before.total, after.total});
  fmt::print("  {:<36}{:6.1f} %{:6.1f} %\n", "release", percent_released(report.mono, before),
             percent_released(report.mono, after));
  fmt::print("\n{:<30}{:>8}{:>8}\n", "Balance (0.5 is even)", "before", "after");
  print_balance_rows(std::array{report.before.balance, report.after.balance});
}

void print_analysis(const MeasuredMix& mix, std::span<const AutomixTrack> tracks) {
  const auto& [masking, balance, panning] = mix.figures;
  fmt::print("{:<30}{:>8}{:>8}\n", "Masking", "mono", "placed");
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    print_table_row(label_of_track(tracks[track]),
                    std::array{mix.mono.tracks[track], masking.tracks[track]},
                    total_energy(mix.analysis.tracks[track]) == 0 ? "  silent" : "");
  }
  print_table_row("all", std::array{mix.mono.total, masking.total});
  fmt::print("  {:<36}{:6.1f} %\n", "release", percent_released(mix.mono, masking));

  fmt::print("\n{:<30}", "Similarity");
  for (const AutomixTrack& track : tracks) fmt::print("{:8}", track.source);
  fmt::print("\n");
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    print_table_row(label_of_track(tracks[track]), mix.analysis.similarity[track]);
  }

  fmt::print("\nBalance (0.5 is even)\n");
  print_balance_rows(std::array{balance});

  fmt::print("\n{:<30}{:>8}{:>8}\n", "Panning (-1 left, 1 right)", "mean", "RMS");
  for (std::size_t band = 0; band < bark_bands; ++band) {
    print_table_row(label_of_band(bark_lower_edges, band),
                    std::array{panning.mean[band], panning.width[band]});
  }
  fmt::print("  {:<36}{:8.3f}\n", "all", panning.rms);
}

}  // namespace rotunda
