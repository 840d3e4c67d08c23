#include "formats/text/markup.hpp"

#include <algorithm>
#include <functional>

#include "formats/text/stripper.hpp"

namespace af::text {

Plain::Plain(std::string_view source, Dialect dialect) : source_(source) {
  Stripper(source, dialect, storage_, changes_).run();
  text_ = changes_.empty() ? source : storage_;
}

std::string_view Plain::source_of(std::string_view piece) const {
  const std::less<> precedes;
  if (changes_.empty() || precedes(piece.data(), text_.data()) ||
      precedes(text_.data() + text_.size(), piece.data() + piece.size())) {
    return piece;
  }
  // The bytes of the source that gave the byte at `offset`.
  const auto origin = [&](std::size_t offset) -> Span {
    const auto after =
        std::upper_bound(changes_.begin(), changes_.end(), offset,
                         [](std::size_t at, const Change& change) { return at < change.plain; });
    if (after == changes_.begin()) return {offset, 1};
    const Change& change = after[-1];
    if (offset < change.plain + change.plain_size) return {change.source, change.source_size};
    return {change.source + change.source_size + (offset - change.plain - change.plain_size), 1};
  };
  const auto offset = static_cast<std::size_t>(piece.data() - text_.data());
  const std::size_t begin = std::min(origin(offset).offset, source_.size());
  if (piece.empty()) return source_.substr(begin, 0);
  const Span last = origin(offset + piece.size() - 1);
  return source_.substr(begin, last.offset + last.length - begin);
}

bool Plain::was_escaped(std::string_view piece) const {
  const std::string_view typed = source_of(piece.substr(0, 1));
  return typed.size() > 1 && (typed[0] == '\\' || typed[0] == '&');
}

bool looks_like_markup(std::string_view name, Dialect dialect) {
  // Some markup takes two names to show itself, as the dollars of `$a b$`.
  return name.find_first_of("$`\\\"") != std::string_view::npos ||
         name.find("**") != std::string_view::npos || name.starts_with('\'') ||
         Plain(name, dialect).text() != name;
}

}  // namespace af::text
