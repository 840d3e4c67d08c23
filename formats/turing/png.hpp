#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace af {

/// A PNG file of rows of one width, in which each byte is an index into `palette` (0xRRGGBB, 256 at most).
/// It is not compressed, so it needs no library.
std::string indexed_png(const std::vector<std::string>& rows, const std::vector<std::uint32_t>& palette);

}  // namespace af
