// The machine's files and ports.

#include "control/rpc_methods.h"

namespace rotunda {
namespace {

void method_files(const MethodCall& call) {
  const Value& given = call.params["kind"];
  if (!given.is_null() && given != Value("audio") && given != Value("sofa") &&
      given != Value("layout")) {
    throw Refusal("", R"("kind" must be "audio", "sofa" or "layout")");
  }
  const FileKind kind = given == Value("sofa")     ? FileKind::sofa
                        : given == Value("layout") ? FileKind::layout
                                                   : FileKind::audio;
  call.services.files.find(kind, [reply = call.reply](const Value& files, const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(files);
  });
}

void method_ports(const MethodCall& call) { call.reply(call.services.ports()); }

Upload::Done upload_reply(const MethodCall& call) {
  return [reply = call.reply](const Value& result, const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(result);
  };
}

void method_upload_begin(const MethodCall& call) {
  call.client.upload.begin(call.services.uploads, call.params, upload_reply(call));
}

void method_upload_write(const MethodCall& call) {
  call.client.upload.write(call.params, upload_reply(call));
}

void method_upload_end(const MethodCall& call) { call.client.upload.end(upload_reply(call)); }

void method_upload_cancel(const MethodCall& call) {
  call.client.upload.cancel();
  call.reply(Value(true));
}

}  // namespace

std::vector<RpcMethod> rpc_file_methods() {
  return {
      {"files", method_files, Role::engineer},
      {"ports", method_ports, Role::engineer},
      {"upload_begin", method_upload_begin, Role::engineer},
      {"upload_write", method_upload_write, Role::engineer},
      {"upload_end", method_upload_end, Role::engineer},
      {"upload_cancel", method_upload_cancel, Role::engineer},
  };
}

}  // namespace rotunda
