#pragma once

#include <cstddef>
#include <functional>

namespace af::cli {

/// The cores that this process may use.
std::size_t core_count();

/// Calls `work` with each number below `count`, on up to `jobs` threads. If calls throw, the error of the
/// lowest number is thrown, so that it does not depend on the threads.
void for_each_index(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& work);

}  // namespace af::cli
