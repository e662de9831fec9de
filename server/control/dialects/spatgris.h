#pragma once

#include "control/osc_dialect.h"

namespace rotunda {

// SpatGRIS's one address, /spat/serv, in all its forms. It has no replies.
class SpatGris final : public OscDialect {
 public:
  explicit SpatGris(const HoldObstacle& holds) : holds_(holds) {}

  bool translate(const Change& message, const Value& show, const Actor& sender,
                 OscTranslation& translation) override;

 private:
  const HoldObstacle& holds_;
};

}  // namespace rotunda
