#include "mix/section.h"
#include "mix/unmask/parameters.h"

namespace rotunda {
namespace {

class UnmaskSection final : public Section {
 public:
  explicit UnmaskSection(const SectionSetup& setup) : controls_(setup.buses.automix) {}

  std::unique_ptr<Parcel> tune(const SectionContext& /*context*/) override { return nullptr; }
  void adopt(Parcel& /*parcel*/, int /*steps*/) override {}
  void configure(const Settings& settings, int /*steps*/) override {
    controls_ = {.amount = static_cast<float>(settings.number({automix_parameters, "amount"})),
                 .freeze = settings.flag({automix_parameters, "freeze"}),
                 .compare = settings.flag({automix_parameters, "compare"})};
  }
  void step(std::int64_t /*step*/) override {}

 private:
  AutomixControls& controls_;
};

}  // namespace

extern const SectionType automix_section{
    .key = "automix",
    .help = "Unmasking, for all sources at once.",
    .parameters = automix_parameters,
    .make = [](const SectionSetup& setup) -> std::unique_ptr<Section> {
      return std::make_unique<UnmaskSection>(setup);
    }};

}  // namespace rotunda
