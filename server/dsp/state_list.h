#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace rotunda {

// Numbers by address, such as "/source/1/motion/turns". Takes store these, so the keys given to
// `keep`, and the order of the values after each, must last.
using SavedState = std::map<std::string, std::vector<double>, std::less<>>;

// What a running thing has reached that its settings do not say: phases, positions and seeds. The
// thing lists that once, in a `keep_state` that both saves and loads. Made on the control thread
// and used on the audio thread, where it never allocates.
class StateList {
 public:
  enum class Use {
    save,
    start,   // load, before any sound
    rejoin,  // load into what is sounding, which must not click
  };

  StateList(std::size_t most_keys, std::size_t most_numbers);  // to save
  StateList(SavedState saved, Use use) : use_(use), loaded_(std::move(saved)) {}

  Use use() const { return use_; }

  // Begins the keys of /COLLECTION/NUMBER/PART/NAME; the last two may be empty.
  void open(std::string_view collection, int number, std::string_view part = {},
            std::string_view name = {});

  // Saves or loads the values: numbers, points, arrays, and what has a `visit`. Returns true if
  // it has loaded them. What a list lacks is left as it is.
  template <typename... Values>
  bool keep(std::string_view key, Values&... values) {
    const bool found = begin_key(key);
    more(values...);
    return found;
  }
  // Further values under the last key.
  template <typename... Values>
  void more(Values&... values) {
    (item(values), ...);
  }

  // ---- Control thread, after saving.
  bool overflowed() const { return overflowed_; }
  SavedState saved() const;

 private:
  using Address = std::array<char, 80>;
  struct Key {
    Address address;
    std::size_t first;  // in `numbers_`
  };

  bool begin_key(std::string_view key);
  void exchange(double& number);

  template <typename Item>
  void item(Item& value) {
    if constexpr (std::is_arithmetic_v<Item>) {
      // A file may hold anything, and sums of what is loaded must not overflow.
      using Limits = std::numeric_limits<Item>;
      constexpr double most = std::is_same_v<Item, int> ? 1e9 : 1e15;
      auto number = static_cast<double>(value);
      exchange(number);
      if (use_ == Use::save) return;
      value = static_cast<Item>(std::clamp(number, std::max<double>(Limits::lowest(), -most),
                                           std::min<double>(Limits::max(), most)));
    } else if constexpr (requires { value.z; }) {
      more(value.x, value.y, value.z);
    } else if constexpr (requires { value.begin(); }) {
      for (auto& each : value) item(each);
    } else {
      value.visit([this](auto&... members) { more(members...); });
    }
  }

  Use use_ = Use::save;
  Address opened_ = {};
  std::size_t opened_length_ = 0;

  std::vector<Key> keys_;
  std::vector<double> numbers_;
  std::size_t key_count_ = 0;
  std::size_t number_count_ = 0;
  bool overflowed_ = false;

  SavedState loaded_;
  std::span<const double> unread_;
};

}  // namespace rotunda
