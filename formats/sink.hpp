#pragma once

#include <cstddef>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>

namespace af {

/// Where writers put their text. It is passed on in large blocks.
class Sink {
 public:
  static constexpr std::size_t kBlock = std::size_t{1} << 16;

  Sink();
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;
  virtual ~Sink() = default;

  Sink& operator<<(std::string_view text) {
    if (text.size() > kBlock - used_) return put_long(text);
    if (!text.empty()) std::memcpy(buffer_.get() + used_, text.data(), text.size());
    used_ += text.size();
    return *this;
  }
  Sink& operator<<(char character) { return *this << std::string_view(&character, 1); }
  /// A number would be taken for a character.
  template <class Number>
  requires std::is_arithmetic_v<Number> Sink& operator<<(Number) = delete;

  /// For hot loops: room for `size` bytes, at most kBlock; `commit` says where the writing stopped.
  char* room(std::size_t size) {
    if (size > kBlock - used_) flush();
    return buffer_.get() + used_;
  }
  void commit(const char* end) { used_ = static_cast<std::size_t>(end - buffer_.get()); }

  void flush();

 protected:
  virtual void deliver(std::string_view block) = 0;

 private:
  Sink& put_long(std::string_view text);

  std::unique_ptr<char[]> buffer_;
  std::size_t used_ = 0;
};

class StringSink final : public Sink {
 public:
  std::string take();

 private:
  void deliver(std::string_view block) override { text_ += block; }
  std::string text_;
};

}  // namespace af
