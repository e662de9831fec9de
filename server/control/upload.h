#pragma once

#include <filesystem>
#include <memory>

#include "control/outcome.h"
#include "control/worker.h"
#include "protocol/value.h"

namespace rotunda {

class IncomingFile;

// Where uploads go, and the thread that writes them.
struct UploadStore {
  std::filesystem::path folder;
  std::shared_ptr<Worker> worker;
};

// One client's upload, of which it has one at a time. Any fault ends it, and so does the client's
// leaving; nothing is then left on the disk. Control thread. Each call throws a Refusal, or answers
// when the disk has.
class Upload {
 public:
  using Done = std::function<void(const Value& result, const Outcome&)>;

  Upload() = default;
  Upload(const Upload&) = delete;
  Upload& operator=(const Upload&) = delete;
  ~Upload() { cancel(); }

  void begin(const UploadStore& store, const Value& params, const Done& done);
  void write(const Value& params, const Done& done);
  void end(const Done& done);
  void cancel();

 private:
  // `step` runs on the worker, and gives the file's path once it has one.
  void run(std::function<std::string(IncomingFile&)> step, const Done& done);

  std::weak_ptr<Worker> worker_;  // a connection may outlast it as the server stops
  std::shared_ptr<IncomingFile> file_;
  std::shared_ptr<int> waiting_ = std::make_shared<int>(0);  // steps that the disk has yet to do
};

}  // namespace rotunda
