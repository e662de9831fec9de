#include <cmath>

#include "show/automix_show.h"

namespace rotunda {
namespace {

Value figure_to_json(double figure) { return std::round(figure * 1e4) / 1e4 + 0.0; }

Value figure_list_to_json(std::span<const double> figures) {
  Value::Items items;
  for (const double figure : figures) items.push_back(figure_to_json(figure));
  return Value::list(std::move(items));
}

Value band_range_to_json(std::span<const double> edges, std::size_t band) {
  Value range = Value::object({{"from", edges[band]}});
  Value& top = range.edit("to");
  if (band + 1 < edges.size()) top = edges[band + 1];
  return range;
}

Value balance_to_json(const Balance& balance) {
  Value::Items bands;
  for (std::size_t band = 0; band < balance.bands.size(); ++band) {
    bands.push_back(band_range_to_json(balance_edges, band));
    bands.back().edit("balance") = figure_to_json(balance.bands[band]);
  }
  return Value::object(
      {{"overall", figure_to_json(balance.overall)}, {"bands", Value::list(bands)}});
}

Value panning_to_json(const PanningSpectrum& panning) {
  Value::Items bands;
  for (std::size_t band = 0; band < bark_bands; ++band) {
    bands.push_back(band_range_to_json(bark_lower_edges, band));
    bands.back().edit("mean") = figure_to_json(panning.mean[band]);
    bands.back().edit("rms") = figure_to_json(panning.width[band]);
  }
  return Value::object({{"rms", figure_to_json(panning.rms)}, {"bands", Value::list(bands)}});
}

}  // namespace

Value figures_to_json(const MixFigures& figures, const Masking& mono) {
  return Value::object(
      {{"masking", figure_to_json(figures.masking.total)},
       {"release", figure_to_json(masking_release(mono.total, figures.masking.total))},
       {"tracks", figure_list_to_json(figures.masking.tracks)},
       {"balance", balance_to_json(figures.balance)},
       {"panning", panning_to_json(figures.panning)}});
}

Value report_to_json(const MixReport& report, std::span<const AutomixTrack> tracks) {
  Value::Items listed;
  for (std::size_t index = 0; index < tracks.size(); ++index) {
    listed.push_back(
        Value::object({{"source", tracks[index].source},
                       {"name", tracks[index].name},
                       {"pinned", tracks[index].start.pinned},
                       {"silent", index < report.silent.size() && report.silent[index]}}));
  }
  Value::Items similarity;
  for (const auto& row : report.similarity) similarity.push_back(figure_list_to_json(row));
  return Value::object(
      {{"tracks", Value::list(listed)},
       {"similarity", Value::list(similarity)},
       {"mono", Value::object({{"masking", figure_to_json(report.mono.total)},
                               {"tracks", figure_list_to_json(report.mono.tracks)}})},
       {"before", figures_to_json(report.before, report.mono)},
       {"after", figures_to_json(report.after, report.mono)},
       {"costs", figure_list_to_json(report.costs)}});
}

}  // namespace rotunda
