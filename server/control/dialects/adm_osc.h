#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "control/osc_dialect.h"

namespace rotunda {

// ADM-OSC 1.0: everything under /adm.
class AdmOsc final : public OscDialect {
 public:
  // Queries are answered on that UDP port of the sender; with 0, the way that they came.
  AdmOsc(int reply_port, const HoldObstacle& holds) : reply_port_(reply_port), holds_(holds) {}

  bool translate(const Change& message, const Value& show, const Actor& sender,
                 OscTranslation& translation) override;

 private:
  struct Request;

  void translate_object(const Request& request, std::string_view objects,
                        std::string_view keys) const;
  void translate_listener(const Request& request, std::string_view keys) const;
  void translate_scene(const Request& request);
  void answer(const Request& request, std::function<std::string(const Value& show)> packet) const;

  int reply_port_;
  const HoldObstacle& holds_;
  std::string scene_;  // the last label of /adm/env/change
};

}  // namespace rotunda
