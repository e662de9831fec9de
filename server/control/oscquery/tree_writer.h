#pragma once

#include <map>
#include <string>
#include <vector>

#include "control/oscquery/query_node.h"

namespace rotunda {

// Writes a node and its subtree as JSON, a piece at a time: a full show comes to megabytes, and
// the control thread has performers to serve in between. A copy writes the same text.
class TreeWriter {
 public:
  // `contents_only` writes the answer to ?CONTENTS.
  TreeWriter(QueryNode top, Actor reader, bool contents_only);

  bool finished() const { return started_ && open_.empty(); }
  // About 16 kB.
  std::string next_piece();

 private:
  struct Container {
    std::vector<QueryNode> children;
    std::size_t written = 0;
  };

  void begin_node(const QueryNode& node, std::string& out);
  void begin_contents(const QueryNode& node, std::string& out);

  QueryNode top_;
  Actor reader_;
  bool contents_only_;
  bool started_ = false;
  std::vector<Container> open_;
  // The fixed attributes as JSON members, by parameter or group, and by number of arguments.
  std::map<std::pair<const void*, std::size_t>, std::string> fixed_;
};

}  // namespace rotunda
