#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace rotunda {

// The file's text in UTF-8, as decode_text gives it. Throws a Refusal placed at the file when it
// is missing, unreadable, larger than `most_bytes`, binary or not a regular file.
std::string read_text_file(const std::filesystem::path& file, std::size_t most_bytes);

// UTF-8 from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, from the code page
// that XML declares, or else from Windows-1252. Every line ends in a plain line feed. Throws a
// Refusal for what is not text.
std::string decode_text(std::string_view bytes);

}  // namespace rotunda
