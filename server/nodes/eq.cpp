#include "mix/equaliser.h"
#include "mix/equaliser_parameters.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr std::array eq_parameters = equaliser_parameters(Role::performer);

class Equaliser final : public Node {
 public:
  explicit Equaliser(const NodeSetup& setup) : rate_(setup.rate) { outlets = {&out_}; }

  void configure(const Settings& settings, int steps) override {
    const auto wanted = equaliser_bands(settings);
    for (std::size_t index = 0; index < bands_.size(); ++index)
      aim_band(bands_[index], wanted[index], rate_, steps);
  }

  int step(const Scene& /*scene*/) override {
    int patience = until_woken;
    for (EqualiserBand& band : bands_) patience = std::min(patience, advance_all(band));
    return patience;
  }

  void run(Slice slice) override {
    out_ = *inlets[0];
    for (EqualiserBand& band : bands_) band.process(out_, slice);
  }

 private:
  double rate_;
  std::array<EqualiserBand, equaliser_band_count> bands_;
  Signal out_;
};

}  // namespace

extern const NodeType eq_node{
    .name = "eq",
    .help = "High- and low-pass filters, two shelves and four peaks.",
    .parameters = eq_parameters,
    .outlets = "out",
    .make = make_node<Equaliser>,
};

}  // namespace rotunda
