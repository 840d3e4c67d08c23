#include "formats/source.hpp"

#include <algorithm>
#include <functional>

#include "formats/file_bytes.hpp"
#include "formats/text/decode.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// The bytes quoted on each side of a place on a long line, and of the place itself.
constexpr std::size_t kQuotedBytes = 60;
constexpr std::size_t kWholeLineBytes = 160;

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

std::string quoted_end(std::string_view text) {
  if (text.size() <= kQuotedBytes) return std::string(text);
  text.remove_prefix(text.size() - kQuotedBytes);
  while (!text.empty() && continues_character(text.front())) text.remove_prefix(1);
  return "…" + std::string(text);
}

}  // namespace

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
  const auto stored = std::make_shared<const std::string>(std::move(bytes));
  storage_ = stored;
  text_ = *stored;
  decode();
}

Source Source::from_file(const std::string& path) {
  FileBytes file = read_file_bytes(path);
  Source source;
  source.name_ = path == "-" ? "<stdin>" : path;
  source.storage_ = std::move(file.storage);
  source.text_ = file.bytes;
  source.decode();
  return source;
}

void Source::decode() {
  try {
    if (std::optional<std::string> decoded = decode_text(text_)) {
      const auto stored = std::make_shared<const std::string>(std::move(*decoded));
      storage_ = stored;
      text_ = *stored;
    }
  } catch (Error& error) {
    locate(error.diagnostic);
    throw;
  }
}

std::optional<Span> Source::span_of(std::string_view piece) const {
  const std::less<> before;
  if (piece.data() == nullptr || before(piece.data(), text_.data()) ||
      before(text_.data() + text_.size(), piece.data() + piece.size())) {
    return std::nullopt;
  }
  return Span{static_cast<std::size_t>(piece.data() - text_.data()), piece.size()};
}

void Source::locate(Diagnostic& diagnostic) const {
  Position& position = diagnostic.position;
  if (!position.file.empty()) return;
  position.file = name_;
  if (!diagnostic.span || diagnostic.span->offset > text_.size()) return;

  std::size_t offset = diagnostic.span->offset;
  if (offset == text_.size() && text_.ends_with('\n')) --offset;
  const std::string_view above = text_.substr(0, offset);
  const std::string_view before = above.substr(above.rfind('\n') + 1);
  const std::string_view rest = text_.substr(offset, text_.find('\n', offset) - offset);
  const std::string_view marked = rest.substr(0, diagnostic.span->length);
  const std::string_view after = rest.substr(marked.size());
  position.line = 1 + static_cast<std::size_t>(std::count(above.begin(), above.end(), '\n'));
  position.column = 1 + character_count(before);
  const bool whole = before.size() + rest.size() <= kWholeLineBytes;
  position.before = whole ? std::string(before) : quoted_end(before);
  position.marked = whole ? std::string(marked) : shortened(marked, kQuotedBytes);
  position.after = whole                       ? std::string(after)
                   : position.marked == marked ? shortened(after, kQuotedBytes)
                                               : "";
}

}  // namespace af
