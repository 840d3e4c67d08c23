#include "tools/cli/progress.hpp"

#include <cstdio>
#include <unistd.h>
#include <utility>

#include "libauto/core/messages.hpp"

namespace af::cli {
namespace {

constexpr std::string_view kEraseLine = "\r\x1B[K";

}  // namespace

void TerminalProgress::report(std::uint64_t states, std::uint64_t steps) {
  show([&] {
    return states > 0 ? tr("{} states, {} steps so far", states, steps) : tr("{} steps so far", steps);
  });
}

void TerminalProgress::show(const std::function<std::string()>& work) {
  const std::lock_guard lock(guard_);
  if (Clock::now() < due_) return;
  if (isatty(STDERR_FILENO) == 0) {
    due_ = Clock::time_point::max();
    return;
  }
  due_ = Clock::now() + std::chrono::milliseconds(200);
  shown_ = true;
  write_standard_error(filled("{}{}: {}", kEraseLine, tool_, work()));
}

void TerminalProgress::erase() {
  const std::lock_guard lock(guard_);
  if (std::exchange(shown_, false)) write_standard_error(kEraseLine);
}

void write_standard_error(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace af::cli
