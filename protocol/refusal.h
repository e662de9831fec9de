#pragma once

#include <stdexcept>
#include <string>

namespace rotunda {

// Bad input, turned away with nothing changed. `place` is an address, or a file and its line.
class Refusal : public std::runtime_error {
 public:
  enum class Kind { invalid, unknown, forbidden };

  Refusal(const std::string& place, const std::string& cause, Kind kind = Kind::invalid)
      : std::runtime_error(place.empty() ? cause : place + ": " + cause),
        place_(place),
        cause_(cause),
        kind_(kind) {}

  const std::string& place() const { return place_; }
  const std::string& cause() const { return cause_; }
  Kind kind() const { return kind_; }

  // The same refusal, said of the file or line that held it.
  Refusal within(const std::string& outer) const { return {outer, what(), kind_}; }

 private:
  std::string place_;
  std::string cause_;
  Kind kind_;
};

}  // namespace rotunda
