#include "net/web_client.h"

#include <boost/asio/connect.hpp>
#include <deque>
#include <stdexcept>
#include <websocketpp/client.hpp>

#include "net/websocketpp_config.h"

namespace rotunda {

struct WebClient::Parts {
  using Endpoint = websocketpp::client<WebsocketppConfig>;

  // websocketpp could do this, but would not say why it failed.
  void connect() {
    boost::system::error_code error;
    const auto places = boost::asio::ip::tcp::resolver(context).resolve(
        wire->get_host(), std::to_string(wire->get_port()), error);
    if (!error) {
      error = boost::asio::error::timed_out;
      boost::asio::async_connect(wire->get_raw_socket(), places,
                                 [&error](const auto& result, const auto&) { error = result; });
      context.run_for(std::chrono::seconds(10));
      context.restart();
    }
    if (error) throw std::runtime_error(error.message());
  }

  std::string describe_end() const {
    const std::string& reason = wire->get_remote_close_reason();
    return "the server closed the connection" + (reason.empty() ? "" : ": " + reason);
  }

  boost::asio::io_context context{1};
  Endpoint endpoint;
  Endpoint::connection_ptr wire;
  std::deque<std::string> received;
};

WebClient::WebClient(const std::string& url) : parts_(std::make_unique<Parts>()) {
  parts_->endpoint.init_asio(&parts_->context);
  std::error_code error;
  const auto wire = parts_->wire = parts_->endpoint.get_connection(url, error);
  if (error) throw std::runtime_error("not a host and a port");
  wire->set_message_handler(
      [this](const websocketpp::connection_hdl&, const Parts::Endpoint::message_ptr& message) {
        if (message->get_opcode() != websocketpp::frame::opcode::text) return;
        parts_->received.push_back(message->get_payload());
      });
  parts_->connect();
  wire->start();
  // websocketpp's own timeouts end this wait.
  while (wire->get_state() == websocketpp::session::state::connecting) {
    if (parts_->context.run_one() == 0) break;
  }
  if (wire->get_state() == websocketpp::session::state::open) return;
  if (const int status = wire->get_response_code(); status != 0) {
    throw std::runtime_error("HTTP " + std::to_string(status) + " " + wire->get_response_msg());
  }
  const auto transport_error = wire->get_transport_ec();
  throw std::runtime_error(transport_error ? transport_error.message() : wire->get_ec().message());
}

WebClient::~WebClient() = default;

void WebClient::send_text(std::string_view utf8) {
  if (parts_->wire->send(utf8.data(), utf8.size(), websocketpp::frame::opcode::text)) {
    throw std::runtime_error(parts_->describe_end());
  }
}

std::optional<std::string> WebClient::receive(std::chrono::milliseconds patience) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (parts_->received.empty()) {
    if (parts_->wire->get_state() != websocketpp::session::state::open) {
      throw std::runtime_error(parts_->describe_end());
    }
    if (parts_->context.run_one_until(deadline) == 0) return std::nullopt;
  }
  std::string message = std::move(parts_->received.front());
  parts_->received.pop_front();
  return message;
}

}  // namespace rotunda
