#include "control/automix/passage.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

// One signal for each port of each tap. False if any had been written over.
bool read_taps(std::span<const AudioTap* const> taps, std::int64_t frame, int count,
               std::vector<std::vector<float>>& signals) {
  std::vector<float> interleaved;
  for (const AudioTap* tap : taps) {
    const std::size_t ports = tap->ports().size();
    interleaved.resize(ports * count);
    if (tap->read(frame, interleaved) > 0) return false;
    for (std::size_t port = 0; port < ports; ++port) {
      std::vector<float>& signal = signals.emplace_back(count);
      for (int index = 0; index < count; ++index) signal[index] = interleaved[index * ports + port];
    }
  }
  return true;
}

Analysis analyse_signals(Analyser& analyser, std::span<const std::vector<float>> signals,
                         int count) {
  std::vector<const float*> pointers;
  for (const std::vector<float>& signal : signals) pointers.push_back(signal.data());
  analyser.add(pointers, count);
  return analyser.finish();
}

void append_passage(Energies& track, const Energies& heard, double gain) {
  for (BarkValues frame : heard.frames) {
    for (float& energy : frame) energy *= static_cast<float>(gain * gain);
    track.frames.push_back(frame);
  }
  for (int bin = 0; bin < analysis_bins; ++bin)
    track.spectrum[bin] += gain * gain * heard.spectrum[bin];
}

}  // namespace

int Passage::row_of(std::uint64_t id) const {
  const auto found = std::ranges::find(ids, id);
  return found == ids.end() ? -1 : static_cast<int>(found - ids.begin());
}

int passage_hops(double rate) { return static_cast<int>(std::ceil(rate / analysis_hop)); }
double passage_seconds(double rate) { return passage_hops(rate) * analysis_hop / rate; }

std::shared_ptr<const Passage> hear_passage(std::span<const SourceTap> sources,
                                            const AudioTap& sides, std::int64_t frame,
                                            double rate) {
  auto passage = std::make_shared<Passage>();
  std::vector<const AudioTap*> taps{&sides};
  for (const auto& [id, tap] : sources) {
    if (tap->first() < 0 || tap->first() > frame) continue;
    passage->ids.push_back(id);
    taps.push_back(tap.get());
  }
  // Passages overlap by a hop, so that their frames run on with no seam.
  const int count = (passage_hops(rate) + 1) * analysis_hop;
  std::vector<std::vector<float>> signals;
  if (!read_taps(taps, frame, count, signals)) return nullptr;

  PanningMeter meter(rate);
  Analyser of_sides(2, rate, false);
  of_sides.on_frame = [&meter](const auto& bins) { meter.add(bins[0], bins[1]); };
  passage->sides = analyse_signals(of_sides, std::span(signals).first(2), count);
  passage->panning = meter.spectrum();
  Analyser of_sources(static_cast<int>(passage->ids.size()), rate);
  passage->sources = analyse_signals(of_sources, std::span(signals).subspan(2), count);
  return passage;
}

Analysis join_passages(const Passages& passages, std::span<const WeightedSource> sources,
                       double rate) {
  const std::size_t count = sources.size();
  Analysis whole{rate, std::vector<Energies>(count), {count, std::vector<double>(count)}};
  std::size_t frames = 0;
  for (const auto& passage : passages) {
    const Analysis& part = passage->sources;
    frames += passage->sides.tracks[0].frames.size();
    std::vector<int> rows;
    std::vector<double> powers;
    for (std::size_t track = 0; track < count; ++track) {
      const int row = rows.emplace_back(passage->row_of(sources[track].id));
      powers.push_back(row < 0 ? 0 : total_energy(part.tracks[row]));
      if (row >= 0) append_passage(whole.tracks[track], part.tracks[row], sources[track].gain);
      whole.tracks[track].frames.resize(frames);
      // A similarity is twice the product of two tracks over their powers, and products add up.
      for (std::size_t other = 0; row >= 0 && other <= track; ++other) {
        if (rows[other] < 0) continue;
        whole.similarity[track][other] += part.similarity[row][rows[other]] *
                                          (powers[track] + powers[other]) * sources[track].gain *
                                          sources[other].gain;
      }
    }
  }
  std::vector<double> powers;
  for (std::size_t track = 0; track < count; ++track) {
    powers.push_back(total_energy(whole.tracks[track]));
    for (std::size_t other = 0; other <= track; ++other) {
      const double both = powers[track] + powers[other];
      double& similarity = whole.similarity[track][other];
      similarity = whole.similarity[other][track] = both > 0 ? std::min(1.0, similarity / both) : 0;
    }
  }
  return whole;
}

}  // namespace rotunda
