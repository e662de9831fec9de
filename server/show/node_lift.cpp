#include "show/node_lift.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

#include "nodes/node_type.h"
#include "show/graph.h"

namespace rotunda {
namespace {

struct RaisedPeak {
  double frequency;  // Hz
  double height;     // a factor of amplitude
  double quality;
};

// From the analogue prototypes, which are at least as wide as the filters. Cuts are left out, so
// that none is trusted to cancel a boost.
double equaliser_lift(const Value& node) {
  const auto height = [&node](const std::string& key) {
    return std::pow(10, std::max(0.0, node[key].number()) / 20);
  };
  const double low = height("low_gain");
  const double high = height("high_gain");
  std::vector<RaisedPeak> peaks;
  std::vector<double> frequencies;
  for (const std::string band : {"1", "2", "3", "4"}) {
    if (node["gain" + band].number() <= 0) continue;
    peaks.push_back(
        {node["frequency" + band].number(), height("gain" + band), node["q" + band].number()});
    frequencies.push_back(peaks.back().frequency);
  }
  if (peaks.size() + (low > 1 ? 1 : 0) + (high > 1 ? 1 : 0) < 2) {
    return low * high * (peaks.empty() ? 1 : peaks[0].height);
  }
  constexpr int steps_an_octave = 24;
  for (int step = 0; step <= 18 * steps_an_octave; ++step) {
    frequencies.push_back(std::exp2(static_cast<double>(step) / steps_an_octave));
  }
  const auto shelf_power = [](double lift, double ratio) {
    const double fourth = ratio * ratio * ratio * ratio;
    return lift * (lift + fourth) / (1 + lift * fourth);
  };
  const double low_corner = node["low_frequency"].number();
  const double high_corner = node["high_frequency"].number();
  double most_power = 1;
  for (const double frequency : frequencies) {
    double power =
        shelf_power(low, frequency / low_corner) * shelf_power(high, high_corner / frequency);
    for (const RaisedPeak& peak : peaks) {
      const double off = peak.quality * (frequency / peak.frequency - peak.frequency / frequency);
      power *= (off * off + peak.height) / (off * off + 1 / peak.height);
    }
    most_power = std::max(most_power, power);
  }
  return std::sqrt(most_power);
}

// Graphs have been checked for cycles.
double lift_up_to(const Value& nodes, const std::string& name,
                  std::map<std::string, double>& known) {
  if (const auto found = known.find(name); found != known.end()) return found->second;
  double fed = 0;
  for (const Value& wire : nodes[name]["in"].items()) {
    const std::optional<Outlet> outlet = parse_outlet(wire.text());
    if (!outlet) continue;
    fed = std::max(fed, outlet->node.empty() ? 1 : lift_up_to(nodes, outlet->node, known));
  }
  return known[name] = fed * node_lift(nodes[name]);
}

}  // namespace

double level_factor(double decibels) { return decibels <= -96 ? 0 : std::pow(10, decibels / 20); }

double node_lift(const Value& node) {
  if (node["bypass"].boolean()) return 1;
  if (node["mute"].boolean()) return 0;
  const std::string& type = node["type"].text();
  if (type == "eq") return equaliser_lift(node);
  if (type == "midside") return std::max(1.0, node["width"].number());
  if (type == "convolve") {
    return level_factor(node["wet"].number()) + level_factor(node["dry"].number());
  }
  // Echoes of a steady tone add up in step. What a node does not have reads as 0.
  const double echoes = 1 / (1 - node["feedback"].number());
  if (type == "delay") return 1 + node["mix"].number() * (echoes - 1);
  return echoes * level_factor(node["gain"].number());
}

double graph_lift(const Value& source, double distance_factor) {
  const Value& nodes = source["node"];
  const double source_send = level_factor(source["reverb"].number());
  std::map<std::string, double> known;
  double most = 0;
  for (const auto& [name, node] : nodes.members()) {
    if (outlet_count(type_of(node), node) > 0) continue;
    const bool panned_point = node["type"].text() == "place" && node["outputs"].items().empty();
    const double send =
        source_send + (node.find("reverb") ? level_factor(node["reverb"].number()) : 0);
    const double way_out = std::max(panned_point ? distance_factor : 1, send);
    most = std::max(most, lift_up_to(nodes, name, known) * way_out);
  }
  return most;
}

}  // namespace rotunda
