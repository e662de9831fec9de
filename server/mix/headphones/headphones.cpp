#include "formats/resources.h"
#include "mix/headphones/renderer.h"

namespace rotunda {
namespace {

// The control thread's half: it finds the HRIRs, and makes a voice for each emitter and speaker.
class Headphones final : public Section {
 public:
  explicit Headphones(const SectionSetup& setup)
      : framing_(setup.rate),
        folder_(setup.folder),
        resources_(setup.resources),
        renderer_(framing_, setup.buses) {}

  void load(const Value& show) override {
    const Value& own = show["headphones"];
    const std::string& name = own["sofa"].text();
    const std::string& mode = own["mode"].text();
    // A file is tried as soon as it is named, so that a later change of mode cannot fail by it.
    const bool needed = mode == "rig" || mode == "hrtf" || !name.empty();
    if (!needed || (playing_.set && name == playing_.name)) return;
    const std::filesystem::path file = name.empty() ? default_sofa_file() : folder_ / name;
    loaded_ = {name, resources_.get<HrirSet>(file, "sofa " + std::to_string(framing_.rate),
                                             "/headphones/sofa", [file, framing = framing_] {
                                               return std::make_shared<const HrirSet>(make_hrir_set(
                                                   read_sofa(file, framing.rate), framing));
                                             })};
  }

  std::unique_ptr<Parcel> tune(const SectionContext& context) override {
    const Value& show = context.show;
    const NamedSet loaded = std::exchange(loaded_, {});
    const bool new_set = loaded.set && loaded.name == show["headphones"]["sofa"].text();
    if (new_set) playing_ = loaded;
    const bool was_on = std::exchange(on_, show["headphones"]["mode"].text() != "off");
    const bool was_used = std::exchange(used_, used_ || on_);
    if (!used_) return nullptr;
    const double radius = show["rig"]["radius"].number();
    if (was_used && !new_set && !context.feeds_changed && radius == radius_ &&
        show["speaker"] == speakers_) {
      return nullptr;
    }

    auto cast = std::make_unique<HeadphoneCast>();
    cast->set = playing_.set;
    cast->radius = radius_ = radius;
    for (Feed* feed : context.feeds) {
      if (!feed->headphone_voice) {
        feed->headphone_voice =
            std::make_shared<HeadphonePoint>(framing_, *feed, feed->turn, was_on);
      }
      cast->points.push_back(static_cast<HeadphonePoint*>(feed->headphone_voice.get()));
    }
    speakers_ = show["speaker"];
    cast->stands = speaker_stands(speakers_);
    while (voices_.size() < cast->stands.size()) {
      voices_.push_back(std::make_shared<VirtualSpeaker>(framing_, voices_.size()));
    }
    cast->speakers = voices_;
    return cast;
  }

  void report(Value& readings) const override {
    readings.edit("latency") = 1000 * headphone_latency / framing_.rate;
  }

  void adopt(Parcel& parcel, int steps) override {
    renderer_.adopt(static_cast<HeadphoneCast&>(parcel), steps);
  }
  void configure(const Settings& settings, int steps) override {
    renderer_.configure(settings, steps);
  }
  void step(std::int64_t step) override { renderer_.step(step); }
  void hear_field(Slice slice) override { renderer_.hear_field(slice); }
  void hear_all(Slice slice) override { renderer_.hear_all(slice); }

 private:
  struct NamedSet {
    std::string name;
    std::shared_ptr<const HrirSet> set;
  };

  EarFraming framing_;
  std::filesystem::path folder_;
  Resources& resources_;
  NamedSet loaded_;  // for an edit that may yet be refused
  NamedSet playing_;
  bool on_ = false;
  bool used_ = false;  // no voice is made until a mode has been chosen
  double radius_ = 0;
  Value speakers_;
  std::vector<std::shared_ptr<VirtualSpeaker>> voices_;
  HeadphoneRenderer renderer_;
};

}  // namespace

extern const SectionType headphones_section{
    .key = "headphones",
    .help = "The mix as one listener in the room hears it, on phones_L and phones_R.",
    .parameters = headphone_parameters,
    .make = [](const SectionSetup& setup) -> std::unique_ptr<Section> {
      return std::make_unique<Headphones>(setup);
    },
};

}  // namespace rotunda
