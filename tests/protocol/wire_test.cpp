// The expected bytes are written out from the OSC 1.0 specification and docs/protocol.md.

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "protocol/json.h"
#include "protocol/json_rpc.h"
#include "protocol/meter_frame.h"
#include "protocol/osc.h"

namespace rotunda {
namespace {

using namespace std::string_literals;

std::string osc_word(std::uint32_t word) {
  return {static_cast<char>(word >> 24), static_cast<char>(word >> 16),
          static_cast<char>(word >> 8), static_cast<char>(word)};
}

std::string osc_bundle(const std::vector<std::string>& elements) {
  std::string bytes = "#bundle\0"s + osc_word(0) + osc_word(1);
  for (const std::string& element : elements) bytes += osc_word(element.size()) + element;
  return bytes;
}

std::string osc_fault(const std::string& packet) {
  try {
    decode_osc(packet);
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
  return "accepted";
}

TEST(Osc, ReadsEachType) {
  const auto messages =
      decode_osc("/a/b\0\0\0\0,ihdsSTF\0\0\0\0"s + osc_word(0xFFFFFFFE) + osc_word(1) +
                 osc_word(0) + osc_word(0x3FF80000) + osc_word(0) + "four\0\0\0\0x\xFF\0\0"s);
  ASSERT_EQ(messages.size(), 1U);
  EXPECT_EQ(messages[0].address, "/a/b");
  EXPECT_EQ(to_json(messages[0].value), "[-2,4294967296,1.5,\"four\",\"x\uFFFD\",1,0]");
}

TEST(Osc, AFloatBecomesItsShortDecimal) {
  EXPECT_EQ(decode_osc("/a\0\0,f\0\0"s + osc_word(0x3DCCCCCD))[0].value.number(), 0.1);
  EXPECT_TRUE(std::isnan(decode_osc("/a\0\0,f\0\0"s + osc_word(0x7FC00000))[0].value.number()));
}

TEST(Osc, NoArgumentsAreNull) {
  for (const std::string& packet :
       {"/a\0\0,\0\0\0"s, "/a\0\0"s, "/a\0\0,I\0\0"s, "/a\0\0,N\0\0"s}) {
    EXPECT_TRUE(decode_osc(packet)[0].value.is_null());
  }
}

TEST(Osc, FlattensBundlesInOrderUpToTheNestingLimit) {
  const auto messages =
      decode_osc(osc_bundle({"/a\0\0"s, osc_bundle({"/b\0\0"s, osc_bundle({})}), "/c\0\0"s}));
  ASSERT_EQ(messages.size(), 3U);
  EXPECT_EQ(messages[0].address + messages[1].address + messages[2].address, "/a/b/c");

  std::string nested = "/a\0\0"s;
  for (int depth = 0; depth < 32; ++depth) nested = osc_bundle({nested});
  EXPECT_EQ(osc_fault(nested), "accepted");
  EXPECT_EQ(osc_fault(osc_bundle({nested})), "OSC bundles are nested more than 32 deep");
}

TEST(Osc, NamesWhatIsMalformed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "multiple of four"},
      {"/a\0"s, "multiple of four"},
      {"a\0\0\0,\0\0\0"s, "slash"},
      {"/abc", "address"},
      {"/a\0\0f\0\0\0"s, "/a: the OSC message has no type tags"},
      {"/a\0\0,b\0\0"s, "/a: OSC type \"b\""},
      {"/a\0\0,ff\0"s + osc_word(0), "/a: the OSC arguments do not match"},
      {"/a\0\0,s\0\0text"s, "/a: the OSC arguments do not match"},
      {"#bundle\0"s, "time tag"},
      {osc_bundle({""}), "multiple of four"},
      {osc_bundle({}) + osc_word(0xFFFFFFFC) + "/a\0\0"s, "cut short"}};
  for (const auto& [packet, cause] : cases) {
    EXPECT_NE(osc_fault(packet).find(cause), std::string::npos) << osc_fault(packet);
  }
}

TEST(Osc, DamagedPacketsAreReadOrRefused) {
  const std::string whole =
      osc_bundle({"/a\0\0,fs\0"s + osc_word(7) + "ab\0\0"s, osc_bundle({"/b\0\0,T\0\0"s})});
  std::mt19937 random(7);
  int refused = 0;
  constexpr int rounds = 5000;
  for (int round = 0; round < rounds; ++round) {
    std::string packet = whole.substr(0, whole.size() - 4 * (random() % 3));
    packet[random() % packet.size()] = "\0\4\xFF,sfdh/"[random() % 9];
    refused += osc_fault(packet) == "accepted" ? 0 : 1;
  }
  EXPECT_GT(refused, rounds / 2);
  EXPECT_LT(refused, rounds);
}

TEST(Osc, Encodes) {
  EXPECT_EQ(encode_osc({"/a", Value::list({1.5, true, "hi"})}),
            "/a\0\0,fis\0\0\0\0"s + osc_word(0x3FC00000) + osc_word(1) + "hi\0\0"s);
  EXPECT_EQ(encode_osc({"/a", 48000}, OscNumbers::integers), "/a\0\0,i\0\0"s + osc_word(48000));
}

TEST(JsonRpc, TellsRequestsFromNotifications) {
  const RpcMessage message = decode_rpc(R"([{"jsonrpc": "2.0", "method": "a", "id": null},
    {"jsonrpc": "2.0", "method": "b", "params": {"x": 1}}, 7])");
  ASSERT_TRUE(message.batch);
  ASSERT_EQ(message.requests.size(), 3U);
  EXPECT_TRUE(message.requests[0].id);
  EXPECT_FALSE(message.requests[1].id);
  EXPECT_EQ(message.requests[1].params["x"].number(), 1);
  EXPECT_EQ(message.requests[2].fault->code, RpcCode::not_a_request);
}

