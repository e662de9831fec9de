#include "nodes/scatter/curve_placer.h"

#include <utility>

#include "automix/pan_curve.h"
#include "dsp/state_list.h"

namespace rotunda {
namespace {

consteval Slot curve_slot(std::string_view key) { return {scatter_parameters, key}; }

constexpr double depth_fade_seconds = 0.1;
constexpr double centred_bass = 150;  // Hz

}  // namespace

CurvePlacer::CurvePlacer(const Value& values, double rate, int source,
                         const AutomixControls& controls)
    : controls_(controls),
      fade_frames_(static_cast<int>(std::ceil(depth_fade_seconds * rate / framing_of(values).hop))),
      live_(framing_of(values), rate, source) {
  const Settings banding = make_settings(banding_parameters, values);
  const int count = banding.integer({banding_parameters, "bands"});
  const auto scale = banding.choice<BandScale>({banding_parameters, "scale"});
  for (int band = 0; band < count; ++band) {
    CurvePoint& point = bands_.emplace_back(frequency_on_scale(scale, (band + 0.5) / count, rate));
    // A wide band's middle may be well above the bass that it holds.
    if (frequency_on_scale(scale, static_cast<double>(band) / count, rate) < centred_bass)
      point.clear_depth = point.masked_depth = 0;
  }
  for (int entry = 0; entry < shown_entries; ++entry)
    entries_.emplace_back(pan_axis_hertz(entry / (shown_entries - 1.0)));
}

void CurvePlacer::configure(const Settings& settings) {
  using Part = UnmaskVoice::Part;
  settings_ = &settings;
  if (leaving_) return;
  const auto pattern = settings.choice<Pattern>(curve_slot("pattern"));
  const Part unmasking = settings.flag(curve_slot("pinned")) ? Part::heard : Part::moving;
  live_.take_part(pattern == Pattern::unmask  ? unmasking
                  : pattern == Pattern::curve ? Part::heard
                                              : Part::none);
}

void CurvePlacer::leave() {
  leaving_ = true;
  live_.take_part(UnmaskVoice::Part::none);
}

void CurvePlacer::keep_state(StateList& state) {
  live_.keep_state(state);
  if (state.use() == StateList::Use::rejoin) restored_ = true;
}

bool CurvePlacer::begin_frame(const Scene& scene, bool at_once) {
  const auto pattern = settings_->choice<Pattern>(curve_slot("pattern"));
  is_live_ = pattern == Pattern::unmask;
  const bool was_in_use = std::exchange(in_use_, is_live_ || pattern == Pattern::curve);
  if (!in_use_) return false;
  const auto amount = static_cast<float>(settings_->number(curve_slot("amount")));
  depth_.aim(settings_->flag(curve_slot("pinned")) ? 0 : amount * controls_.depth(),
             at_once || !was_in_use ? 0 : fade_frames_);
  depth_.advance();
  const bool adapted = live_.begin_frame(controls_.freeze) && is_live_;
  const bool carried = std::exchange(home_, scene.placement.position) != home_;
  return std::exchange(restored_, false) || adapted || carried || !depth_.settled();
}

void CurvePlacer::set_stage(const Scene& scene) {
  stage_.set(scene, settings_->number(curve_slot("width")));
}

float CurvePlacer::pan(const CurvePoint& point) const {
  return is_live_ ? live_.pan(point)
                  : pan_at_share(settings_->list(curve_slot("pan")), point.share);
}

void CurvePlacer::show() {
  shown_.store(in_use_, std::memory_order_relaxed);
  shown_partner_.set(static_cast<float>(is_live_ ? live_.voice().seat.partner : 0));
  if (!in_use_) return;
  const bool pinned = settings_->flag(curve_slot("pinned"));
  for (int entry = 0; entry < shown_entries; ++entry)
    shown_pans_[entry].set(pinned ? 0 : pan(entries_[entry]));
}

void CurvePlacer::report(Value& readings) const {
  readings.edit("partner") = static_cast<int>(shown_partner_.get());
  Value::Items& pans = readings.edit("live_pan").edit_items();
  if (!shown_.load(std::memory_order_relaxed)) return;
  // Adding zero turns -0 into 0.
  for (const Shown& each : shown_pans_) pans.emplace_back(std::round(1e3 * each.get()) / 1e3 + 0.0);
}

}  // namespace rotunda
