#include "formats/text_file.h"

#include <fmt/core.h>
#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "formats/descriptor.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Null for an encoding of single bytes. Without a mark, the first character gives a wide encoding
// away: every format read here begins with an ASCII one, whose other bytes are zero.
const char* wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  const auto zeros = [&](std::size_t first, std::string_view run) {
    return bytes.size() >= first + run.size() && bytes.substr(first, run.size()) == run;
  };
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || zeros(1, "\0\0\0"sv)) return "UTF-32LE";
  if (zeros(0, "\0\0"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE") || zeros(1, "\0"sv)) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || zeros(0, "\0"sv)) return "UTF-16BE";
  return nullptr;
}

std::optional<std::string> convert_to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(bytes.size() * 3, '\0');  // the most that one byte grows to
  char* from = bytes.data();
  char* to = text.data();
  std::size_t bytes_left = bytes.size();
  std::size_t room_left = text.size();
  iconv(converter, &from, &bytes_left, &to, &room_left);
  iconv_close(converter);
  if (bytes_left > 0) return std::nullopt;
  text.resize(text.size() - room_left);
  return text;
}

// Windows-1252 would turn two kinds of text into nonsense without a fault: UTF-8 with a stray
// byte, and other alphabets' code pages, whose words are runs of bytes above ASCII.
void refuse_unless_western(std::string_view bytes) {
  const auto is_high = [](char byte) { return (byte & 0x80) != 0; };
  constexpr std::string_view replacement = "\uFFFD";
  int first_bad_line = 0;
  bool doubtful = false;
  for (int number = 1; !bytes.empty(); ++number) {
    const std::string_view line = bytes.substr(0, bytes.find('\n'));
    bytes.remove_prefix(std::min(line.size() + 1, bytes.size()));
    const std::string valid = valid_utf8(line);
    if (first_bad_line == 0 && valid != line) first_bad_line = number;
    for (std::size_t index = 0; index < valid.size(); ++index) {
      if (valid.compare(index, replacement.size(), replacement) == 0) {
        index += replacement.size() - 1;
      } else if (is_high(valid[index])) {
        doubtful = true;
      }
    }
    int run = 0;
    for (const char byte : line) {
      run = is_high(byte) ? run + 1 : 0;
      doubtful |= run > 3;
    }
  }
  if (doubtful) {
    throw Refusal(fmt::format("line {}", first_bad_line),
                  "this is not text in UTF-8 or Windows-1252; save the file as UTF-8");
  }
}

// From the code page that an XML declaration names. Editors leave a declared UTF-8 standing when
// they save in another, and Latin-1 is usually Windows-1252, so neither is believed.
std::optional<std::string> convert_declared_xml(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return std::nullopt;
  const std::string declaration =
      lower_case(bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 200)));
  const std::size_t start = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (start == std::string::npos) return std::nullopt;
  std::string name = declaration.substr(start + 1);
  name = name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_"));
  if (name.empty() || name.starts_with("utf") || name == "iso-8859-1") return std::nullopt;
  return convert_to_utf8(std::string(bytes), name.c_str());
}

std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  char previous = 0;
  for (const char character : text) {
    if (character != '\n' || previous != '\r') result += character == '\r' ? '\n' : character;
    previous = character;
  }
  return result;
}

std::string describe_size(std::size_t bytes) {
  constexpr std::size_t mebibyte = std::size_t{1} << 20;
  return bytes % mebibyte == 0 ? fmt::format("{} MiB", bytes / mebibyte)
                               : fmt::format("{} bytes", bytes);
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::optional<std::string> text;
  if (const char* encoding = wide_encoding(bytes)) {
    text = convert_to_utf8(std::string(bytes), encoding);
  } else if (valid_utf8(bytes) == bytes) {
    text = bytes;
  } else if (auto declared = convert_declared_xml(bytes)) {
    text = std::move(declared);
  } else if (bytes.find('\0') == std::string_view::npos) {
    refuse_unless_western(bytes);
    text = convert_to_utf8(std::string(bytes), "WINDOWS-1252");
  }
  if (!text || text->find('\0') != std::string::npos) {
    throw Refusal("", "is not text in UTF-8, UTF-16, UTF-32 or Windows-1252");
  }
  std::string_view body = *text;
  while (body.starts_with(mark)) body.remove_prefix(mark.size());
  if (body.ends_with('\x1A')) body.remove_suffix(1);  // the end-of-file mark of DOS tools
  return with_line_feeds(body);
}

std::string read_text_file(const std::filesystem::path& file, std::size_t most_bytes) {
  const Descriptor descriptor = open_regular_file(file);
  std::string bytes;
  std::array<char, 16384> piece;
  while (const ssize_t count = ::read(descriptor.number(), piece.data(), piece.size())) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw file_failure(file, "cannot be read");
    bytes.append(piece.data(), count);
    if (bytes.size() > most_bytes) {
      throw Refusal(file_place(file), "is larger than the limit of " + describe_size(most_bytes));
    }
  }
  try {
    return decode_text(bytes);
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(file));
  }
}

}  // namespace rotunda
