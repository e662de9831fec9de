#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace rotunda {

// What JSON can hold. Copies share their lists and objects until one is written to, so an edit
// drafts on a copy of the whole show for almost nothing, and `shares` finds what it left alone.
// A value and its copies stay on one thread.
class Value {
 public:
  using Items = std::vector<Value>;
  using Member = std::pair<std::string, Value>;
  using Members = std::vector<Member>;  // in the order written

  Value() = default;
  Value(bool truth) : data_(truth) {}
  template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Value(Number amount) : data_(static_cast<double>(amount)) {}
  Value(std::string words) : data_(std::move(words)) {}
  Value(std::string_view words) : data_(std::string(words)) {}
  Value(const char* words) : data_(std::string(words)) {}
  static Value list(Items items = {});
  static Value object(Members members = {});

  bool is_null() const { return data_.index() == 0; }
  bool is_boolean() const { return data_.index() == 1; }
  bool is_number() const { return data_.index() == 2; }
  bool is_text() const { return data_.index() == 3; }
  bool is_list() const { return data_.index() == 4; }
  bool is_object() const { return data_.index() == 5; }

  // Reading never throws: a value of another type reads as false, 0 or empty.
  // Booleans and numbers stand in for each other.
  bool boolean() const { return number() != 0; }
  double number() const;
  int integer() const;
  const std::string& text() const;
  const Items& items() const;
  const Members& members() const;
  const Value* find(std::string_view key) const;
  const Value& operator[](std::string_view key) const;  // null when absent

  // Writing turns a value of another type into an empty list or object first.
  // A reference from these lasts only until this value is next copied or written to.
  Items& edit_items();
  Members& edit_members();
  Value& edit(std::string_view key);  // adds a null member when absent
  void erase(std::string_view key);

  // True when both are the same stored list or object, and so are equal without comparing.
  bool shares(const Value& other) const;
  bool operator==(const Value& other) const;  // the order of members does not count

 private:
  std::variant<std::monostate, bool, double, std::string, std::shared_ptr<Items>,
               std::shared_ptr<Members>>
      data_;
};

// For messages: "a number", "a list of 3", ...
std::string describe_type(const Value& value);

}  // namespace rotunda
