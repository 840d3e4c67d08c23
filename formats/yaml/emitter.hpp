#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/yaml/kinds.hpp"

namespace af::yaml {

/// Writes one mapping as YAML or as JSON. Each of its keys has a line, and so has each entry of a block;
/// anything deeper is on one line. Text goes in as `scalar` gives it, so that a name is quoted only once.
class Emitter {
 public:
  Emitter(Dialect dialect, Sink& out);

  std::string scalar(std::string_view name) const;
  std::vector<std::string> scalars(const Names& names) const;

  /// One of the format's own keys.
  Emitter& field(std::string_view key);
  /// One of the format's own words.
  Emitter& word(std::string_view text);
  Emitter& key(std::string_view scalar);
  Emitter& value(std::string_view scalar);
  Emitter& list(const std::vector<std::string>& scalars);
  Emitter& list(const std::vector<std::uint32_t>& indices, const std::vector<std::string>& scalars);
  /// `bracket` is `[` or `{`. A block that has no entries is written as `[]` or `{}`.
  Emitter& open(char bracket);
  Emitter& open_block(char bracket);
  Emitter& close();
  void finish();

 private:
  struct Level {
    char bracket;
    bool is_block;
    bool is_empty = true;
  };
  /// What goes before a key, an item of a list, or a key's value.
  void separate();

  bool json_;
  Sink& out_;
  std::vector<Level> levels_;
  bool after_key_ = false;
};

}  // namespace af::yaml
