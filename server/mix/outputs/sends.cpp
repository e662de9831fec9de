#include "mix/outputs/sends.h"

namespace rotunda {

void set_routes(SourceSends& sends, const Value& values) {
  for (SourceSends::Route& route : sends.routes) route.gain = 0;
  for (const auto& [number, send] : values.members()) {
    const int channel = std::stoi(number) - 1;
    auto route = std::ranges::find(sends.routes, channel, &SourceSends::Route::channel);
    if (route == sends.routes.end())
      route = sends.routes.insert(route, {channel, 0, std::make_shared<Smoother>()});
    route->gain = level_of<send_parameters>(make_settings(send_parameters, send));
  }
}

void advance_sends(SendList& list, const Outputs& outputs, int steps) {
  for (SourceSends& sends : list) {
    for (const SourceSends::Route& route : sends.routes) {
      route.eased->aim(route.channel < outputs.count() ? route.gain : 0, steps);
      route.eased->advance();
    }
    for (auto& [feed, level] : sends.emitters) {
      level = Ramp::between(feed->sent_level < 0 ? feed->level : feed->sent_level, feed->level);
      feed->sent_level = feed->level;
    }
  }
}

void run_sends(const SendList& list, Outputs& outputs, Slice slice) {
  const auto is_on = [](const SourceSends::Route& route) {
    return route.eased->value() != 0 || !route.eased->settled();
  };
  for (const SourceSends& sends : list) {
    if (std::ranges::none_of(sends.routes, is_on)) continue;
    Signal sum;
    for (const auto& [feed, level] : sends.emitters)
      kernels.add_scaled(*feed->dry, level, sum, slice);
    for (const SourceSends::Route& route : sends.routes) {
      if (is_on(route))
        kernels.add_scaled(sum, route.eased->ramp(), outputs.open_feed(route.channel), slice);
    }
  }
}

}  // namespace rotunda
