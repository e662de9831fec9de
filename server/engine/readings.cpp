#include "engine/readings.h"

namespace rotunda {
namespace {

// A still source is where the show says, without waiting for the audio thread to say so too.
Vector position_now(const Value& show, const Value& source, const LiveSource& live) {
  if (source["motion"]["shape"].text() == "none" && source["group"].integer() == 0 &&
      show["modulator"].members().empty()) {
    return vector_of(source["xyz"]);
  }
  const auto rounded = [&live](int axis) { return std::round(live.now[axis].get() * 1e4) / 1e4; };
  return {rounded(0), rounded(1), rounded(2)};
}

// The emitters' gains, summed by power and scaled so that none is above 1.
std::vector<float> footprint_of(const Compiled& compiled, const Value& source, Vector now) {
  std::vector<float> power(compiled.tuning.count);
  Scene scene{.rig = compiled.rig.get(), .placement = {now}};
  describe_source(make_settings(source_parameters, source), scene);
  for (const auto& [name, node] : source["node"].members()) {
    const NodeType& type = type_of(node);
    if (!type.footprint) continue;
    Gains gains;
    type.footprint(make_settings(type.parameters, node), scene, gains);
    for (const auto& [channel, gain] : gains) {
      if (channel < std::ssize(power)) power[channel] += gain * gain;
    }
  }
  for (float& each : power) each = std::sqrt(std::min(each, 1.0F));
  return power;
}

Value motion_readings(const Value& motion, LiveSource& live) {
  if (!live.outlined.shares(motion)) {
    live.outlined = motion;
    live.outline = motion_outline(motion);
  }
  Value readings = Value::object(
      {{"outline", live.outline}, {"resting", live.resting.load(std::memory_order_acquire)}});
  live.source.motion().report(readings);
  return readings;
}

Value read_sources(const Compiled& compiled, double rate) {
  Value::Members sources;
  for (const auto& [key, source] : compiled.show["source"].members()) {
    const SourcePlan& plan = *compiled.sources[std::stoi(key)];
    Value readings =
        Value::object({{"now", value_of(position_now(compiled.show, source, *plan.live))},
                       {"latency", 1000 * whole_latency(compiled, plan, rate) / rate},
                       {"motion", motion_readings(source["motion"], *plan.live)}});
    for (const NodePlan& node : plan.nodes) {
      if (node.leaving || node.is_hidden()) continue;
      node.live->node->report(node.live->type ? readings.edit("node").edit(node.name)
                                              : readings.edit("input"));
    }
    sources.emplace_back(key, std::move(readings));
  }
  return Value::object(std::move(sources));
}

}  // namespace

int whole_latency(const Compiled& compiled, const SourcePlan& source, double rate) {
  const Value& panner = compiled.show["source"][std::to_string(source.number)]["panner"];
  const double pre_delay = panner.text() == "wfs" ? compiled.rig->wave_field->pre_delay() : 0;
  return source.latency + static_cast<int>(std::lround(pre_delay * rate));
}

Value read_values(const Compiled& compiled, const Shared& shared, double rate) {
  Value readings = Value::object({{"source", read_sources(compiled, rate)}});
  readings.edit("rig") =
      Value::object({{"sounding", static_cast<int>(shared.outputs.noise.sounding.get())},
                     {"walking", shared.outputs.noise.walking.get() > 0}});
  for (const Shared::SectionPart& part : shared.sections) {
    if (!part.type->key.empty()) part.section->report(readings.edit(part.type->key));
  }
  for (const auto& member : compiled.show["modulator"].members()) {
    const Modulator& modulator = shared.modulators[std::stoi(member.first)].modulator;
    readings.edit("modulator").edit(member.first).edit("value") =
        std::round(modulator.shown.get() * 1e4) / 1e4;
  }
  return readings;
}

std::vector<WireLevels> read_wire_levels(const Compiled& compiled) {
  std::vector<WireLevels> all;
  for (const auto& source : compiled.sources) {
    if (!source) continue;
    WireLevels& levels = all.emplace_back(WireLevels{source->number});
    for (const NodePlan& node : source->nodes) {
      if (node.leaving || node.is_hidden() || node.live->meters.empty()) continue;
      std::vector<float>& outlets =
          levels.nodes.emplace_back(node.name, std::vector<float>()).second;
      for (const OutletMeter& meter : node.live->meters) outlets.push_back(meter.level.get());
    }
  }
  return all;
}

Meters read_meters(const Compiled& compiled, const Outputs& outputs, int focus_source) {
  Meters meters;
  for (const auto& [key, source] : compiled.show["source"].members()) {
    const SourcePlan& plan = *compiled.sources[std::stoi(key)];
    const Vector now = position_now(compiled.show, source, *plan.live);
    float loudest = 0;
    for (const OutletMeter& channel : plan.find("")->live->meters)
      loudest = std::max(loudest, channel.level.get());
    meters.sources.push_back({plan.number, now, loudest * plan.live->level.get()});
    for (const NodePlan& node : plan.nodes) {
      BandDots picture = node.leaving ? BandDots() : node.live->node->dots();
      if (picture.dots.empty()) continue;
      picture.source = plan.number;
      picture.node = node.name;
      meters.bands.push_back(std::move(picture));
    }
    if (plan.number == focus_source) meters.focus_gains = footprint_of(compiled, source, now);
  }
  for (int index = 0; index < compiled.tuning.count; ++index) {
    const Outputs::Channel& channel = outputs.channel(index);
    meters.outputs.push_back({channel.level.get(), channel.limiter_gain.get()});
  }
  return meters;
}

}  // namespace rotunda
