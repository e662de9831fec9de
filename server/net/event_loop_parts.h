#pragma once

#include <boost/asio/io_context.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <list>

#include "net/event_loop.h"

namespace rotunda {

struct EventLoop::Parts {
  struct Repeating {
    boost::asio::steady_timer timer;
    std::chrono::milliseconds interval;
    Task task;
  };

  boost::asio::io_context context{1};
  boost::asio::signal_set signals{context};
  Task on_signal;
  std::list<Repeating> repeating;
};

}  // namespace rotunda
