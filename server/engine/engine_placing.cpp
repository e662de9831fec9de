// Where each frequency of a source goes, worked out from the show and the readings. Control thread.

#include "automix/pan_curve.h"
#include "engine/engine_parts.h"
#include "nodes/radiate/parameters.h"
#include "nodes/scatter/pan_stage.h"

namespace rotunda {
namespace {

// One emitter, as it stands.
struct StandingEmitter {
  const Value& values;
  const Node& node;
  const Scene& scene;
  double depth;  // of /automix
  double rate;
};

using GainsAt = std::function<void(double hertz, Gains& gains)>;

void pan_to(const Scene& scene, const Panner& panner, Vector position, Gains& gains) {
  Placement placement = scene.placement;
  placement.position = position;
  PanHint hint = 0;
  panner.pan(placement, hint, gains);
}

GainsAt gains_of_curve(const StandingEmitter& emitter, const Value& list, double depth) {
  std::vector<float> pans;
  for (const Value& pan : list.items()) pans.push_back(static_cast<float>(depth * pan.number()));
  PanStage stage;
  stage.set(emitter.scene, emitter.values["width"].number());
  return [pans, stage, &scene = emitter.scene](double hertz, Gains& gains) {
    pan_to(scene, stage.panner(), stage.position(pan_at_share(pans, pan_axis_share(hertz))), gains);
  };
}

GainsAt gains_of_radiator(const StandingEmitter& emitter, const Value& now) {
  Radiator radiator = radiator_of(make_settings(radiate_parameters, emitter.values));
  if (const auto& pose = now.items(); pose.size() == 6) {
    radiator.azimuth = pose[0].number();
    radiator.elevation = pose[1].number();
    radiator.eta = std::max(1.0, pose[2].number());
    radiator.position = {pose[3].number(), pose[4].number(), pose[5].number()};
  }
  radiator.rolloff = emitter.scene.rolloff;
  if (emitter.values["automix"].boolean()) radiator.weight *= emitter.depth;
  return [radiator, &mains = emitter.scene.rig->mains,
          curve = gains_of_curve(emitter, emitter.values["pan"], emitter.depth)](double hertz,
                                                                                 Gains& gains) {
    curve(hertz, gains);
    std::array<double, most_speakers> by_channel = {};
    for (const auto& [channel, gain] : gains) by_channel[channel] = gain;
    std::vector<double> panned;
    panned.reserve(mains.size());
    for (const Speaker& speaker : mains) panned.push_back(by_channel[speaker.channel]);
    std::vector<double> radiated(mains.size());
    radiated_gains(radiator, mains, hertz, panned, radiated);
    gains.count = 0;
    for (std::size_t index = 0; index < mains.size(); ++index)
      gains.add(mains[index].channel, static_cast<float>(radiated[index]));
  };
}

// Each frequency goes where the page draws its band.
GainsAt gains_of_dots(const StandingEmitter& emitter) {
  const auto scale = make_settings(banding_parameters, emitter.values)
                         .choice<BandScale>({banding_parameters, "scale"});
  const auto dots = emitter.node.dots().dots;
  std::vector<double> tops;  // Hz
  for (std::size_t dot = 1; dot < dots.size(); ++dot) {
    const double share = static_cast<double>(dot) / static_cast<double>(dots.size());
    tops.push_back(frequency_on_scale(scale, share, emitter.rate));
  }
  return [dots, tops, &scene = emitter.scene](double hertz, Gains& gains) {
    if (dots.empty()) return;
    const auto& dot = dots[std::ranges::lower_bound(tops, hertz) - tops.begin()];
    pan_to(scene, scene.rig->panner(scene.panner), {dot.x, dot.y, dot.z}, gains);
  };
}

// Empty for a node that is no emitter.
GainsAt gains_of_emitter(const StandingEmitter& emitter) {
  const Value& values = emitter.values;
  const NodeType& type = type_of(values);
  Value readings = Value::object();
  emitter.node.report(readings);
  if (type.name == "radiate") return gains_of_radiator(emitter, readings["now"]);
  if (type.name == "scatter") {
    const std::string& pattern = values["pattern"].text();
    if (pattern != "curve" && pattern != "unmask") return gains_of_dots(emitter);
    const double depth = values["pinned"].boolean() ? 0 : values["amount"].number() * emitter.depth;
    return gains_of_curve(emitter, pattern == "curve" ? values["pan"] : readings["live_pan"],
                          depth);
  }
  if (!type.footprint) return {};
  Gains fixed;
  type.footprint(make_settings(type.parameters, values), emitter.scene, fixed);
  return [fixed](double /*hertz*/, Gains& gains) { gains = fixed; };
}

}  // namespace

std::vector<std::vector<float>> Engine::output_powers(int source,
                                                      std::span<const double> hertz) const {
  const Compiled& compiled = parts_->compiler.current();
  std::vector powers(hertz.size(), std::vector<float>(output_count()));
  const auto& plan = compiled.sources.at(source);
  if (!plan) return powers;
  const Value& values = compiled.show["source"][std::to_string(source)];
  const Value& automix = compiled.show["automix"];
  const auto& now = plan->live->now;
  Scene scene{.rig = compiled.rig.get(), .placement = {{now[0].get(), now[1].get(), now[2].get()}}};
  describe_source(make_settings(source_parameters, values), scene);
  for (const auto& [name, node] : values["node"].members()) {
    const NodePlan* playing = plan->find(name);
    if (!playing || node["mute"].boolean()) continue;
    const GainsAt gains_at = gains_of_emitter(
        {node, *playing->live->node, scene,
         automix["compare"].boolean() ? 0 : automix["amount"].number(), parts_->options.rate});
    const float level = gain_from_decibels(node["gain"].number());
    for (std::size_t index = 0; gains_at && index < hertz.size(); ++index) {
      Gains gains;
      gains_at(hertz[index], gains);
      for (const auto& [channel, gain] : gains) {
        if (channel < output_count()) powers[index][channel] += gain * gain * level * level;
      }
    }
  }
  return powers;
}

}  // namespace rotunda
