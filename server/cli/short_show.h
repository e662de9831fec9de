#pragma once

#include <filesystem>

#include "protocol/value.h"

namespace rotunda {

// The text of a show file for `folder` that leaves out what is at its default, for people to edit.
// The speakers go by the name `layout` if that gives the same ones.
std::string show_to_short_text(const Value& show, const std::filesystem::path& folder,
                               const std::string& layout);

}  // namespace rotunda
