#include "formats/text/decode.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utf8proc.h>

#include "formats/text/not_text.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::size_t kEnd = std::string_view::npos;

Error binary_file() {
  return Error(tr("this is a binary file, not text"),
               tr("save the table, grammar or expression as plain text"));
}

/// Where the next byte beyond ASCII lies, or the size. It takes 32 bytes at a time.
std::size_t skip_ascii(std::string_view bytes, std::size_t at) {
  constexpr std::uint64_t kHighBits = 0x8080808080808080;
  for (std::uint64_t block[4]; at + sizeof block <= bytes.size(); at += sizeof block) {
    std::memcpy(block, bytes.data() + at, sizeof block);
    if (((block[0] | block[1] | block[2] | block[3]) & kHighBits) != 0) break;
  }
  while (at < bytes.size() && static_cast<unsigned char>(bytes[at]) < 0x80) ++at;
  return at;
}

/// The size of the UTF-8 character at `at`, or 0 if the bytes are none.
std::size_t character_at(std::string_view bytes, std::size_t at, utf8proc_int32_t& code) {
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data() + at),
                                     static_cast<utf8proc_ssize_t>(bytes.size() - at), &code);
  return size > 0 ? static_cast<std::size_t>(size) : 0;
}

struct Census {
  std::size_t valid = 0;  ///< characters beyond ASCII
  std::size_t stray = 0;  ///< bytes that are no UTF-8
  bool may_compose = false;
};

Census take_census(std::string_view bytes) {
  Census census;
  for (std::size_t at = skip_ascii(bytes, 0); at < bytes.size(); at = skip_ascii(bytes, at)) {
    utf8proc_int32_t code = 0;
    const std::size_t size = character_at(bytes, at, code);
    ++(size > 0 ? census.valid : census.stray);
    at += std::max<std::size_t>(size, 1);
    // Latin and Greek letters, subscripts, arrows and operators are in normal form C wherever they stand.
    const bool is_stable = code < 0x300 || (code >= 0x391 && code < 0x483) ||
                           (code >= 0x2010 && code < 0x20D0) || (code >= 0x2190 && code < 0x2329);
    census.may_compose = census.may_compose || !is_stable;
  }
  return census;
}

/// With `keep_utf8`, only the bytes that are no UTF-8 are Windows-1252, as in a file that two editors have
/// saved.
std::string from_windows_1252(std::string_view bytes, bool keep_utf8) {
  constexpr std::u32string_view kFrom80To9F = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    utf8proc_int32_t code = 0;
    std::size_t size = skip_ascii(bytes, at) - at;
    if (size == 0 && keep_utf8) size = character_at(bytes, at, code);
    if (size > 0) {
      text += bytes.substr(at, size);
      at += size;
    } else {
      const auto byte = static_cast<unsigned char>(bytes[at++]);
      text += utf8(byte < 0xA0 ? kFrom80To9F[byte - 0x80] : byte);
    }
  }
  return text;
}

/// UTF-16 or UTF-32, by the `width` of a unit.
std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  const auto unit = [&](std::size_t at) {
    char32_t value = 0;
    for (std::size_t i = 0; i < width; ++i) {
      value = value << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
    }
    return value;
  };
  const auto damaged = [&] {
    return Error(tr("this UTF-{} file is damaged or cut short", 8 * width), tr("save it again, as UTF-8"));
  };
  if (bytes.size() % width != 0) throw damaged();
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t code = unit(at);
    if (width == 2 && (code & 0xFC00) == 0xD800 && at + 2 < bytes.size() &&
        (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    if (!utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code))) throw damaged();
    text += utf8(code);
  }
  return text;
}

/// Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters, all on one side.
std::optional<std::string> from_any_wide(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide(bytes.substr(4), 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide(bytes.substr(4), 4, true);
  if (bytes.starts_with("\xFF\xFE")) return from_wide(bytes.substr(2), 2, false);
  if (bytes.starts_with("\xFE\xFF")) return from_wide(bytes.substr(2), 2, true);
  const std::string_view head = bytes.substr(0, 4096);
  if (head.find('\0') == kEnd || bytes.size() % 2 != 0) return std::nullopt;
  std::size_t zeros[2] = {};
  for (std::size_t at = 0; at < head.size(); ++at)
    zeros[at % 2] += static_cast<std::size_t>(head[at] == '\0');
  const bool big_endian = zeros[0] > zeros[1];
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more * 6 < head.size() || fewer * 16 > more) return std::nullopt;
  return from_wide(bytes, 2, big_endian);
}

std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t end = text.find('\r'); end != kEnd; end = text.find('\r')) {
    (result += text.substr(0, end)) += '\n';
    // CR CR LF is what a second conversion to CR LF leaves.
    text.remove_prefix(end + (text.substr(end).starts_with("\r\r\n") ? 3
                              : text.substr(end).starts_with("\r\n") ? 2
                                                                     : 1));
  }
  return result += text;
}

}  // namespace

std::optional<std::string> decode_text(std::string_view bytes) {
  text::refuse_foreign_file(bytes);
  std::optional<std::string> changed = from_any_wide(bytes);
  const auto current = [&] { return changed ? std::string_view(*changed) : bytes; };
  if (current().find('\0') != kEnd) throw binary_file();

  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  const bool is_marked = current().starts_with(kByteOrderMark);
  if (is_marked) changed = std::string(current().substr(kByteOrderMark.size()));

  const Census census = take_census(current());
  if (census.stray > 0) {
    const std::string_view head = current().substr(0, 4096);
    const auto controls = std::count_if(head.begin(), head.end(),
                                        [](unsigned char c) { return c < ' ' && (c < '\t' || c > '\r'); });
    if (static_cast<std::size_t>(controls) * 32 > head.size()) throw binary_file();
    changed = from_windows_1252(current(), is_marked || census.valid >= census.stray);
  }
  if (current().find('\r') != kEnd) changed = with_line_feeds(current());
  if (census.may_compose) {
    std::string normal = composed(current());
    if (normal != current()) changed = std::move(normal);
  }
  return changed;
}

}  // namespace af
