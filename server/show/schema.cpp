#include <algorithm>
#include <string>

#include "mix/outputs/tuning.h"
#include "mix/section.h"
#include "nodes/input.h"
#include "nodes/modulator.h"
#include "nodes/node_type.h"
#include "nodes/source.h"
#include "show/automix_commands.h"
#include "show/cues/parameters.h"
#include "show/mapping_parameters.h"
#include "show/measure_parameters.h"
#include "show/query.h"
#include "show/status.h"
#include "show/take_parameters.h"
#include "show/templates.h"
#include "space/presets.h"

namespace rotunda {
namespace {

template <typename Words>
std::string between_spaces(const Words& words) {
  std::string joined;
  for (const auto& word : words) joined.append(joined.empty() ? "" : " ").append(word);
  return joined;
}

std::vector<Parameter> table(Parameters first, std::initializer_list<Parameter> more = {}) {
  std::vector<Parameter> parameters(first.begin(), first.end());
  parameters.insert(parameters.end(), more);
  return parameters;
}

Group node_group() {
  static const std::string names = [] {
    std::vector<std::string_view> each;
    for (const NodeType* type : node_types()) each.push_back(type->name);
    return between_spaces(each);
  }();
  const Parameter type_parameter{
      .key = "type",
      .type = Type::choice,
      .choices = names,
      .flow = Flow::structure,
      .role = Role::engineer,
      .advanced = true,
      .help = "What the node does. A new type starts from its defaults."};
  Parameter wires{
      .key = "in",
      .type = Type::texts,
      .longest = most_source_channels,
      .role = Role::engineer,
      .advanced = true,
      .help = "What feeds it: NODE.K, input.K, input.mono, input.all or /source/N/input.K."};
  Group nodes{.key = "node",
              .help = "The source's graph.",
              .kind = Group::Kind::named,
              .most = most_nodes,
              .parameters = {type_parameter, wires}};
  for (const NodeType* type : node_types()) {
    wires.initial_text = type->initial_wires;
    Group shape{.key = type->name, .help = type->help, .parameters = {type_parameter, wires}};
    shape.parameters[0].initial_text = type->name;
    shape.parameters.insert(shape.parameters.end(), type->parameters.begin(),
                            type->parameters.end());
    if (needs_bypass(*type)) {
      shape.parameters.push_back({.key = "bypass",
                                  .type = Type::boolean,
                                  .help = "Wires its inlets straight to what its outlets feed."});
    }
    shape.wiring = {.inlets = type->inlets,
                    .inlet_count = inlet_count(*type),
                    .outlets = type->outlets,
                    .outlets_key = type->outlets_key,
                    .separate = type->joining == NodeType::Joining::separate};
    nodes.types.push_back(std::move(shape));
  }
  return nodes;
}

Group source_group() {
  static const std::string templates = between_spaces(template_names());
  return {
      .key = "source",
      .help = "A sound, its graph and its place.",
      .kind = Group::Kind::numbered,
      .most = most_sources,
      .parameters = table(
          source_parameters,
          {reading("holder", Type::text, "", "The name of whoever holds it; empty for nobody."),
           {.key = "template",
            .type = Type::text,
            .choices = templates,
            .flow = Flow::shorthand,
            .role = Role::engineer,
            .help = "Replaces the graph with a ready-made one, or one saved under /template."},
           {.key = "fit",
            .type = Type::choice,
            .choices = "upmix",
            .flow = Flow::shorthand,
            .role = Role::engineer,
            .advanced = true,
            .help = "Fits that template's stems to the rig again, and keeps all else."}}),
      .groups = {{.key = "input", .help = "What it plays.", .parameters = table(input_parameters)},
                 {.key = "motion",
                  .help = "How it moves by itself.",
                  .parameters = table(motion_parameters)},
                 node_group(),
                 {.key = "send",
                  .help = "Its send to the output with this number, such as a sub or an aux.",
                  .kind = Group::Kind::numbered,
                  .most = most_speakers,
                  .parameters = table(send_parameters)}}};
}

Group input_port_group() {
  return {.key = "input",
          .help = "The JACK port in_N.",
          .kind = Group::Kind::numbered,
          .most = most_inputs,
          .parameters = {{.key = "connect",
                          .type = Type::text,
                          .longest = 320,
                          .role = Role::engineer,
                          .help = "The JACK port that feeds it: a name, auto for the capture port "
                                  "with its number, or empty for none."}}};
}

// Groups are merged in this order, so that a source can be fitted to the rig given beside it.
Group root_group() {
  static const std::string presets = between_spaces(preset_names());
  Group root{
      .help = "The whole show.",
      .parameters = {{.key = "rotunda",
                      .type = Type::integer,
                      .minimum = 1,
                      .maximum = show_format_version,
                      .initial = show_format_version,
                      .role = Role::engineer,
                      .help = "The show format's version."},
                     {.key = "layout",
                      .type = Type::text,
                      .choices = presets,
                      .longest = 1024,
                      .flow = Flow::shorthand,
                      .role = Role::engineer,
                      .help = "Replaces the speakers with a preset or a layout file."},
                     {.key = "delete",
                      .type = Type::command,
                      .flow = Flow::action,
                      .role = Role::engineer,
                      .help =
                          "Deletes the source, node, cue or other member at the address given."}},
      .groups = {
          {.key = "speaker",
           .help = "A loudspeaker; its number is its output channel.",
           .kind = Group::Kind::numbered,
           .most = most_speakers,
           .parameters = table(speaker_parameters),
           .groups = {{.key = "eq",
                       .help = "Its equaliser: two filters, two shelves and four peaks.",
                       .parameters = table(speaker_eq_parameters)}}},
          {.key = "rig", .help = "The speakers as a whole.", .parameters = table(rig_parameters)},
          {.key = "master", .help = "All outputs.", .parameters = table(master_parameters)},
          {.key = "template",
           .help = "A saved graph.",
           .kind = Group::Kind::named,
           .most = 64,
           .parameters = {{.key = "note",
                           .type = Type::text,
                           .role = Role::engineer,
                           .help = "What it is for."}},
           .groups = {node_group()}},
          input_port_group(),
          source_group(),
          {.key = "group",
           .help = "Sources that move, turn and scale together.",
           .kind = Group::Kind::numbered,
           .most = most_groups,
           .parameters = table(group_parameters)},
          {.key = "modulator",
           .help = "An LFO or a follower, which moves one number.",
           .kind = Group::Kind::numbered,
           .most = most_modulators,
           .parameters = table(modulator_parameters)},
          {.key = "mapping",
           .help = "An OSC or MIDI control that drives a parameter or a command.",
           .kind = Group::Kind::numbered,
           .most = most_mappings,
           .parameters = table(mapping_parameters)},
          {.key = "midi", .help = "The JACK port midi_in.", .parameters = table(midi_parameters)},
          snapshot_group(),
          cue_group(),
          {.key = "take",
           .help = "A performance, recorded to be replayed or rendered.",
           .parameters = table(take_parameters)},
          {.key = "record",
           .help = "Audio, recorded to files.",
           .parameters = table(record_parameters)},
          {.key = "measure",
           .help = "Tuning the rig with a microphone.",
           .parameters = table(measure_parameters)},
          {.key = "show", .help = "The show's file.", .parameters = table(show_parameters)},
          {.key = "status", .help = "The server.", .parameters = table(status_parameters)},
      }};
  for (const SectionType* type : section_types()) {
    if (type->key.empty()) continue;
    root.groups.insert(
        std::ranges::find(root.groups, "take", &Group::key),
        {.key = type->key, .help = type->help, .parameters = table(type->parameters)});
  }
  auto& automix = std::ranges::find(root.groups, "automix", &Group::key)->parameters;
  automix.insert(automix.end(), automix_commands.begin(), automix_commands.end());
  return root;
}

}  // namespace

const Group& show_schema() {
  static const Group root = root_group();
  return root;
}

}  // namespace rotunda
