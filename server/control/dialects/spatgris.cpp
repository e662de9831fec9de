#include "control/dialects/spatgris.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "control/dialects/spatgris_position.h"
#include "control/dialects/translating.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::string_view spatgris_address = "/spat/serv";

struct SpatGrisForm {
  std::string_view word;  // the first argument; the legacy position has none
  int first_source;       // the number that stands for source 1
  std::size_t fewest;     // values after the source's number
  std::size_t most;
  std::string_view usage;  // of those values
};

constexpr auto spatgris_forms = std::to_array<SpatGrisForm>({
    {"", 0, 5, 6, ", azimuth, zenith, two spans, radius and gain"},
    {"deg", 1, 3, 5, ", azimuth, elevation, radius and two spans"},
    {"pol", 1, 3, 5, ", azimuth, elevation, radius and two spans"},
    {"car", 1, 3, 5, ", x, y, z and two spans"},
    {"clr", 1, 0, 0, " alone"},
    {"reset", 0, 0, 0, " alone"},
    {"alg", 1, 1, 1, " and \"dome\" or \"cube\""},
    {"colour", 0, 1, 1, " and a colour"},
});

[[noreturn]] void refuse_spatgris(const std::string& cause) {
  throw Refusal(std::string(spatgris_address), cause);
}

double spatgris_number(const Value& argument) {
  const double number = number_argument(argument, std::string(spatgris_address));
  if (std::isinf(number)) refuse_spatgris("infinity is not a number that can be used");
  return number;
}

// Takes the form's word off the front of the arguments.
const SpatGrisForm& take_spatgris_form(Value::Items& arguments) {
  if (arguments.empty()) refuse_spatgris("it needs arguments, as SpatGRIS has no queries");
  if (!arguments[0].is_text()) return spatgris_forms[0];
  const auto* form = std::ranges::find(spatgris_forms, arguments[0].text(), &SpatGrisForm::word);
  if (form == spatgris_forms.end() || form->word.empty()) {
    refuse_spatgris(quote(arguments[0].text()) +
                    " is not deg, pol, car, clr, alg, reset or colour");
  }
  arguments.erase(arguments.begin());
  return *form;
}

// We have one spread for its two spans.
std::vector<Change> spatgris_move(std::string_view word, std::span<const Value> values,
                                  std::string_view mode, double radius) {
  using Form = SpatGrisPosition::Form;
  const auto at = [values](std::size_t index) {
    return index < values.size() ? spatgris_number(values[index]) : 0;
  };
  if (word.empty()) {
    return {place_spatgris_source({Form::legacy, {at(0), at(1), at(4)}}, mode, radius),
            {"spread", std::clamp(std::max(at(2) / 2, at(3) * 2), 0.0, 1.0)}};
  }
  const Form form = word == "deg" ? Form::degrees : word == "pol" ? Form::radians : Form::cartesian;
  std::vector changes{place_spatgris_source({form, {at(0), at(1), at(2)}}, mode, radius)};
  if (values.size() > 3)
    changes.push_back({"spread", std::clamp(std::max(at(3), at(4)), 0.0, 1.0)});
  return changes;
}

std::vector<Change> spatgris_algorithm(const Value& given) {
  const std::string mode = lower_case(given.text());
  if (mode != "dome" && mode != "cube") refuse_spatgris("alg takes \"dome\" or \"cube\"");
  return {{"spatgris", mode}, {"panner", mode == "dome" ? "vbap" : "dbap"}};
}

// The codec gives the four bytes in the order sent, which here is ARGB.
std::vector<Change> spatgris_color(const Value& given) {
  if (given.text().size() != 9 || !given.text().starts_with('#')) {
    refuse_spatgris("colour takes an argument of OSC type r");
  }
  return {{"color", "#" + given.text().substr(3)}};
}

// Each change has a key of the source for its address.
std::vector<Change> spatgris_changes(std::string_view word, std::span<const Value> values,
                                     std::string_view mode, double radius) {
  if (word == "alg") return spatgris_algorithm(values[0]);
  if (word == "colour") return spatgris_color(values[0]);
  // A source here is always somewhere, and a plug-in that closes must not silence a channel.
  if (values.empty()) return {{"aed", Value::list({0, 0, radius})}, {"spread", 0}};
  return spatgris_move(word, values, mode, radius);
}

}  // namespace

bool SpatGris::translate(const Change& message, const Value& show, const Actor& sender,
                         OscTranslation& translation) {
  if (message.address != spatgris_address) return false;
  translation.silent = true;
  Value::Items arguments = arguments_of(message);
  const SpatGrisForm& form = take_spatgris_form(arguments);
  if (arguments.size() < form.fewest + 1 || arguments.size() > form.most + 1) {
    refuse_spatgris(fmt::format("{} takes a source's number{}",
                                form.word.empty() ? "the legacy form" : form.word, form.usage));
  }
  const std::string number =
      fmt::format("{}", std::round(spatgris_number(arguments[0])) + 1 - form.first_source);
  const Value mode = pending_value(show, translation, number, "spatgris");
  std::vector<Change> changes = spatgris_changes(form.word, std::span(arguments).subspan(1),
                                                 mode.text(), rig_radius_of(show));
  auto obstacle = lack_of_number(show, number, message);
  if (!obstacle) obstacle = source_obstacle(holds_, sender, number, changes[0].address);
  if (obstacle) {
    pass_over(*obstacle, translation);
    return true;
  }
  // The first change is the message's point. The sender cannot leave the others out, so one that
  // it may not make must not cost it the first.
  for (Change& change : changes) {
    if (source_obstacle(holds_, sender, number, change.address)) continue;
    translation.changes.push_back(
        {fmt::format("/source/{}/{}", number, change.address), std::move(change.value)});
  }
  return true;
}

}  // namespace rotunda
