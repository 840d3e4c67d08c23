#include "formats/file_bytes.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <new>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "libauto/core/messages.hpp"

namespace af {
namespace {

constexpr std::size_t kLargeFile = std::size_t{1} << 20;

Error too_large(const InputFile& file) {
  return file.error(tr("the file is larger than the limit of {} MiB", kMostFileBytes >> 20));
}

/// A large file is mapped, which saves copying it.
FileBytes map_file(const InputFile& file, std::size_t size) {
#ifdef MAP_POPULATE
  constexpr int kFlags = MAP_PRIVATE | MAP_POPULATE;
#else
  constexpr int kFlags = MAP_PRIVATE;
#endif
  void* address = mmap(nullptr, size, PROT_READ, kFlags, file.descriptor(), 0);
  if (address == MAP_FAILED) return {};
  return {std::shared_ptr<void>(address, [size](void* mapped) { munmap(mapped, size); }),
          {static_cast<const char*>(address), size}};
}

/// realloc moves a large block by its page tables, where a std::string would copy it.
FileBytes read_stream(const InputFile& file) {
  std::unique_ptr<char, void (*)(void*)> buffer(nullptr, std::free);
  std::size_t capacity = 0;
  std::size_t size = 0;
  for (std::size_t got = 1; got > 0; size += got) {
    if (size == capacity) {
      if (size >= kMostFileBytes) throw too_large(file);
      capacity = capacity == 0 ? std::size_t{1} << 16 : capacity * 2;
      char* larger = static_cast<char*>(std::realloc(buffer.get(), capacity));
      if (larger == nullptr) throw std::bad_alloc();
      std::ignore = buffer.release();
      buffer.reset(larger);
#ifdef F_SETPIPE_SZ
      if (capacity == kLargeFile) fcntl(file.descriptor(), F_SETPIPE_SZ, static_cast<int>(kLargeFile));
#endif
    }
    got = file.read(buffer.get() + size, capacity - size);
  }
  const std::string_view bytes(buffer.get(), size);
  return {std::move(buffer), bytes};
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : path_(path), descriptor_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw error(tr("cannot read the file: {}", system_failure()));
}

InputFile::~InputFile() {
  if (path_ != "-") close(descriptor_);
}

std::size_t InputFile::read(char* buffer, std::size_t size) const {
  while (true) {
    const ssize_t got = ::read(descriptor_, buffer, size);
    if (got >= 0) return static_cast<std::size_t>(got);
    if (errno != EINTR) throw error(tr("cannot read the file: {}", system_failure()));
  }
}

Error InputFile::error(std::string message) const {
  Error error(std::move(message));
  error.diagnostic.position.file = path_ == "-" ? "<stdin>" : path_;
  return error;
}

FileBytes read_file_bytes(const std::string& path) {
  const InputFile file(path);
  struct stat status {};
  if (fstat(file.descriptor(), &status) == 0 && S_ISREG(status.st_mode)) {
    const auto size = static_cast<std::size_t>(status.st_size);
    if (size >= kMostFileBytes) throw too_large(file);
    if (size >= kLargeFile && lseek(file.descriptor(), 0, SEEK_CUR) == 0) {
      if (FileBytes mapped = map_file(file, size); mapped.storage) return mapped;
    }
  }
  return read_stream(file);
}

std::string system_failure() {
  switch (errno) {
    case ENOENT: return tr("no such file or folder");
    case EACCES: return tr("permission denied");
    case EISDIR: return tr("it is a folder");
    case ENOSPC: return tr("the disk is full");
    case EFBIG: return tr("the file is too large");
    case EROFS: return tr("the disk is read-only");
    default: return std::strerror(errno);
  }
}

}  // namespace af
