// The new text goes to a file beside the old one, and a rename puts it in its place. On Linux that file has
// no name until it is whole, so a tool that is killed leaves nothing behind.
#include "formats/file_sink.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

#include "formats/file_bytes.hpp"
#include "libauto/core/messages.hpp"

namespace af {
namespace {

constexpr mode_t kNewFileMode = 0666;
constexpr mode_t kPermissionBits = 0777;

/// With its final slash.
std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string link_followed(std::string path) {
  constexpr int kMostLinks = 40;
  std::array<char, PATH_MAX> buffer{};
  for (int links = 0; links < kMostLinks; ++links) {
    const ssize_t length = readlink(path.c_str(), buffer.data(), buffer.size());
    if (length <= 0) break;
    path = buffer[0] == '/' ? "" : folder_of(path);
    path.append(buffer.data(), static_cast<std::size_t>(length));
  }
  return path;
}

bool names_descriptor(std::string_view path) {
  return path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
}

/// Gives `create` names beside `path` until one is free. "" if it fails for another reason.
template <class Create>
std::string create_beside(const std::string& path, Create create) {
  static std::atomic<unsigned> counter = 0;
  while (true) {
    std::string name = filled("{}.aftools-{}-{}", folder_of(path), getpid(), counter++);
    if (create(name.c_str())) return name;
    if (errno != EEXIST) return "";
  }
}

}  // namespace

FileSink::FileSink(std::string path) : path_(std::move(path)) {
  if (path_ == "-") {
    descriptor_ = STDOUT_FILENO;
    return;
  }
  struct stat old {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (names_descriptor(path_) || (exists && !S_ISREG(old.st_mode))) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && access(path_.c_str(), W_OK) != 0) fail();
  destination_ = link_followed(path_);
#ifdef O_TMPFILE
  if (access("/proc/self/fd", X_OK) == 0) {
    descriptor_ = open(folder_of(destination_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kNewFileMode);
  }
#endif
  if (descriptor_ < 0) {
    temporary_ = create_beside(destination_, [&](const char* name) {
      descriptor_ = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kNewFileMode);
      return descriptor_ >= 0;
    });
  }
  if (descriptor_ < 0) fail();
  if (exists) fchmod(descriptor_, old.st_mode & kPermissionBits);
}

FileSink::~FileSink() {
  if (descriptor_ >= 0 && path_ != "-") close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void FileSink::deliver(std::string_view block) {
  while (!block.empty()) {
    const ssize_t written = write(descriptor_, block.data(), block.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) block.remove_prefix(static_cast<std::size_t>(written));
  }
}

void FileSink::finish() {
  flush();
  if (destination_.empty() || descriptor_ < 0) return;
  if (temporary_.empty()) {
    const std::string unnamed = "/proc/self/fd/" + std::to_string(descriptor_);
    temporary_ = create_beside(destination_, [&](const char* name) {
      return linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    });
    if (temporary_.empty()) fail();
  }
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (std::rename(temporary_.c_str(), destination_.c_str()) != 0) fail();
  temporary_.clear();
}

void FileSink::fail() const {
  Error error(tr("cannot write the file: {}", system_failure()));
  error.diagnostic.position.file = path_ == "-" ? "<stdout>" : path_;
  throw error;
}

void write_file(const std::string& path, std::string_view text) {
  FileSink file(path);
  file << text;
  file.finish();
}

}  // namespace af
