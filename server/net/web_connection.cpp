#include "net/web_connection.h"

#include <boost/asio/write.hpp>
#include <tuple>

namespace rotunda {

using websocketpp::connection_hdl;

WebConnection::WebConnection(Wire& wire, Peer peer, const WebHandlers& handlers,
                             const WebLimits& limits)
    : wire_(wire), peer_(std::move(peer)), handlers_(handlers), limits_(limits) {}

std::shared_ptr<WebConnection> WebConnection::start(const Wire::ptr& wire, Peer peer,
                                                    const WebHandlers& handlers,
                                                    const WebLimits& limits) {
  auto self = std::make_shared<WebConnection>(*wire, std::move(peer), handlers, limits);
  boost::system::error_code ignored;
  std::ignore = wire->get_raw_socket().set_option(boost::asio::ip::tcp::no_delay(true), ignored);
  // Left alone, the kernel would hold minutes of stale meters before `backlog` showed any.
  std::ignore = wire->get_raw_socket().set_option(
      boost::asio::socket_base::send_buffer_size(64 << 10), ignored);

  wire->set_http_handler([self](const connection_hdl&) { self->answer_http(); });
  wire->set_validate_handler([self](const connection_hdl&) { return self->screen_handshake(); });
  wire->set_open_handler([self](const connection_hdl&) {
    const std::string& target = self->wire_.get_request().get_uri();
    const bool at_root = self->handlers_.open_root && target.substr(0, target.find('?')) == "/";
    self->listener_ =
        (at_root ? self->handlers_.open_root : self->handlers_.open)(*self, self->peer_);
  });
  wire->set_close_handler([self](const connection_hdl&) { self->release_listener(); });
  wire->set_message_handler([self](const connection_hdl&, const Wire::message_ptr& message) {
    if (!self->listener_ || self->dropped_) return;
    if (message->get_opcode() == websocketpp::frame::opcode::binary) {
      return self->listener_->receive_binary(message->get_payload());
    }
    self->listener_->receive(message->get_payload());
  });
  wire->set_ping_handler(
      [self](const connection_hdl&, const std::string&) { return self->backlog() == 0; });
  // Only a pong shows that the client still reads.
  wire->set_pong_handler([self](const connection_hdl&, const std::string&) {
    self->last_heard_ = std::chrono::steady_clock::now();
  });
  wire->start();
  return self;
}

HttpRequest WebConnection::read_request() const {
  const auto& request = wire_.get_request();
  return {peer_,
          request.get_method(),
          request.get_uri(),
          request.get_header("Host"),
          request.get_header("Origin"),
          request.get_header("Authorization"),
          request.get_header("Accept-Encoding"),
          request.get_header("If-None-Match"),
          request.get_body(),
          request.get_header("Accept")};
}

void WebConnection::write_response(const HttpResponse& response) {
  wire_.set_status(static_cast<websocketpp::http::status_code::value>(response.status));
  if (wire_.get_request().get_method() == "HEAD") {
    wire_.replace_header("Content-Length", std::to_string(response.body.size()));
  } else {
    wire_.set_body(response.body);
  }
  for (const auto& [name, value] : response.headers) wire_.replace_header(name, value);
  wire_.replace_header("Connection", "close");  // websocketpp serves one request a connection
}

void WebConnection::answer_http() {
  std::ignore = wire_.defer_http_response();
  handlers_.request(read_request(), [this, wire = wire_.get_shared()](const HttpResponse& answer) {
    if (dropped_) return;
    if (answer.stream.next_piece) return begin_stream(answer);
    write_response(answer);
    std::error_code gone;
    wire->send_http_response(gone);
  });
}

// websocketpp can only send a body that it holds whole, so this goes straight to the socket.
void WebConnection::begin_stream(const HttpResponse& response) {
  piece_ = "HTTP/1.1 200 OK\r\nConnection: close\r\n";
  for (const auto& [name, value] : response.headers) {
    piece_.append(name).append(": ").append(value).append("\r\n");
  }
  piece_ += "Content-Length: " + std::to_string(response.stream.bytes) + "\r\n\r\n";
  if (wire_.get_request().get_method() != "HEAD") next_piece_ = response.stream.next_piece;
  write_piece();
}

void WebConnection::write_piece() {
  boost::asio::async_write(
      wire_.get_raw_socket(), boost::asio::buffer(piece_),
      [this, wire = wire_.get_shared()](const boost::system::error_code& error, std::size_t) {
        piece_ = error || !next_piece_ ? "" : next_piece_();
        piece_.empty() ? drop() : write_piece();
      });
}

bool WebConnection::screen_handshake() {
  const std::optional<HttpResponse> refusal = handlers_.screen(read_request());
  if (refusal) write_response(*refusal);
  return !refusal;
}

void WebConnection::send_text(std::string_view utf8) {
  send(utf8, websocketpp::frame::opcode::text);
}

void WebConnection::send_binary(std::string_view bytes) {
  send(bytes, websocketpp::frame::opcode::binary);
}

// An error from sending means that the connection is closing, which its close handler reports.
void WebConnection::send(std::string_view bytes, websocketpp::frame::opcode::value kind) {
  if (keeps_up()) std::ignore = wire_.send(bytes.data(), bytes.size(), kind);
}

std::size_t WebConnection::backlog() const { return wire_.get_buffered_amount(); }

bool WebConnection::keeps_up() {
  if (backlog() > limits_.backlog_bytes) drop();
  return !dropped_;
}

void WebConnection::close(std::string_view reason) {
  std::error_code already_closing;
  wire_.close(websocketpp::close::status::policy_violation, std::string(reason), already_closing);
}

void WebConnection::check_alive() {
  if (std::chrono::steady_clock::now() - last_heard_ > limits_.patience) return drop();
  std::error_code closing;
  if (listener_ && keeps_up()) wire_.ping("", closing);
}

// The read or write in progress fails, and websocketpp then winds the connection up.
void WebConnection::drop() {
  dropped_ = true;
  boost::system::error_code ignored;
  std::ignore = wire_.get_raw_socket().close(ignored);
}

}  // namespace rotunda
