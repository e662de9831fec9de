#pragma once

#include "control/automix/lineup.h"
#include "control/rpc_methods.h"

namespace rotunda {

// Answers `automix.evidence`. Those who ask while an answer is being worked out share it, so the
// work is bounded however many ask. Control thread.
class MixEvidence {
 public:
  MixEvidence(EventLoop& loop, const MixHearing& hearing, TakeSound sound);

  void answer(const Value& show, const RpcReply& reply);

 private:
  const MixHearing& hearing_;
  TakeSound sound_;
  std::vector<RpcReply> waiting_;
  Worker worker_;
};

}  // namespace rotunda
