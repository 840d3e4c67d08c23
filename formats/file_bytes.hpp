#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "libauto/core/error.hpp"

namespace af {

/// No file larger than this is read whole.
inline constexpr std::size_t kMostFileBytes = std::size_t{1} << 31;

/// An open file, or standard input for "-". Failures throw.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Up to `size` bytes, as they come; 0 at the end.
  std::size_t read(char* buffer, std::size_t size) const;
  int descriptor() const { return descriptor_; }
  /// An error about this file.
  Error error(std::string message) const;

 private:
  std::string path_;
  int descriptor_;
};

struct FileBytes {
  std::shared_ptr<const void> storage;
  std::string_view bytes;
};
FileBytes read_file_bytes(const std::string& path);

/// What `errno` says, in the language of the messages where it is a common failure.
std::string system_failure();

}  // namespace af
