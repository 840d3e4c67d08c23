#include "formats/yaml/prepare.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "formats/yaml/node.hpp"

namespace af::yaml {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::size_t kLongestKey = 1000;

/// The bytes of the one of `choices` that `text` starts with, or 0.
std::size_t prefix_size(std::string_view text, std::initializer_list<std::string_view> choices) {
  for (const std::string_view choice : choices) {
    if (text.starts_with(choice)) return choice.size();
  }
  return 0;
}

std::size_t blank_size(std::string_view text) {
  if (text.empty() || static_cast<unsigned char>(text.front()) < 0x80) {
    return text.starts_with(' ') || text.starts_with('\t') ? 1 : 0;
  }
  return prefix_size(text, {"\u00A0", "\u202F", "\u2007", "\u2009", "\u2002", "\u2003", "\u3000"});
}

std::size_t blanks_size(std::string_view text) {
  std::size_t size = 0;
  while (const std::size_t more = blank_size(text.substr(size))) size += more;
  return size;
}

bool ends_token(std::string_view text) {
  return text.empty() || text.front() == '\n' || blank_size(text) > 0;
}

/// Typographic quotes are syntax only around a whole scalar: `“abb” is a word` is plain text.
std::size_t typographic_size(std::string_view text) {
  const bool is_double = prefix_size(text, {"“", "”", "„"}) > 0;
  if (!is_double && prefix_size(text, {"‘", "’"}) == 0) return 0;
  const std::string_view near = text.substr(0, 4 * kLongestKey);
  for (std::size_t at = 3; at < near.size() && near[at] != '\n'; ++at) {
    if (near[at] != '\xE2') continue;
    const std::string_view rest = text.substr(at);
    if ((is_double ? prefix_size(rest, {"”", "“"}) : prefix_size(rest, {"’", "‘"})) == 0) continue;
    const std::string_view after = rest.substr(3 + blanks_size(rest.substr(3)));
    return after.empty() || std::string_view("\n,:]}#").find(after.front()) != kNowhere ? at + 3 : 0;
  }
  return 0;
}

/// The code unit of the escape `\uXXXX` that `text` starts with, or 0.
std::uint32_t escaped_unit(std::string_view text) {
  std::uint32_t unit = 0;
  if (text.size() < 6 || !text.starts_with("\\u")) return 0;
  return std::from_chars(text.data() + 2, text.data() + 6, unit, 16).ptr == text.data() + 6 ? unit : 0;
}

/// Follows YAML's tokens just far enough to know whether it stands in a scalar or between two.
class Preparer {
 public:
  Preparer(std::string_view original, PreparedText& result) : original_(original), result_(result) {}

  void run() {
    while (at_ < original_.size() &&
           std::min({result_.too_deep_at, result_.tab_at, result_.open_quote_at}) == kNowhere)
      step();
    replace(0, "");
  }

 private:
  std::string_view rest() const { return original_.substr(at_); }
  void skip_line() { at_ = std::min(original_.find('\n', at_), original_.size()); }

  void replace(std::size_t size, std::string_view replacement) {
    result_.text += original_.substr(copied_, at_ - copied_);
    result_.text += replacement;
    copied_ = at_ += size;
    result_.shifts.emplace_back(result_.text.size(), at_);
  }

  void step() {
    const char c = original_[at_];
    if (c == '\n') {
      ++at_;
      line_start_ = at_;
      column_ = 0;
      if (depth_ == 0) check_indentation();
    } else if (const std::size_t blank = blank_size(rest()); blank > 0) {
      ++column_;
      if (blank > 1) {
        replace(blank, " ");
      } else {
        ++at_;
      }
    } else if (c == '#') {
      skip_line();
    } else if (rest().starts_with("// ") && at_ == line_start_ + column_) {
      replace(1, "#");
      skip_line();
    } else if (c == '[' || c == '{') {
      if (++depth_ > kMostDepth) result_.too_deep_at = at_;
      ++at_;
    } else if (c == ']' || c == '}' || c == ',') {
      if (c != ',' && depth_ > 0) --depth_;
      ++at_;
    } else if ((c == '-' || c == '?') && ends_token(rest().substr(1))) {
      owner_column_ = column_++;
      explicit_key_ = c == '?';
      ++at_;
    } else if (depth_ == 0 && at_ == line_start_ + column_ && prefix_size(rest(), {"– ", "— "}) > 0) {
      owner_column_ = column_++;
      replace(3, "-");
    } else if (c == ':' && (depth_ > 0 || ends_token(rest().substr(1)))) {
      ++at_;
    } else if (c == '&' || (at_ == line_start_ && rest().starts_with("---"))) {
      while (!ends_token(rest())) ++at_;
    } else {
      scalar();
    }
  }

