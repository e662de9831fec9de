#pragma once

#include <websocketpp/concurrency/none.hpp>
#include <websocketpp/config/asio_no_tls_client.hpp>
#include <websocketpp/logger/stub.hpp>

namespace rotunda {

// One thread, and no log. The server and the client share it, so websocketpp is compiled once.
struct WebsocketppConfig : websocketpp::config::asio_client {
  using type = WebsocketppConfig;
  using concurrency_type = websocketpp::concurrency::none;
  using alog_type = websocketpp::log::stub;
  using elog_type = websocketpp::log::stub;
  static const bool enable_multithreading = false;

  // NOLINTNEXTLINE(readability-identifier-naming): websocketpp looks for this name.
  struct transport_config : asio_client::transport_config {
    using concurrency_type = type::concurrency_type;
    using alog_type = type::alog_type;
    using elog_type = type::elog_type;
    static const bool enable_multithreading = false;
  };
  using transport_type = websocketpp::transport::asio::endpoint<transport_config>;
};

}  // namespace rotunda
