#include "control/mappings/mapping.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/refusal.h"
#include "protocol/settings.h"

namespace rotunda {
namespace {

std::optional<MappedRange> stored_range(const Value& ends) {
  if (ends.items().size() != 2) return std::nullopt;
  return MappedRange{ends.items()[0].number(), ends.items()[1].number()};
}

}  // namespace

Mapping read_mapping(const Value& stored) {
  const Settings settings = make_settings(mapping_parameters, stored);
  const auto type = settings.choice<ControlType>({mapping_parameters, "type"});
  return {.stored = stored,
          .enabled = stored["enabled"].boolean(),
          .control = {type, stored["address"].text(), stored["channel"].integer(),
                      stored["number"].integer()},
          .argument = type == ControlType::osc ? stored["argument"].integer() : 1,
          .input = stored_range(stored["input"]).value_or(full_range(type)),
          .output = stored_range(stored["output"]),
          .mode = settings.choice<MappingMode>({mapping_parameters, "mode"}),
          .curve = settings.choice<MappingCurve>({mapping_parameters, "curve"}),
          .pickup = stored["pickup"].boolean(),
          .step = stored["step"].number()};
}

std::optional<double> control_position(const Mapping& mapping, const ControlEvent& event) {
  if (event.arguments.empty()) return std::nullopt;
  const auto refusal = [&](const std::string& fault) {
    return Refusal(describe_control(event.control),
                   fmt::format("argument {} is mapped, and {}", mapping.argument, fault));
  };
  if (mapping.argument > std::ssize(event.arguments)) {
    throw refusal(fmt::format("the message has only {}", event.arguments.size()));
  }
  const Value& given = event.arguments[mapping.argument - 1];
  if (!given.is_number() && !given.is_boolean()) {
    throw refusal("must be a number, not " + describe_type(given));
  }
  if (!std::isfinite(given.number())) throw refusal("must be neither NaN nor infinite");
  const auto [from, to] = mapping.input;
  return std::clamp((given.number() - from) / (to - from), 0.0, 1.0);
}

}  // namespace rotunda
