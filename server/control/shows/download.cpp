// A show's text goes out in pieces, as it may be more than a connection may have waiting.

#include <algorithm>
#include <cmath>

#include "control/shows/show_keeping.h"
#include "show/show_file.h"

namespace rotunda {

void ShowKeeping::download(const MethodCall& call) {
  const Value& name = call.params["name"];
  const Value& next = call.params["next"];
  const ShowShelf& shelf = opener_.shelf();
  if (!next.is_null()) {
    return call.reply(piece_of_download(next["download"].integer(), next["offset"].number()));
  }
  if (name.is_null()) {
    const std::filesystem::path& own = saver_.home().file;
    return call.reply(begin_download(own.empty() ? "show.json" : name_on_shelf(shelf, own),
                                     show_to_text(call.services.editor.lasting_show())));
  }
  if (!name.is_text()) throw Refusal("", R"("name" must be the name of a show)");
  ask_disk(
      call,
      [shelf, wanted = name.text()] {
        const std::filesystem::path file = find_show(shelf, wanted);
        return Value::object(
            {{"name", name_on_shelf(shelf, file)}, {"text", read_show_text(shelf, file)}});
      },
      [this](const Value& read) {
        return begin_download(read["name"].text(), read["text"].text());
      });
}

Value ShowKeeping::begin_download(std::string name, std::string text) {
  constexpr std::size_t most_downloads = 4;
  if (downloads_.size() == most_downloads) downloads_.pop_front();
  downloads_.push_back({++last_download_, std::move(name), std::move(text)});
  return piece_of_download(last_download_, 0);
}

Value ShowKeeping::piece_of_download(int number, double offset) {
  constexpr std::size_t piece_bytes = std::size_t{256} << 10;
  const auto found = std::ranges::find(downloads_, number, &Download::number);
  if (found == downloads_.end() || std::isnan(offset) || offset < 0 ||
      offset > static_cast<double>(found->text.size())) {
    throw Refusal("", "that download has ended; begin it again");
  }
  const std::string& text = found->text;
  const auto start = static_cast<std::size_t>(offset);
  std::size_t end = std::min(start + piece_bytes, text.size());
  while (end > start && (text[end] & 0xC0) == 0x80) --end;  // not inside a character
  Value piece = Value::object({{"name", found->name}, {"text", text.substr(start, end - start)}});
  if (end < text.size()) {
    piece.edit("next") = Value::object({{"download", number}, {"offset", end}});
  } else {
    downloads_.erase(found);
  }
  return piece;
}

}  // namespace rotunda
