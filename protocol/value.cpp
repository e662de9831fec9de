#include "protocol/value.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

template <typename Content, typename Data>
const Content& content_or_empty(const Data& data) {
  static const Content empty;
  const auto* stored = std::get_if<std::shared_ptr<Content>>(&data);
  return stored ? **stored : empty;
}

template <typename Content, typename Data>
Content& unshared_content(Data& data) {
  const auto* stored = std::get_if<std::shared_ptr<Content>>(&data);
  if (!stored || stored->use_count() > 1) {
    data = std::make_shared<Content>(content_or_empty<Content>(data));
  }
  return *std::get<std::shared_ptr<Content>>(data);
}

}  // namespace

Value Value::list(Items items) {
  Value value;
  value.data_ = std::make_shared<Items>(std::move(items));
  return value;
}

Value Value::object(Members members) {
  Value value;
  value.data_ = std::make_shared<Members>(std::move(members));
  return value;
}

double Value::number() const {
  if (const auto* amount = std::get_if<double>(&data_)) return *amount;
  const auto* truth = std::get_if<bool>(&data_);
  return truth && *truth ? 1 : 0;
}

int Value::integer() const {
  const double amount = number();
  return std::isnan(amount) ? 0 : static_cast<int>(std::lround(std::clamp(amount, -2e9, 2e9)));
}

const std::string& Value::text() const {
  static const std::string empty;
  const auto* words = std::get_if<std::string>(&data_);
  return words ? *words : empty;
}

const Value::Items& Value::items() const { return content_or_empty<Items>(data_); }
const Value::Members& Value::members() const { return content_or_empty<Members>(data_); }
Value::Items& Value::edit_items() { return unshared_content<Items>(data_); }
Value::Members& Value::edit_members() { return unshared_content<Members>(data_); }

const Value* Value::find(std::string_view key) const {
  for (const Member& member : members()) {
    if (member.first == key) return &member.second;
  }
  return nullptr;
}

const Value& Value::operator[](std::string_view key) const {
  static const Value null;
  const Value* found = find(key);
  return found ? *found : null;
}

Value& Value::edit(std::string_view key) {
  Members& own = edit_members();
  for (Member& member : own) {
    if (member.first == key) return member.second;
  }
  return own.emplace_back(key, Value()).second;
}

void Value::erase(std::string_view key) {
  if (!find(key)) return;
  std::erase_if(edit_members(), [key](const Member& member) { return member.first == key; });
}

bool Value::shares(const Value& other) const {
  return (is_list() || is_object()) && data_ == other.data_;
}

bool Value::operator==(const Value& other) const {
  if (data_ == other.data_) return true;
  if (is_list() && other.is_list()) return items() == other.items();
  if (!is_object() || !other.is_object()) return false;
  return members().size() == other.members().size() &&
         std::all_of(members().begin(), members().end(), [&other](const Member& member) {
           const Value* match = other.find(member.first);
           return match && *match == member.second;
         });
}

std::string describe_type(const Value& value) {
  if (value.is_boolean()) return "a boolean";
  if (value.is_number()) return "a number";
  if (value.is_text()) return "text";
  if (value.is_list()) return "a list of " + std::to_string(value.items().size());
  return value.is_object() ? "an object" : "nothing";
}

}  // namespace rotunda
