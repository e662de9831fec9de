#include "dsp/state_list.h"

#include <fmt/core.h>

namespace rotunda {

StateList::StateList(std::size_t most_keys, std::size_t most_numbers)
    : keys_(most_keys), numbers_(most_numbers) {}

void StateList::open(std::string_view collection, int number, std::string_view part,
                     std::string_view name) {
  const char* end =
      fmt::format_to_n(opened_.data(), opened_.size() - 1, "/{}/{}/{}{}{}{}", collection, number,
                       part, part.empty() ? "" : "/", name, name.empty() ? "" : "/")
          .out;
  opened_length_ = end - opened_.data();
}

bool StateList::begin_key(std::string_view key) {
  Address address = opened_;
  const std::size_t length = opened_length_ + key.copy(address.data() + opened_length_,
                                                       address.size() - 1 - opened_length_);
  address[length] = '\0';
  if (use_ == Use::save) {
    overflowed_ = overflowed_ || key_count_ == keys_.size();
    if (!overflowed_) keys_[key_count_++] = {address, number_count_};
    return false;
  }
  const auto found = loaded_.find(std::string_view(address.data(), length));
  unread_ = found == loaded_.end() ? std::span<const double>() : found->second;
  return !unread_.empty();
}

void StateList::exchange(double& number) {
  if (use_ == Use::save) {
    overflowed_ = overflowed_ || number_count_ == numbers_.size();
    if (!overflowed_) numbers_[number_count_++] = number;
  } else if (!unread_.empty()) {
    number = unread_.front();
    unread_ = unread_.subspan(1);
  }
}

SavedState StateList::saved() const {
  SavedState saved;
  for (std::size_t index = 0; index < key_count_; ++index) {
    const std::size_t end = index + 1 < key_count_ ? keys_[index + 1].first : number_count_;
    saved[keys_[index].address.data()].assign(numbers_.data() + keys_[index].first,
                                              numbers_.data() + end);
  }
  return saved;
}

}  // namespace rotunda
