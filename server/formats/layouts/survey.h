#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "formats/layouts/import.h"
#include "formats/quantity.h"
#include "space/vector.h"

// What each format's reader fills in.

namespace rotunda {

// A speaker whose distance the file does not give. It is put at the mains' mean distance.
struct Bearing {
  double azimuth = 0;
  double elevation = 0;
};

struct SurveyedSpeaker {
  std::string place;  // in the file, for messages: "line 7"
  int channel = 0;    // from 1
  std::variant<Bearing, Polar, Vector> position = {};
  Value settings = Value::object();  // under the show's keys
};

struct Survey {
  enum class Lengths { metres, normalised, metres_unless_all_one };

  std::string format;
  Lengths lengths = Lengths::metres;
  std::vector<SurveyedSpeaker> speakers = {};
  std::vector<std::string> remarks = {};
};

inline constexpr WantedQuantity wanted_metres{"m", 100};
inline constexpr WantedQuantity wanted_degrees{"°", 360};
inline constexpr WantedQuantity wanted_decibels{"dB", 96};
inline constexpr WantedQuantity wanted_hertz{"Hz", 20000};
inline constexpr WantedQuantity wanted_plain{"", 10};

// These throw a Refusal with no place, which names the field as `what`. `given` is a number, a
// boolean or text; null is refused as missing.
double number_field(const Value& given, std::string_view what, const WantedQuantity& wanted);
int whole_field(const Value& given, std::string_view what, int least, int most);
bool switch_field(const Value& given, std::string_view what);  // null is false

// Sets `gain`, and `invert` for a negative factor. Text may be in dB.
void set_linear_gain(SurveyedSpeaker& speaker, const Value& given, std::string_view what);

// Throws a Refusal once there are too many.
void add_speaker(Survey& survey, SurveyedSpeaker speaker);

// Keeps the first few, and each only once.
void add_remark(Survey& survey, const std::string& remark);

// "TEXT: 3, 4, 9.", unless there are no channels.
void remark_on_channels(Survey& survey, std::string_view text, std::span<const int> channels);

// Scales it, and checks its channels.
ImportedLayout finish_survey(Survey survey, double radius);

}  // namespace rotunda
