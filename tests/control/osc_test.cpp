#include "control/dialects/adm_osc.h"
#include "control/osc/tcp_route.h"
#include "protocol/osc_stream.h"
#include "tests/control/osc_desk.h"

namespace rotunda {
namespace {

using namespace std::chrono_literals;

std::string bundle_in(double seconds, const std::vector<std::string>& elements) {
  std::string bytes("#bundle\0", 8);
  const auto append = [&bytes](std::uint64_t number, int size) {
    while (size-- > 0) bytes += static_cast<char>(number >> (8 * size));
  };
  append(to_time_tag(std::chrono::system_clock::now()) + std::llround(seconds * 0x1p32), 8);
  for (const std::string& element : elements) {
    append(element.size(), 4);
    bytes += element;
  }
  return bytes;
}

TEST_F(OscDesk, FeedbackGivesTheValueNowAndThenOnlyTheLatest) {
  send("/subscribe", R"("/source/*/gain")");
  EXPECT_EQ(pass(), (Lines{"/source/1/gain 0", "/source/2/gain 0"}));
  behind = true;
  for (const char* gain : {"-1", "-2", "-3"}) {
    set("/source/2/gain", gain);
    EXPECT_EQ(pass(), Lines{});
  }
  behind = false;
  set("/source/3", R"({"gain": -9})");
  EXPECT_EQ(pass(), (Lines{"/source/2/gain -3", "/source/3/gain -9"}));
  set("/source/1/gain", "-1");
  send("/unsubscribe", R"("/source/*/gain")");
  EXPECT_EQ(pass(), Lines{});
}

TEST_F(OscDesk, AnObjectGivesWhatItStoresAndReadingsComeByName) {
  send("/subscribe", R"("/source/Voice")");
  send("/subscribe", R"("/status")");
  EXPECT_GT(pass().size(), 20U);
  set("/source/1/aed", "[90, 0, 2]");
  set("/source/2/mute", "true");
  xruns = 4;
  EXPECT_EQ(pass(), (Lines{"/source/1/aed [90,0,2]", "/source/1/xyz [-2,0,0]", "/status/xruns 4"}));
}

TEST_F(OscDesk, FeedbackNeverEchoesInAnyViewOfAPosition) {
  send("/subscribe", R"("/source/1/*")");
  pass();
  send("/source/Voice/azimuth", "33.3");
  send("/source/1/z", "0.7");
  send("/source/*/mute", "127");
  EXPECT_EQ(read("/source/1/z"), Value(0.7));
  EXPECT_EQ(pass(), Lines{});
}

TEST_F(OscDesk, ASenderHearsOfClampsAndOfOthersChanges) {
  send("/subscribe", R"("/source/1/{x,y,spread}")");
  pass();
  for (int again = 0; again < 2; ++again) {
    send("/source/1/spread", "5");
    EXPECT_EQ(pass(), Lines{"/source/1/spread 1"});
  }
  EXPECT_EQ(last_verdict(), "applied: /source/1/spread was set to 1");
  send("/source/1/spread", "0.5");
  set("/source/1/spread", "1");  // back to what it was last told
  EXPECT_EQ(pass(), Lines{"/source/1/spread 1"});
  deliver(packet("/source/1/y", "5"), {ann.ip, 5001});
  send("/source/1/x", "2");
  EXPECT_EQ(pass(), Lines{"/source/1/y 5"});
}

TEST_F(OscDesk, ASubscriptionEndsWithItsAdmissionOrAfterAnHourOfSilence) {
  send("/subscribe", R"("/source/1/gain")");
  services.access.open = false;
  EXPECT_EQ(pass(), Lines{});
  services.access.open = true;
  EXPECT_EQ(pass(), Lines{});

  send("/subscribe", R"("/source/1/gain")");
  now += 59min;
  send("/source/2/mute", "1");
  now += 59min;
  EXPECT_EQ(pass(), Lines{"/source/1/gain 0"});
  now += 2min;
  set("/source/1/gain", "-1");
  EXPECT_EQ(pass(), Lines{});
  EXPECT_TRUE(services.osc->subscribers.empty());
}

TEST_F(OscDesk, BadSubscriptionsAreRefusedAndGoodOnesAreBounded) {
  services.osc->own_ports = {4001};
  ann.local = true;
  for (const char* json : {"null", "7", R"("/sorce")", R"("/show/save")", R"(["/", 0])",
                           R"(["/", 1.5])", R"(["/", 4001])"}) {
    send("/subscribe", json);
    const Lines replies = pass();
    EXPECT_TRUE(replies.size() == 1 && replies[0].starts_with("/error")) << json;
  }
  for (ann.port = 1; ann.port < 100; ++ann.port) send("/subscribe", R"("/source/1/gain")");
  EXPECT_EQ(pass().size(), 16U);
}

TEST_F(OscDesk, NestedBundlesAreAppliedEachAtItsTime) {
  const auto gain = [](const char* json) { return packet("/source/1/gain", json); };
  const std::string early = bundle_in(5, {packet("/source/2/gain", "-3")});
  deliver(bundle_in(20, {bundle_in(50, {gain("-2"), gain("null")}), gain("-1"), early}), ann);
  EXPECT_EQ(monitored(ann)["scheduled"], Value(2));
  pass(10s);
  EXPECT_EQ(plays, 0);
  pass(10s);
  EXPECT_EQ(plays, 1);  // an inner bundle cannot be earlier than the outer
  EXPECT_EQ(read("/source/1/gain"), Value(-1));
  EXPECT_EQ(read("/source/2/gain"), Value(-3));
  EXPECT_EQ(pass(30s), Lines{"/source/1/gain -2"});
}

TEST_F(OscDesk, AWrongClockMeansNow) {
  deliver(bundle_in(3600.2, {packet("/source/1/gain", "-1")}), ann);
  EXPECT_NE(last_verdict().find("s ahead"), std::string::npos);
  deliver(bundle_in(-3600, {packet("/source/2/gain", "-2")}), ann);
  EXPECT_NE(last_verdict().find("s in the past"), std::string::npos);
  EXPECT_EQ(plays, 2);
}

TEST_F(OscDesk, ABundleHasTheRightsOfItsTime) {
  ann.local = true;
  deliver(bundle_in(20, {packet("/master/gain", "-1")}), ann);
  deliver(bundle_in(50, {packet("/source/1/gain", "-1")}), ann);
  services.access.trust_local = false;
  EXPECT_EQ(pass(20s).size(), 1U);
  services.access.open = false;
  EXPECT_EQ(pass(30s), Lines{});
  EXPECT_EQ(plays, 0);
  EXPECT_EQ(last_verdict(), "ignored: the sender was no longer admitted at its time");
}

TEST_F(OscDesk, WaitingBundlesAreBoundedForEachSender) {
  const std::string later = bundle_in(59, {packet("/source/1/gain")});
  for (int count = 0; count < 1025; ++count) deliver(later, ann);
  EXPECT_EQ(pass(0s).size(), 1U);
  const Peer bob{"192.0.2.2", 1};
  const std::string large = bundle_in(59, {encode_osc({"/error", std::string(60'000, 'x')})});
  for (int count = 0; count < 20; ++count) deliver(large, bob);
  EXPECT_EQ(monitored(bob)["scheduled"], Value((1 << 20) / 60'000));
  pass(0s);
  EXPECT_EQ(pass(60s).size(), 1024U);
  EXPECT_EQ(monitored(ann)["scheduled"], Value(0));
}

TEST_F(OscDesk, NoFloodPushesAnothersLineOutOfTheMonitor) {
  send("/source/1/gian", "[-6, \"<b>\\n\"]");
  for (int count = 0; count < 200; ++count) send("/source/{1," + std::to_string(count) + "x}/gain");
  for (int count = 0; count < 200; ++count) {
    deliver(packet("/" + std::to_string(count)), {"192.0.2.2", 1});
  }
  services.access.open = false;
  for (int host = 0; host < 200; ++host) deliver("junk", {"198.51.100." + std::to_string(host), 1});

  EXPECT_EQ(report_osc_monitor(*services.osc)["senders"].items().size(), 2U + 32);
  const Value sender = monitored(ann);
  EXPECT_EQ(sender["packets"], Value(201));
  ASSERT_EQ(sender["lines"].items().size(), 48U);
  const Value& line = sender["lines"].items()[0];
  EXPECT_EQ(line["cause"].text(), R"(/source/1/gian: unknown key; the nearest is "gain")");
  EXPECT_TRUE(line["arguments"].text().starts_with("-6 \"<b>\\"));
}

TEST_F(OscDesk, TheMonitorSaysWhatAMessageBecameAndWhyOneDidNothing) {
  struct Fader : OscDialect {
    bool translate(const Change& message, const Value& /*show*/, const Actor& /*sender*/,
                   OscTranslation& translation) override {
      if (message.address == "/fader") translation.changes.push_back({"/source/1/gain", -6});
      return message.address == "/fader";
    }
  } fader;
  services.dialects = {&fader};
  send("/fader", "0.5");
  EXPECT_EQ(monitored(ann)["lines"].items().at(0)["became"].text(), "/source/1/gain -6");
  ann.local = true;
  send("/show/save", "0");
  EXPECT_EQ(last_verdict(), "ignored: a command does not fire on 0");
  deliver("abc", ann);
  EXPECT_EQ(last_verdict(), "refused: not OSC: its length must be a multiple of four bytes");
}

TEST(LagHistogram, IsNeverTooLowAndWithinOnePercent) {
  LagHistogram lag;
  for (int step = 1; step <= 1000; ++step) lag.add(step / 100.0);
  const Value report = lag.report();
  EXPECT_NEAR(report["median"].number(), 5.025, 0.026);
  EXPECT_NEAR(report["p99"].number(), 9.95, 0.05);
  EXPECT_EQ(report["worst"], Value(10));
}

TEST_F(OscDesk, ASubscriptionThatIsDueAfterItsConnectionTakesNoPlace) {
  OscStream framing;
  framing.read("\xc0");
  const std::string later = bundle_in(5, {packet("/subscribe", R"("/source/1/gain")")});
  auto connection = osc_tcp_handlers(services).open({}, ann);
  connection->receive(framing.frame(later));
  ASSERT_EQ(services.osc->schedule.count(ann.ip), 1);
  connection.reset();
  pass(6s);
  EXPECT_TRUE(services.osc->subscribers.empty());
  EXPECT_EQ(last_verdict(), "refused: /subscribe: its connection has closed");
}

TEST_F(OscDesk, TheMonitorSaysWhenASceneLabelRecalledNothing) {
  AdmOsc adm(0, services.hold_obstacle);
  services.dialects.push_back(&adm);
  send("/adm/env/change", R"("Storm")");
  EXPECT_EQ(last_verdict(), "ignored: a dialect or a mapping took it, and had nothing to change");
  send("/adm/env/change");
  EXPECT_EQ(last_verdict(), "answered: ");
}

}  // namespace
}  // namespace rotunda
