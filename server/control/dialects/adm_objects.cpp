#include "control/dialects/adm_objects.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "control/dialects/translating.h"
#include "mix/common_parameters.h"
#include "protocol/text.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Metres in a normalised 1.
double adm_scale(const Value& reach, const Value& show) {
  return reach.number() > 0 ? reach.number() : rig_radius_of(show);
}

// Where the packet's changes so far leave a source.
Vector pending_position(const Value& show, const OscTranslation& translation,
                        const std::string& number) {
  const std::string prefix = fmt::format("/source/{}/", number);
  std::vector<Change> moves;
  for (const Change& change : translation.changes) {
    const std::string_view address = change.address;
    if (address.starts_with(prefix) && is_position_key(address.substr(prefix.size()))) {
      moves.push_back(change);
    }
  }
  const Value moved = moves.empty() ? show : apply_edit(show, moves, {}).show;
  return vector_of(moved["source"][number]["xyz"]);
}

// An object's position is normalised, so it keeps that and moves with a new dmax.
void rescale_adm_object(const std::string& number, double factor, const Value& show,
                        OscTranslation& translation) {
  const Vector place = pending_position(show, translation, number);
  const double longest = std::max({std::abs(place.x), std::abs(place.y), std::abs(place.z)});
  if (longest == 0) return;
  // Clamping each axis by itself would turn it.
  const Vector scaled = place * std::min(factor, farthest_metres / longest);
  translation.changes.push_back({fmt::format("/source/{}/xyz", number), value_of(scaled)});
}

}  // namespace

std::vector<std::string> choose_adm_objects(std::string_view part, const Change& message,
                                            const Value& show, OscTranslation& translation) {
  if (!has_wildcards(part)) {
    // Some desks pad the number with zeros.
    const std::string number(part.substr(std::min(part.find_first_not_of('0'), part.size() - 1)));
    const auto missing = lack_of_number(show, number, message);
    if (!missing) return {number};
    pass_over(*missing, translation);
    return {};
  }
  std::vector<std::string> numbers;
  for (const auto& [number, source] : show["source"].members()) {
    if (matches_part(part, number)) numbers.push_back(number);
  }
  if (numbers.empty()) {
    pass_over(
        {printable(message.address), "no source matches " + quote(part), Refusal::Kind::unknown},
        translation);
  }
  return numbers;
}

void set_adm_object(const std::string& number, const AdmKey& key, const Change& message,
                    const Value& show, OscTranslation& translation) {
  const double scale = adm_scale(pending_value(show, translation, number, "reach"), show);
  Value value = from_adm(key, message, scale);
  if (key.ours == "reach" && value.number() != scale) {
    rescale_adm_object(number, value.number() / scale, show, translation);
  }
  translation.changes.push_back({fmt::format("/source/{}/{}", number, key.ours), std::move(value)});
}

std::string query_adm_object(const std::string& number, const AdmKey& key, const Value& show) {
  const Value ours = read_address(show, fmt::format("/source/{}/{}", number, key.ours), {});
  return adm_answer(key, fmt::format("/adm/obj/{}/{}", number, key.key), ours,
                    adm_scale(show["source"][number]["reach"], show));
}

}  // namespace rotunda
