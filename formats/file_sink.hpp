#pragma once

#include <string>
#include <string_view>

#include "formats/sink.hpp"

namespace af {

/// Writes a file whole or not at all: the old one stays until `finish`. "-" is standard output; it and
/// other streams (a pipe, a device) are written as the text comes. Failures throw.
class FileSink final : public Sink {
 public:
  explicit FileSink(std::string path);
  ~FileSink() override;
  void finish();

 private:
  void deliver(std::string_view block) override;
  [[noreturn]] void fail() const;

  std::string path_;
  std::string destination_;  ///< the file to replace, links followed; "" for a stream
  std::string temporary_;    ///< the new file's name, while it has one
  int descriptor_ = -1;
};

/// Replaces the file at `path` by `text`, whole or not at all.
void write_file(const std::string& path, std::string_view text);

}  // namespace af
