#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "formats/score.h"
#include "show/edit.h"

namespace rotunda {

// Throws a Refusal that names the file, and the line or address of the fault.
Value load_show(const std::filesystem::path& file);

// The same from text in UTF-8, with the paths in it relative to `folder`.
Value parse_show(std::string_view text, const std::filesystem::path& folder);

// The same under any rules whose origin is a file.
Value parse_show_with(std::string_view text, const EditRules& rules);

// Every file that the show names.
KnownFiles files_of_show(const Value& show, const std::filesystem::path& folder);

// The text of a show file that parse_show reads back as the same show.
std::string show_to_text(const Value& show);

// The same show, with its files' paths made right for a show file in another folder.
Value move_show(const Value& show, const std::filesystem::path& from,
                const std::filesystem::path& to);

// A score whose addresses and values may be spelt as freely as a show file's. Throws a Refusal
// that names the file and the line.
Score load_score_for(const Value& show, const std::filesystem::path& file);

// The `layout` in a show file, which a loaded show no longer has; empty for none.
std::string layout_named_by_show(const std::filesystem::path& file);

}  // namespace rotunda
