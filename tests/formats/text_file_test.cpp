#include "formats/text_file.h"

#include <gtest/gtest.h>
#include <sys/stat.h>

#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

template <typename Unit>
std::string bytes_of_units(std::basic_string_view<Unit> units, bool big_endian) {
  std::string bytes;
  for (const Unit unit : units) {
    for (std::size_t byte = 0; byte < sizeof(Unit); ++byte) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Unit) - 1 - byte : byte));
    }
  }
  return bytes;
}

TEST(TextFile, ReadsEveryUnicodeEncodingWithOrWithoutItsMark) {
  const std::string expected = "{\"Flûte 🎵\"}";
  const std::u16string_view narrow = u"\uFEFF{\"Flûte 🎵\"}";
  const std::u32string_view wide = U"\uFEFF{\"Flûte 🎵\"}";
  EXPECT_EQ(decode_text(expected), expected);
  EXPECT_EQ(decode_text("\uFEFF" + expected), expected);
  for (const bool big_endian : {false, true}) {
    for (const int skipped : {0, 1}) {
      EXPECT_EQ(decode_text(bytes_of_units(narrow.substr(skipped), big_endian)), expected);
      EXPECT_EQ(decode_text(bytes_of_units(wide.substr(skipped), big_endian)), expected);
    }
  }
}

TEST(TextFile, FallsBackOnWindows1252) { EXPECT_EQ(decode_text("Fl\xFBte \x80"), "Flûte €"); }

TEST(TextFile, DoesNotGuessAtOtherCodePagesOrAtDamagedUtf8) {
  for (const char* bytes : {"a\n\xC3\xEE\xEB\xEE\xF1", "Flûte\nFl\xFBte", "\uFEFF\n\xFB"}) {
    EXPECT_EQ(refusal_message([&] { decode_text(bytes); }),
              "line 2: this is not text in UTF-8 or Windows-1252; save the file as UTF-8");
  }
}

TEST(TextFile, EndsEveryLineWithALineFeed) {
  EXPECT_EQ(decode_text("a\r\nb\rc\n\r\nd"), "a\nb\nc\n\nd");
  EXPECT_EQ(decode_text(""), "");
}

TEST(TextFile, NamesTheFileAndTheCause) {
  using namespace std::string_view_literals;
  const ScratchFolder folder;
  folder.write("binary", "RIFF\x24\0\0\0WAVE"sv);
  folder.write("cut", "\xFF\xFE{\0}"sv);
  folder.write("large", std::string(101, ' '));
  std::filesystem::create_directory(folder / "folder");
  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  const std::string not_text = "is not text in UTF-8, UTF-16, UTF-32 or Windows-1252";
  for (const auto& fault : std::initializer_list<std::pair<std::string, std::string>>{
           {"missing", "no such file"},
           {"binary", not_text},
           {"cut", not_text},
           {"large", "is larger than the limit of 100 bytes"},
           {"large/below", "cannot be read: Not a directory"},
           {"folder", "is a folder, not a file"},
           {"pipe", "is a pipe or device, not a file"}}) {
    EXPECT_EQ(refusal_message([&] { read_text_file(folder / fault.first, 100); }),
              (folder / fault.first).string() + ": " + fault.second);
  }
  EXPECT_EQ(read_text_file(folder / "large", 101).size(), 101);
}

}  // namespace
}  // namespace rotunda
