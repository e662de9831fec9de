#include "formats/layouts/yaml_value.h"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>
#include <utility>

#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// The parser is slow, and may read far ahead before it reports anything. This is 1 KiB a speaker.
constexpr std::size_t most_yaml_bytes = std::size_t{256} << 10;
constexpr std::size_t most_expanded_bytes = 4 * most_yaml_bytes;
constexpr std::size_t most_yaml_keys = 256;  // in one mapping

struct YamlPart {
  Value value;
  std::size_t bytes = 1;  // about, with its aliases written out
  int height = 0;         // levels of nesting within it
  YAML::anchor_t anchor = 0;
  std::optional<std::string> key = {};  // of an open mapping: the one that awaits its value
};

// Builds from events, so that the limits apply before anything is expanded.
class YamlBuilder final : public YAML::EventHandler {
 public:
  Value take() { return std::exchange(result_, {}); }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

  void OnNull(const YAML::Mark& /*mark*/, YAML::anchor_t anchor) override {
    add({.value = {}, .anchor = anchor});
  }

  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& text) override {
    line_ = mark.line + 1;
    add({.value = text, .bytes = text.size() + 1, .anchor = anchor});
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    line_ = mark.line + 1;
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) refuse("an alias lies inside what it stands for");
    expanded_ += found->second.bytes;
    if (expanded_ > most_expanded_bytes) refuse("its aliases expand to more than 1 MiB");
    check_depth(found->second.height);
    add(found->second);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(mark, Value::list(), anchor);
  }

  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(mark, Value::object(), anchor);
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw Refusal(fmt::format("line {}", line_), cause);
  }

  void check_depth(int more) const {
    if (std::ssize(open_) + more <= most_nesting) return;
    refuse(fmt::format("nested deeper than {} levels", most_nesting));
  }

  void open(const YAML::Mark& mark, Value container, YAML::anchor_t anchor) {
    line_ = mark.line + 1;
    check_depth(1);
    open_.push_back({.value = std::move(container), .height = 1, .anchor = anchor});
  }

  void close() {
    YamlPart finished = std::move(open_.back());
    open_.pop_back();
    // A merge key, <<, lends the members that the mapping lacks.
    const Value lent = finished.value["<<"];
    if (!lent.is_null()) finished.value.erase("<<");
    for (const Value& lender : lent.is_list() ? lent.items() : Value::Items{lent}) {
      for (const auto& [key, value] : lender.members()) {
        if (!finished.value.find(key)) add_member(finished.value, key, value);
      }
    }
    add(std::move(finished));
  }

  void add(YamlPart part) {
    if (part.anchor != 0) anchored_.emplace(part.anchor, part);
    if (open_.empty()) {
      result_ = std::move(part.value);
      return;
    }
    YamlPart& parent = open_.back();
    parent.bytes += part.bytes;
    parent.height = std::max(parent.height, part.height + 1);
    if (parent.value.is_list()) {
      parent.value.edit_items().push_back(std::move(part.value));
    } else if (parent.key) {
      add_member(parent.value, *parent.key, std::move(part.value));
      parent.key.reset();
    } else {
      parent.key = part.value.text();
    }
  }

  void add_member(Value& mapping, const std::string& key, Value value) const {
    Value::Members& members = mapping.edit_members();
    // In {az: 22,5} YAML sees a key 5 with no value.
    if (value.is_null() && key.find_first_of("0123456789") == 0 && !members.empty() &&
        members.back().second.is_text()) {
      members.back().second = members.back().second.text() + "," + key;
      return;
    }
    if (mapping.find(key)) refuse(quote(key) + " is given twice");
    if (members.size() == most_yaml_keys) refuse(fmt::format("over {} keys", most_yaml_keys));
    members.emplace_back(key, std::move(value));
  }

  std::vector<YamlPart> open_;
  std::map<YAML::anchor_t, YamlPart> anchored_;
  std::size_t expanded_ = 0;
  int line_ = 1;
  Value result_;
};

}  // namespace

Value parse_yaml(std::string_view text) {
  if (text.size() > most_yaml_bytes) {
    throw Refusal(
        "", fmt::format("is larger than the limit of {} KiB for YAML", most_yaml_bytes >> 10));
  }
  std::istringstream stream{std::string(text)};
  try {
    YAML::Parser parser(stream);
    YamlBuilder builder;
    parser.HandleNextDocument(builder);
    Value document = builder.take();
    parser.HandleNextDocument(builder);
    if (!builder.take().is_null()) throw Refusal("", "it holds more than one YAML document");
    return document;
  } catch (const YAML::Exception& error) {
    throw Refusal(fmt::format("line {}", error.mark.line + 1),
                  "not valid YAML: " + printable(error.msg));
  }
}

}  // namespace rotunda