  void check_indentation() {
    const std::size_t size = blanks_size(rest());
    const std::size_t tab = rest().substr(0, size).find('\t');
    const std::string_view next = rest().substr(size, 1);
    if (tab != kNowhere && !next.empty() && next != "\n" && next != "#") result_.tab_at = at_ + tab;
  }

  void scalar() {
    const std::size_t quoted = quoted_size(rest());
    if (quoted == 0 && (original_[at_] == '"' || original_[at_] == '\'')) result_.open_quote_at = at_;
    const std::size_t size = quoted > 0 ? quoted : plain_size();
    const bool is_key = rest().substr(size + blanks_size(rest().substr(size))).starts_with(':');
    const bool is_long_key = is_key && size > kLongestKey && !explicit_key_;
    explicit_key_ = false;
    if (is_long_key) replace(0, "? ");
    if (quoted == 0 || original_[at_] == '\'') {
      at_ += size;
    } else if (original_[at_] == '"') {
      mend_escapes(at_ + size);
    } else {
      std::string straight = "'";
      for (const char c : rest().substr(3, size - 6)) straight.append(c == '\'' ? 2 : 1, c);
      replace(size, straight + "'");
    }
    if (depth_ > 0) return;
    if (is_long_key) replace(0, "\n" + std::string(column_, ' '));
    if (is_key) {
      owner_column_ = column_;
    } else if (quoted == 0) {
      skip_continuation();
    }
  }

  /// Up to the end of the line, a colon or a comment, without the blanks at its end.
  std::size_t plain_size() const {
    const std::string_view text = rest();
    std::size_t size = 1;
    for (std::size_t at = 1; at < text.size() && text[at] != '\n';) {
      if (const std::size_t blank = blank_size(text.substr(at)); blank > 0) {
        at += blank;
        if (text.substr(at).starts_with('#')) break;
        continue;
      }
      if (text[at] == ':' && ends_token(text.substr(at + 1))) break;
      if (depth_ > 0 && std::string_view(",[]{}").find(text[at]) != kNowhere) break;
      size = ++at;
    }
    return size;
  }

  /// A plain or block scalar goes on over the lines that are indented further than its key or dash.
  void skip_continuation() {
    while (const std::size_t blank = blank_size(rest())) replace(blank, " ");
    skip_line();
    while (at_ < original_.size()) {
      const std::size_t text_at = original_.find_first_not_of(' ', at_ + 1);
      if (text_at == kNowhere || (original_[text_at] != '\n' && text_at - at_ - 1 <= owner_column_)) return;
      at_ = text_at;
      skip_line();
    }
  }

  void mend_escapes(std::size_t end) {
    while (at_ < end) {
      const std::uint32_t high = escaped_unit(rest());
      const std::uint32_t low = high >> 10 == 0x36 ? escaped_unit(rest().substr(6)) : 0;
      if (low >> 10 == 0x37) {
        // The leading 1 keeps the zeros, and then gives way to the U.
        const std::uint64_t code = 0x100010000 + ((high & 0x3FF) << 10) + (low & 0x3FF);
        std::array<char, 10> escape{'\\'};
        std::to_chars(escape.data() + 1, escape.data() + escape.size(), code, 16);
        escape[1] = 'U';
        replace(12, {escape.data(), escape.size()});
      } else if (rest().starts_with("\\_") || rest().starts_with("\\N")) {
        replace(2, rest()[1] == '_' ? "\\u00A0" : "\\u0085");  // yaml-cpp would make stray bytes of these
      } else {
        at_ += original_[at_] == '\\' ? 2 : 1;
      }
    }
  }

  std::string_view original_;
  PreparedText& result_;
  std::size_t at_ = 0;
  std::size_t copied_ = 0;
  std::size_t line_start_ = 0;
  std::size_t column_ = 0;        ///< of the first token that is no dash
  std::size_t owner_column_ = 0;  ///< of the last key or dash
  std::size_t depth_ = 0;         ///< of brackets and braces
  bool explicit_key_ = false;
};

}  // namespace

std::size_t quoted_size(std::string_view text) {
  if (text.starts_with('\xE2')) return typographic_size(text);
  if (!text.starts_with('"') && !text.starts_with('\'')) return 0;
  const char quote = text.front();
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (quote == '"' ? text[at] == '\\' : text.substr(at).starts_with("''")) {
      ++at;
    } else if (text[at] == quote) {
      return at + 1;
    }
  }
  return 0;
}

PreparedText::PreparedText(std::string_view original) { Preparer(original, *this).run(); }

std::size_t PreparedText::original_offset(std::size_t offset) const {
  const auto after = std::upper_bound(shifts.begin(), shifts.end(), std::pair(offset, kNowhere));
  const auto& [here, there] = *(after - 1);
  return after == shifts.end() ? there : std::min(there + offset - here, after->second);
}

}  // namespace af::yaml
