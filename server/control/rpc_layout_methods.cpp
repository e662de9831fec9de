// Layouts in and out. Neither method changes the show.

#include "control/rpc_methods.h"
#include "protocol/base64.h"
#include "protocol/json.h"
#include "show/check_value.h"
#include "show/defaults.h"
#include "show/layout.h"
#include "show/layout_export.h"

namespace rotunda {
namespace {

Value list_of_remarks(const std::vector<std::string>& remarks) {
  return Value::list({remarks.begin(), remarks.end()});
}

// Holds no Value, as it goes to the worker and back.
struct LayoutErrand {
  bool from_file = false;
  std::string given;  // a name, or base64
  EditRules rules;
  double radius = 0;
  std::string result = {};  // JSON
  Outcome fault = {};
};

void run_layout_errand(LayoutErrand& errand) try {
  const Layout layout = errand.from_file ? read_layout(errand.given, errand.rules, errand.radius)
                                         : read_layout_bytes(decode_base64(errand.given),
                                                             errand.rules, errand.radius);
  errand.result = to_json(Value::object({{"format", layout.format},
                                         {"scaled", layout.scaled},
                                         {"radius", mean_radius(layout.speakers)},
                                         {"speaker", layout.speakers},
                                         {"remarks", list_of_remarks(layout.remarks)}}));
} catch (const Refusal& refusal) {
  errand.fault = refusal;
}

void method_layout_read(const MethodCall& call) {
  const Value& file = call.params["file"];
  const Value& data = call.params["data"];
  if (file.is_null() == data.is_null() || (!file.is_text() && !data.is_text())) {
    throw Refusal("", R"(give either "file", a name, or "data", in base64)");
  }
  Value radius = call.services.editor.show()["rig"]["radius"];
  if (const Value& given = call.params["radius"]; !given.is_null()) {
    const Parameter& range = *show_schema().find_group("rig")->find_parameter("radius");
    radius = check_value(range, given, {}, "radius");
  }
  const auto errand = std::make_shared<LayoutErrand>(
      LayoutErrand{.from_file = file.is_text(),
                   .given = file.is_text() ? file.text() : data.text(),
                   .rules = {.folder = call.services.uploads.folder},
                   .radius = radius.number()});
  call.services.uploads.worker->run(
      [errand] { run_layout_errand(*errand); },
      [errand, reply = call.reply](const std::optional<std::string>& failure) {
        if (failure) errand->fault = Refusal("", *failure);
        errand->fault ? reply(to_rpc_error(*errand->fault)) : reply(parse_json(errand->result));
      });
}

void method_layout_export(const MethodCall& call) {
  const ExportedLayout exported =
      export_layout(call.services.editor.show()["speaker"], call.params["format"].text());
  call.reply(Value::object({{"text", exported.text},
                            {"extension", exported.extension},
                            {"remarks", list_of_remarks(exported.remarks)}}));
}

}  // namespace

std::vector<RpcMethod> rpc_layout_methods() {
  return {{"layout_read", method_layout_read, Role::engineer},
          {"layout_export", method_layout_export, Role::engineer}};
}

}  // namespace rotunda
