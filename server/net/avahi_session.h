#pragma once

#include "net/announcer.h"

// For this folder only.

namespace rotunda {

struct Announcement {
  std::string name;  // it changes when another has taken it
  AnnouncementScope scope;
  std::vector<AnnouncedService> services;
};

// Keeps the announcement up through one connection to Avahi. Returns when that is lost or cannot
// be had, or when the file descriptor `stop` becomes readable.
void run_avahi_session(Announcement& announcement, int stop);

}  // namespace rotunda
