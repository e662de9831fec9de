#include "control/upload.h"

#include <cmath>

#include "control/incoming_file.h"
#include "control/upload_name.h"
#include "protocol/base64.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

UploadOffer read_upload_offer(const Value& params) {
  constexpr double most_exact = 9e15;
  const Value& size = params["size"];
  if (!params["name"].is_text()) throw Refusal("", R"("name" must be text)");
  if (!params["folder"].is_text() && !params["folder"].is_null()) {
    throw Refusal("", R"("folder" must be text)");
  }
  if (!size.is_number() || size.number() < 0 || size.number() > most_exact ||
      size.number() != std::floor(size.number())) {
    throw Refusal("", R"("size" must be a whole number of bytes)");
  }
  const std::string name = clean_file_name(params["name"].text());
  const std::optional<FileKind> kind = kind_of_file(name);
  const bool is_show = !params["kind"].is_null();
  if (is_show && params["kind"] != Value("show")) throw Refusal("", R"("kind" can only be "show")");
  if (is_show && !lower_case(name).ends_with(".json")) {
    throw Refusal("", quote(name) + " is not named as a show, with .json");
  }
  if (!kind) {
    throw Refusal("", quote(name) +
                          " is not named as an audio file, a .sofa set or a layout (.json, .xml, "
                          ".asd, .yaml or .csv)");
  }
  return {params["folder"].text(),         name,   *kind, static_cast<std::uint64_t>(size.number()),
          params["make_folder"].boolean(), is_show};
}

}  // namespace

void Upload::begin(const UploadStore& store, const Value& params, const Done& done) {
  cancel();
  worker_ = store.worker;
  file_ = std::make_shared<IncomingFile>(store.folder, read_upload_offer(params));
  run(
      [](IncomingFile& file) {
        file.open();
        return "";
      },
      done);
}

void Upload::write(const Value& params, const Done& done) {
  const Value& data = params["data"];
  run(
      [text = data.text(), is_text = data.is_text()](IncomingFile& file) {
        if (!is_text) throw Refusal("", R"("data" must be text, in base64)");
        file.append(decode_base64(text));
        return "";
      },
      done);
}

void Upload::end(const Done& done) {
  run(&IncomingFile::finish, done);
  cancel();  // only lets go: a finished file is not discarded
}

void Upload::cancel() {
  const std::shared_ptr<IncomingFile> file = std::move(file_);
  const std::shared_ptr<Worker> worker = worker_.lock();
  if (file && worker) worker->run([file] { file->discard(); }, [](const auto& /*failure*/) {});
}

void Upload::run(std::function<std::string(IncomingFile&)> step, const Done& done) {
  constexpr int most_waiting = 16;
  const std::shared_ptr<Worker> worker = worker_.lock();
  if (!file_ || !worker) throw Refusal("", "no upload has begun");
  if (*waiting_ == most_waiting) {
    cancel();
    throw Refusal("", "too many pieces are waiting for the disk; wait for each one's reply");
  }
  ++*waiting_;
  const auto path = std::make_shared<std::string>();
  worker->run(
      [file = file_, step = std::move(step), path] {
        try {
          *path = step(*file);
        } catch (...) {
          file->discard();
          throw;
        }
      },
      [waiting = waiting_, path, done](const std::optional<std::string>& failure) {
        --*waiting;
        if (failure) return done({}, Refusal("", *failure));
        done(path->empty() ? Value(true) : Value(*path), {});
      });
}

}  // namespace rotunda
