#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>

#include "libauto/core/budget.hpp"

namespace af::cli {

/// A line on standard error that counts the work done: after a second, and only on a terminal.
class TerminalProgress final : public Progress {
 public:
  explicit TerminalProgress(std::string_view tool) : tool_(tool) {}
  void report(std::uint64_t states, std::uint64_t steps) override;
  /// The same with other words, which are asked for only when they are due. Any thread may call it.
  void show(const std::function<std::string()>& work);
  /// Before anything else is printed.
  void erase();

 private:
  using Clock = std::chrono::steady_clock;

  std::string_view tool_;
  Clock::time_point due_ = Clock::now() + std::chrono::seconds(1);
  bool shown_ = false;
  std::mutex guard_;
};

void write_standard_error(std::string_view text);

}  // namespace af::cli
