#include "net/avahi_session.h"

#include <avahi-client/client.h>
#include <avahi-client/publish.h>
#include <avahi-common/alternative.h>
#include <avahi-common/error.h>
#include <avahi-common/malloc.h>
#include <avahi-common/simple-watch.h>

namespace rotunda {
namespace {

struct AvahiSession {
  Announcement& announcement;
  AvahiSimplePoll* poll;
  AvahiEntryGroup* group = nullptr;  // the client owns it
};

void choose_another_name(Announcement& announcement) {
  char* other = avahi_alternative_service_name(announcement.name.c_str());
  if (other) announcement.name = other;
  avahi_free(other);
}

// Gives Avahi's error code.
int add_announced_services(const Announcement& announcement, AvahiEntryGroup* group) {
  const AnnouncementScope& scope = announcement.scope;
  const AvahiIfIndex interface = scope.interface == 0 ? AVAHI_IF_UNSPEC : scope.interface;
  const AvahiProtocol protocol = !scope.ipv6  ? AVAHI_PROTO_INET
                                 : scope.ipv4 ? AVAHI_PROTO_UNSPEC
                                              : AVAHI_PROTO_INET6;
  for (const AnnouncedService& service : announcement.services) {
    const int error = avahi_entry_group_add_service(
        group, interface, protocol, {}, announcement.name.c_str(), service.type.c_str(), nullptr,
        nullptr, static_cast<uint16_t>(service.port), service.text.c_str(), nullptr);
    if (error != AVAHI_OK) return error;
  }
  return avahi_entry_group_commit(group);
}

// A name that is taken on this machine is refused at once; one taken elsewhere, after probing.
void publish_announcement(AvahiSession& session) {
  constexpr int most_names_tried = 64;
  int error = AVAHI_ERR_COLLISION;
  for (int tried = 0; error == AVAHI_ERR_COLLISION && tried < most_names_tried; ++tried) {
    if (tried > 0) choose_another_name(session.announcement);
    avahi_entry_group_reset(session.group);
    error = add_announced_services(session.announcement, session.group);
  }
  if (error != AVAHI_OK) avahi_simple_poll_quit(session.poll);
}

void follow_avahi_group(AvahiEntryGroup* /*group*/, AvahiEntryGroupState state, void* data) {
  auto& session = *static_cast<AvahiSession*>(data);
  if (state == AVAHI_ENTRY_GROUP_FAILURE) avahi_simple_poll_quit(session.poll);
  if (state != AVAHI_ENTRY_GROUP_COLLISION) return;
  choose_another_name(session.announcement);
  publish_announcement(session);
}

void follow_avahi_client(AvahiClient* client, AvahiClientState state, void* data) {
  auto& session = *static_cast<AvahiSession*>(data);
  if (state == AVAHI_CLIENT_S_RUNNING) {
    if (!session.group) session.group = avahi_entry_group_new(client, follow_avahi_group, data);
    if (session.group) return publish_announcement(session);
    avahi_simple_poll_quit(session.poll);
  } else if (state == AVAHI_CLIENT_FAILURE) {
    avahi_simple_poll_quit(session.poll);
  } else if (session.group) {
    avahi_entry_group_reset(session.group);  // the host is changing its name, and will run again
  }
}

void stop_avahi_poll(AvahiWatch* /*watch*/, int /*file*/, AvahiWatchEvent /*event*/, void* poll) {
  avahi_simple_poll_quit(static_cast<AvahiSimplePoll*>(poll));
}

}  // namespace

void run_avahi_session(Announcement& announcement, int stop) {
  const std::unique_ptr<AvahiSimplePoll, decltype(&avahi_simple_poll_free)> poll(
      avahi_simple_poll_new(), avahi_simple_poll_free);
  if (!poll) return;
  const AvahiPoll* calls = avahi_simple_poll_get(poll.get());
  if (!calls->watch_new(calls, stop, AVAHI_WATCH_IN, stop_avahi_poll, poll.get())) return;
  AvahiSession session{announcement, poll.get()};
  // With NO_FAIL it waits for a daemon that is not running yet.
  const std::unique_ptr<AvahiClient, decltype(&avahi_client_free)> client(
      avahi_client_new(calls, AVAHI_CLIENT_NO_FAIL, follow_avahi_client, &session, nullptr),
      avahi_client_free);
  if (client) avahi_simple_poll_loop(poll.get());
}

}  // namespace rotunda
