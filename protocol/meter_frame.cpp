#include "protocol/meter_frame.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace rotunda {
namespace {

enum class MeterSection { sources = 1, outputs = 2, focus = 3, bands = 4, wires = 6, spectrum = 7 };

void put_little_endian(std::string& out, long number, int bytes) {
  for (int byte = 0; byte < bytes; ++byte) {
    out += static_cast<char>(static_cast<std::uint32_t>(number) >> (8 * byte) & 0xFFU);
  }
}

long round_within(double amount, double least, double most) {
  return std::isnan(amount) ? 0 : std::lround(std::clamp(amount, least, most));
}

void put_meter_byte(std::string& out, double amount) {
  put_little_endian(out, round_within(amount, 0, 255), 1);
}

void put_meter_level(std::string& out, float level) {
  put_meter_byte(out, 2 * (20 * std::log10(level) + 120));
}

void put_section_header(std::string& out, MeterSection kind, int source, std::size_t length) {
  put_little_endian(out, static_cast<long>(kind), 2);
  put_little_endian(out, source, 2);
  put_little_endian(out, static_cast<long>(length), 4);
}

// Positions take a byte each, in a unit just large enough for the farthest.
void put_band_dots(std::string& out, const BandDots& picture) {
  float farthest = 1;
  for (const auto& [x, y, z, level] : picture.dots) {
    farthest = std::max({farthest, std::abs(x), std::abs(y), std::abs(z)});
  }
  const long millimetres = round_within(std::ceil(farthest) * 8, 1, UINT16_MAX);
  put_section_header(out, MeterSection::bands, picture.source,
                     5 + picture.node.size() + 4 * picture.dots.size());
  put_meter_byte(out, static_cast<double>(picture.node.size()));
  out += picture.node;
  put_little_endian(out, round_within(picture.turns * 36000, -18000, 18000), 2);
  put_little_endian(out, millimetres, 2);
  for (const auto& [x, y, z, level] : picture.dots) {
    for (const double metres : {x, y, z}) {
      put_little_endian(out, round_within(1000 * metres / millimetres, INT8_MIN, INT8_MAX), 1);
    }
    put_meter_level(out, level);
  }
}

}  // namespace

std::string encode_meter_frame(const MeterFrame& frame) {
  std::string out;
  put_section_header(out, MeterSection::sources, 0, 8 * frame.sources.size());
  for (const MeterFrame::Source& source : frame.sources) {
    put_meter_byte(out, source.number - 1);
    put_meter_level(out, source.level);
    for (const double metres : {source.x, source.y, source.z}) {
      put_little_endian(out, round_within(100 * metres, INT16_MIN, INT16_MAX), 2);
    }
  }
  put_section_header(out, MeterSection::outputs, 0, 2 * frame.outputs.size());
  for (const MeterFrame::Output& output : frame.outputs) {
    put_meter_level(out, output.level);
    put_meter_byte(out, -200 * std::log10(output.limiter_gain));
  }
  if (frame.focus > 0 && !frame.focus_gains.empty()) {
    put_section_header(out, MeterSection::focus, frame.focus, frame.focus_gains.size());
    for (const float gain : frame.focus_gains) put_meter_byte(out, 255 * gain);
  }
  for (const BandDots& picture : frame.bands) put_band_dots(out, picture);
  return out;
}

void append_wire_levels(std::string& frame, const WireLevels& levels) {
  std::string payload;
  for (const auto& [name, outlets] : levels.nodes) {
    put_meter_byte(payload, static_cast<double>(name.size()));
    payload += name;
    put_meter_byte(payload, static_cast<double>(outlets.size()));
    for (const float level : outlets) put_meter_level(payload, level);
  }
  put_section_header(frame, MeterSection::wires, levels.source, payload.size());
  frame += payload;
}

void append_spectrum(std::string& frame, const std::string& address,
                     const std::vector<float>& bands) {
  put_section_header(frame, MeterSection::spectrum, 0, 1 + address.size() + bands.size());
  put_meter_byte(frame, static_cast<double>(address.size()));
  frame += address;
  for (const float level : bands) put_meter_level(frame, level);
}

}  // namespace rotunda
