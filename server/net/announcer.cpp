#include "net/announcer.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <chrono>
#include <future>
#include <thread>

#include "net/avahi_session.h"

namespace rotunda {
namespace {

constexpr int announcer_retry_milliseconds = 2000;

struct AnnouncerStop {
  AnnouncerStop() = default;
  AnnouncerStop(const AnnouncerStop&) = delete;
  ~AnnouncerStop() { close(file); }

  int file = eventfd(0, EFD_CLOEXEC);
};

// A DNS label has 63 bytes at the most. The cut falls between characters.
std::string as_service_name(const std::string& name) {
  std::size_t length = 63;
  while (length > 0 && length < name.size() && (name[length] & 0xC0) == 0x80) --length;
  return name.substr(0, length);
}

}  // namespace

struct Announcer::Parts {
  std::shared_ptr<AnnouncerStop> stop = std::make_shared<AnnouncerStop>();
  std::future<void> finished;
  std::thread thread;
};

Announcer::Announcer(const std::string& name, const std::string& bind,
                     std::vector<AnnouncedService> services)
    : parts_(std::make_unique<Parts>()) {
  const std::optional<AnnouncementScope> scope = announcement_scope(bind);
  if (!scope || parts_->stop->file < 0) return;
  Announcement announcement{as_service_name(name), *scope, std::move(services)};
  std::packaged_task<void()> task([announcement, stop = parts_->stop]() mutable {
    pollfd stopped{stop->file, POLLIN, 0};
    do {
      run_avahi_session(announcement, stop->file);
    } while (poll(&stopped, 1, announcer_retry_milliseconds) <= 0);
  });
  parts_->finished = task.get_future();
  parts_->thread = std::thread(std::move(task));
}

// A call to a daemon that hangs takes 25 s to fail, and a restart of the show must not wait for it.
Announcer::~Announcer() {
  if (!parts_->thread.joinable()) return;
  eventfd_write(parts_->stop->file, 1);
  if (parts_->finished.wait_for(std::chrono::seconds(1)) == std::future_status::ready) {
    parts_->thread.join();
  } else {
    parts_->thread.detach();  // it owns all that it uses
  }
}

}  // namespace rotunda
