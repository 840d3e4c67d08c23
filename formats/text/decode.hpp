#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace af {

/// `bytes` as composed UTF-8 with LF and no byte-order mark, or nothing if they already are that.
/// Throws if they are no text, naming what they are.
std::optional<std::string> decode_text(std::string_view bytes);

}  // namespace af
