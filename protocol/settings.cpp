#include "protocol/settings.h"

#include <algorithm>

#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {

Value default_value(const Parameter& parameter) {
  const std::string_view text = parameter.initial_text;
  switch (parameter.type) {
    case Type::number:
    case Type::integer:
      return parameter.initial;
    case Type::boolean:
      return parameter.initial != 0;
    case Type::choice:
      return text.empty() ? split(parameter.choices, ' ').front() : text;
    case Type::text:
    case Type::color:
    case Type::file:
      return text;
    case Type::numbers:
    case Type::integers:
    case Type::texts:
    case Type::files:
    case Type::tree:
      return text.empty() ? Value::list() : parse_json(text);
    case Type::command:
      break;
  }
  return {};
}

Settings make_settings(Parameters table, const Value& values) {
  Settings settings;
  settings.numbers.resize(table.size());
  settings.lists.resize(table.size());
  for (std::size_t index = 0; index < table.size(); ++index) {
    const Parameter& parameter = table[index];
    if (parameter.flow != Flow::live && parameter.flow != Flow::structure) continue;
    const Value* given = values.find(parameter.key);
    const Value value = given ? *given : default_value(parameter);
    settings.numbers[index] = value.number();
    if (parameter.type == Type::choice) {
      const auto choices = split(parameter.choices, ' ');
      settings.numbers[index] = static_cast<double>(
          std::find(choices.begin(), choices.end(), value.text()) - choices.begin());
    } else if (parameter.type == Type::numbers || parameter.type == Type::integers) {
      auto& list = settings.lists[index];
      list.reserve(value.items().size());
      for (const Value& item : value.items()) list.push_back(static_cast<float>(item.number()));
    }
  }
  return settings;
}

}  // namespace rotunda
