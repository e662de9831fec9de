#include "control/dialects/adm_values.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "control/dialects/translating.h"
#include "mix/common_parameters.h"
#include "protocol/osc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

using AdmMeasure = AdmKey::Measure;

// Metres. It stands for a dmax of 0, and keeps the normalised position for the next dmax.
constexpr double least_adm_reach = 1e-3;
constexpr int longest_adm_label = 128;  // characters

double clamp_adm(AdmMeasure measure, double amount) {
  if (measure == AdmMeasure::angle) return std::clamp(amount, -180.0, 180.0);
  if (measure == AdmMeasure::elevation) return std::clamp(amount, -90.0, 90.0);
  if (measure == AdmMeasure::reach) return std::clamp(amount, 0.0, farthest_metres);
  if (measure == AdmMeasure::gain) return std::clamp(amount, 0.0, 1e3);
  return std::clamp(amount, measure == AdmMeasure::axis ? -1.0 : 0.0, 1.0);
}

Value label_from_adm(const Value& argument, const std::string& address) {
  if (!argument.is_text()) {
    throw Refusal(printable(address), "expected text, got " + describe_type(argument));
  }
  const std::string& text = argument.text();
  int characters = 0;
  const auto is_beyond = [&characters](char byte) {
    return (byte & 0xC0) != 0x80 && ++characters > longest_adm_label;
  };
  return std::string(text.begin(), std::ranges::find_if(text, is_beyond));
}

Value number_from_adm(AdmMeasure measure, double given, double scale) {
  const double amount = clamp_adm(measure, given);
  if (measure == AdmMeasure::distance || measure == AdmMeasure::axis) return amount * scale;
  if (measure == AdmMeasure::flag) return amount >= 0.5;
  if (measure == AdmMeasure::reach) return std::max(amount, least_adm_reach);
  if (measure != AdmMeasure::gain) return amount;
  return amount > 0 ? std::max<double>(off_decibels, 20 * std::log10(amount)) : off_decibels;
}

double number_to_adm(AdmMeasure measure, double ours, double scale) {
  if (measure == AdmMeasure::distance || measure == AdmMeasure::axis) return ours / scale;
  if (measure == AdmMeasure::reach) return scale > least_adm_reach ? scale : 0;
  if (measure == AdmMeasure::gain) return ours > off_decibels ? std::pow(10.0, ours / 20) : 0;
  return ours;
}

}  // namespace

std::span<const AdmKey> adm_object_keys() {
  using enum AdmKey::Measure;
  static const std::vector<AdmKey> keys{
      {"azim", "azimuth", {angle}},
      {"elev", "elevation", {elevation}},
      {"dist", "distance", {distance}},
      {"aed", "aed", {angle, elevation, distance}},
      {"x", "x", {axis}},
      {"y", "y", {axis}},
      {"z", "z", {axis}},
      {"xy", "xy", {axis, axis}},
      {"xyz", "xyz", {axis, axis, axis}},
      {"w", "spread", {share}},
      {"gain", "gain", {gain}},
      {"mute", "mute", {flag}},
      {"name", "name", {label}},
      {"dref", "reference", {share}},
      {"dmax", "reach", {reach}},
  };
  return keys;
}

std::span<const AdmKey> adm_listener_keys() {
  using enum AdmKey::Measure;
  static const std::vector<AdmKey> keys{{"xyz", "xyz", {axis, axis, axis}},
                                        {"ypr", "ypr", {angle, angle, angle}}};
  return keys;
}

const AdmKey& adm_scene_key() {
  static const AdmKey key{"change", "", {AdmMeasure::label}};
  return key;
}

Value from_adm(const AdmKey& key, const Change& message, double scale) {
  Value::Items items = arguments_of(message);
  if (items.size() != key.arguments.size()) {
    throw Refusal(
        printable(message.address),
        fmt::format("{} takes {} argument{}, or none for a query; got {}", key.key,
                    key.arguments.size(), key.arguments.size() > 1 ? "s" : "", items.size()));
  }
  if (key.arguments[0] == AdmMeasure::label) return label_from_adm(items[0], message.address);
  for (std::size_t index = 0; index < items.size(); ++index) {
    const double given = number_argument(items[index], message.address);
    items[index] = number_from_adm(key.arguments[index], given, scale);
  }
  return items.size() == 1 ? items[0] : Value::list(std::move(items));
}

std::string adm_answer(const AdmKey& key, const std::string& address, const Value& ours,
                       double scale) {
  if (!ours.is_number() && !ours.is_list()) return encode_osc({address, ours});
  Value::Items items = ours.is_list() ? ours.items() : Value::Items{ours};
  for (std::size_t index = 0; index < items.size(); ++index) {
    const AdmMeasure measure = key.arguments.at(index);
    items[index] = clamp_adm(measure, number_to_adm(measure, items[index].number(), scale));
  }
  return encode_osc({address, Value::list(std::move(items))});
}

}  // namespace rotunda
