#include "formats/sink.hpp"

#include <utility>

namespace af {

// Not zeroed, so that a short output touches only one page of it.
Sink::Sink() : buffer_(std::make_unique_for_overwrite<char[]>(kBlock)) {}

void Sink::flush() {
  if (used_ > 0) deliver({buffer_.get(), std::exchange(used_, 0)});
}

Sink& Sink::put_long(std::string_view text) {
  flush();
  if (text.size() < kBlock) {
    std::memcpy(buffer_.get(), text.data(), text.size());
    used_ = text.size();
  } else {
    deliver(text);
  }
  return *this;
}

std::string StringSink::take() {
  flush();
  return std::exchange(text_, {});
}

}  // namespace af
