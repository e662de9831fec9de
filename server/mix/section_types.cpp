#include <vector>

#include "mix/section.h"

// One line for each file that defines `extern const SectionType NAME_section`.
#define ROTUNDA_SECTION_TYPES(EACH) EACH(room) EACH(headphones) EACH(ambisonic) EACH(automix)

namespace rotunda {

#define ROTUNDA_DECLARE(name) extern const SectionType name##_section;
ROTUNDA_SECTION_TYPES(ROTUNDA_DECLARE)

std::span<const SectionType* const> section_types() {
#define ROTUNDA_LIST(name) &name##_section,
  static const std::vector<const SectionType*> types{ROTUNDA_SECTION_TYPES(ROTUNDA_LIST)};
  return types;
}

}  // namespace rotunda
