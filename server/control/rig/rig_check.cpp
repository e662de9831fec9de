#include "control/rig/rig_check.h"

#include <fmt/core.h>

#include "control/rpc_methods.h"
#include "mix/rig.h"
#include "space/harmonics.h"
#include "space/phantom_image.h"
#include "space/placement_warnings.h"

namespace rotunda {
namespace {

struct RigSurvey {
  std::vector<Speaker> mains;
  decltype(&make_vbap) make_panner;
  double distance;  // metres
  int order;
  std::vector<PlacementWarning> warnings = {};
  std::vector<PhantomImage> images = {};
};

decltype(&make_vbap) surveyed_panner(const Value& name) {
  if (name.is_null() || name == Value("vbap")) return make_vbap;
  if (name == Value("dbap")) return make_dbap;
  if (name == Value("ambisonic")) return make_ambisonic;
  if (name == Value("box")) return make_box;
  throw Refusal("", R"("panner" must be "vbap", "dbap", "ambisonic" or "box")");
}

RigSurvey read_survey(const Value& params, const Value& show) {
  const Value distance = params["distance"].is_null() ? show["rig"]["radius"] : params["distance"];
  if (!distance.is_number() || distance.number() < 0.1 || distance.number() > farthest_metres)
    throw Refusal("", fmt::format(R"("distance" must be from 0.1 to {} m)", farthest_metres));
  const Value order = params["order"].is_null() ? Value(Placement().order) : params["order"];
  if (!order.is_number() || order.number() != std::floor(order.number()) || order.number() < 1 ||
      order.number() > highest_order)
    throw Refusal("", fmt::format(R"("order" must be a whole number from 1 to {})", highest_order));
  return {main_speakers_of(show["speaker"]), surveyed_panner(params["panner"]), distance.number(),
          static_cast<int>(order.number())};
}

Value survey_answer(const RigSurvey& survey) {
  Value warnings = Value::list();
  for (const auto& [kind, speakers, text] : survey.warnings) {
    Value numbers = Value::list();
    for (const int number : speakers) numbers.edit_items().emplace_back(number);
    warnings.edit_items().push_back(
        Value::object({{"kind", std::string(kind)}, {"speakers", numbers}, {"text", text}}));
  }
  Value sharpness = Value::list();
  Value error = Value::list();
  for (const PhantomImage& image : survey.images) {
    sharpness.edit_items().emplace_back(std::round(1000 * image.sharpness) / 1000);
    error.edit_items().emplace_back(std::round(10 * image.error) / 10);
  }
  return Value::object({{"warnings", warnings},
                        {"step", image_map_step},
                        {"sharpness", sharpness},
                        {"error", error}});
}

}  // namespace

RpcMethod rig_check_method(EventLoop& loop) {
  const auto run = [worker = std::make_shared<Worker>(loop)](const MethodCall& call) {
    const auto survey =
        std::make_shared<RigSurvey>(read_survey(call.params, call.services.editor.show()));
    worker->run(
        [survey] {
          survey->warnings = placement_warnings(survey->mains);
          if (survey->mains.empty()) return;
          survey->images = map_images(survey->mains, *survey->make_panner(survey->mains),
                                      survey->distance, survey->order);
        },
        [survey, reply = call.reply](const std::optional<std::string>& failure) {
          failure ? reply(to_rpc_error(Refusal("", *failure))) : reply(survey_answer(*survey));
        });
  };
  return {"rig_check", run, Role::engineer};
}

}  // namespace rotunda
