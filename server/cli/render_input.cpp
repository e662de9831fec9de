#include "cli/render_input.h"

#include <fmt/core.h>

#include <algorithm>

#include "cli/offline.h"
#include "cli/recording_show.h"
#include "dsp/decibels.h"
#include "formats/audio_decoder.h"
#include "formats/descriptor.h"
#include "protocol/json.h"
#include "protocol/text.h"
#include "show/edit.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// ADDRESS=VALUE, where the value is JSON, or else text.
Change parse_setting(const std::string& setting) {
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos || !setting.starts_with('/')) {
    throw WrongCall("--set takes ADDRESS=VALUE, such as /source/1/gain=-6, not " + quote(setting));
  }
  const std::string value = setting.substr(equals + 1);
  try {
    return {setting.substr(0, equals), parse_json(value)};
  } catch (const Refusal&) {
    return {setting.substr(0, equals), value};
  }
}

Value with_settings(const Value& show, const RenderOptions& options) {
  std::vector<Change> changes;
  if (options.sofa) {
    changes.push_back({"/headphones/sofa", std::filesystem::absolute(*options.sofa).string()});
  }
  for (const std::string& setting : options.settings) changes.push_back(parse_setting(setting));
  if (changes.empty()) return show;
  const Edited edited = apply_edit(
      show, changes, {.origin = EditRules::Origin::file, .folder = folder_of(options.show)});
  if (!edited.actions.empty()) {
    throw Refusal(edited.actions[0].address, "this is a command, which belongs in a score");
  }
  return edited.show;
}

RenderInput read_show_or_recording(const RenderOptions& options) {
  std::optional<AudioDecoder> audio;
  std::optional<Refusal> not_audio;
  try {
    // A pipe can be read only once, so it is taken for a show.
    if (std::filesystem::is_regular_file(options.show)) audio.emplace(options.show);
  } catch (const Refusal& refusal) {
    not_audio = refusal;
  }
  if (audio) {
    return {.show = make_recording_show(options.show, audio->channels(), options.recording),
            .is_recording = true,
            .bus = RenderBus::headphones,
            .rate = std::clamp(audio->rate(), 8000, 384000)};
  }
  if (options.recording == RecordingOptions()) return {.show = load_show(options.show)};
  try {
    load_show(options.show);
  } catch (const Refusal& refusal) {
    throw Refusal(not_audio.value_or(refusal));
  }
  throw WrongCall(file_place(options.show) +
                  " is a show, and these options are for a recording; change a show with --set");
}

}  // namespace

RenderInput read_render_input(RenderOptions& options) {
  std::optional<RenderedTake> take;
  if (is_take_folder(options.show)) {
    take = load_rendered_take(options.show);
    options.show /= take_show_file;
  }
  RenderInput input = read_show_or_recording(options);
  if (take) {
    input.rate = take->facts.rate;
    if (options.rate.value_or(input.rate) != input.rate) {
      throw WrongCall(
          fmt::format("a take is rendered at its own rate, {} Hz; leave out --rate", input.rate));
    }
    input.take = std::move(take);
  }
  input.bus = options.bus.value_or(input.bus);
  input.rate = options.rate.value_or(input.rate);
  if (options.order && input.bus != RenderBus::ambisonic) {
    throw WrongCall("--order goes with --bus ambisonic");
  }
  if (options.sofa && input.bus != RenderBus::headphones) {
    throw WrongCall("--sofa goes with --bus headphones");
  }
  input.show = with_settings(input.show, options);
  const Value& send = input.show["source"]["1"]["reverb"];
  if (input.is_recording && send.is_number() && send.number() > off_decibels) {
    input.tail = input.show["room"]["decay"].number();
  }
  return input;
}

}  // namespace rotunda