TEST(JsonRpc, WhatIsNoRequestGetsOneError) {
  const std::vector<std::pair<std::string, int>> cases{
      {"{", -32700},
      {"[]", -32600},
      {R"({"method": "a"})", -32600},
      {R"({"jsonrpc": "2.0", "method": 1})", -32600},
      {R"({"jsonrpc": "2.0", "method": "a", "id": []})", -32600},
      {to_json(Value::list(Value::Items(1025))), -32600}};
  for (const auto& [text, code] : cases) {
    const RpcMessage message = decode_rpc(text);
    EXPECT_FALSE(message.batch);
    ASSERT_TRUE(message.requests.size() == 1 && message.requests[0].fault) << text;
    EXPECT_TRUE(message.requests[0].id);
    EXPECT_EQ(static_cast<int>(message.requests[0].fault->code), code) << text;
  }
}

TEST(JsonRpc, AnErrorCarriesItsAddressAndCause) {
  EXPECT_EQ(encode_rpc_error("x", to_rpc_error({"/a", "no", Refusal::Kind::forbidden})),
            R"({"jsonrpc":"2.0","id":"x","error":{"code":-32003,"message":"/a: no",)"
            R"("data":{"address":"/a","cause":"no"}}})");
}

TEST(MeterFrame, HasTheDocumentedBytes) {
  const MeterFrame frame{.sources = {{256, 0.1F, -1.5, 1000, NAN}},
                         .outputs = {{0, 1}, {1e9F, 0.5F}},
                         .focus = 256,
                         .focus_gains = {1, 0.2F}};
  const std::vector<unsigned char> expected{
      1, 0, 0, 0, 8, 0, 0, 0, 255, 200, 0x6A, 0xFF, 0xFF, 0x7F, 0, 0,  // sources
      2, 0, 0, 0, 4, 0, 0, 0, 0,   0,   255,  60,                      // outputs
      3, 0, 0, 1, 2, 0, 0, 0, 255, 51};
  const std::string bytes = encode_meter_frame(frame);
  EXPECT_EQ(std::vector<unsigned char>(bytes.begin(), bytes.end()), expected);
}

}  // namespace
}  // namespace rotunda
