#include "formats/text/decode.hpp"

namespace af {

std::optional<std::string> decode_text(std::string_view bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (!bytes.starts_with(kByteOrderMark)) return std::nullopt;
  return std::string(bytes.substr(kByteOrderMark.size()));
}

}  // namespace af
