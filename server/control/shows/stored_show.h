#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "control/state.h"
#include "show/edit.h"

// Show files as a client may reach them. These wait on the disk, so they run on a worker. They
// throw a Refusal that names no path outside the folder.

namespace rotunda {

struct ShowShelf {
  std::filesystem::path folder;      // the running show's
  std::filesystem::path state_file;  // which is no show
  KnownFiles known_files = {};
};

struct StoredShow {
  Value show;  // with its paths relative to the shelf's folder
  ShowHome home;
  std::vector<std::string> missing;  // files that it names and cannot have, as it spells them
  std::vector<std::string> missing_later = {};  // that only its snapshots and cues need
};

// A layout has only speakers, and other programs' files have none of a show's keys.
bool looks_like_show(const std::filesystem::path& file);

// [{"name": "tour/Friday.json", "modified": seconds since 1970}], sorted by name. Layouts and other
// JSON files are left out, but not faulty shows.
Value list_shows(const ShowShelf& shelf);

// The file for a client's name, which may lack ".json", or be spelt as `list_shows` had to.
std::filesystem::path find_show(const ShowShelf& shelf, const std::string& name);

std::string read_show_text(const ShowShelf& shelf, const std::filesystem::path& file);
StoredShow read_stored_show(const ShowShelf& shelf, const std::filesystem::path& file);

// The file's name as clients know it.
std::string name_on_shelf(const ShowShelf& shelf, const std::filesystem::path& file);

// STEM.json in the folder, or "STEM 2.json" and so on if that is taken.
std::filesystem::path free_show_file(const std::filesystem::path& folder, const std::string& stem);

}  // namespace rotunda
