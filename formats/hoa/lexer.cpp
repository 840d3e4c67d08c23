#include "formats/hoa/lexer.hpp"

#include <algorithm>
#include <charconv>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::hoa {
namespace {

/// The size of the comment that `text` begins with, or 0. Comments nest.
std::size_t comment_size(std::string_view text) {
  if (!text.starts_with("/*")) return 0;
  std::size_t depth = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const std::string_view two = text.substr(at, 2);
    if (two != "/*" && two != "*/") continue;
    ++at;
    depth = two == "/*" ? depth + 1 : depth - 1;
    if (depth == 0) return at + 1;
  }
  return 0;
}

}  // namespace

std::string_view after_blanks(std::string_view text) {
  while (!text.empty()) {
    const std::size_t size = text::is_blank(text[0])      ? 1
                             : text.starts_with("\u00A0") ? 2
                                                          : comment_size(text);
    if (size == 0) break;
    text.remove_prefix(size);
  }
  return text;
}

Lexer::Lexer(const Input& source) : input(source), rest_(trimmed(source.text())) {
  if (rest_.starts_with("```") && rest_.ends_with("\n```")) {
    rest_ = rest_.substr(0, rest_.size() - 3).substr(rest_.find('\n'));
  }
  take();
}

std::size_t Lexer::token_size() const {
  const auto run = [&](auto belongs) {
    return static_cast<std::size_t>(std::find_if_not(rest_.begin() + 1, rest_.end(), belongs) -
                                    rest_.begin());
  };
  const char first = rest_[0];
  if (text::is_digit(first)) return run(text::is_digit);
  if (text::is_letter(first) || text::is_one_of(first, "_@-")) {
    const std::size_t size =
        run([](char c) { return text::is_letter(c) || text::is_digit(c) || text::is_one_of(c, "_-."); });
    return rest_.substr(size).starts_with(':') ? size + 1 : size;
  }
  if (rest_.starts_with("/*")) throw input.error(rest_.substr(0, 2), tr("this comment is never closed"));
  if (first != '"') return first_character(rest_).size();
  for (std::size_t at = 1; at < rest_.size(); at += rest_[at] == '\\' ? 2 : 1) {
    if (rest_[at] == '"') return at + 1;
  }
  throw input.error(rest_.substr(0, 1), tr("this quote is never closed"));
}

std::string_view Lexer::take() {
  const std::string_view taken = token_;
  rest_ = after_blanks(rest_);
  token_ = rest_.substr(0, rest_.empty() ? 0 : token_size());
  rest_.remove_prefix(token_.size());
  if (token_ == "--ABORT--") throw input.error(token_, tr("the program that wrote this automaton gave up"));
  return taken;
}

bool Lexer::skip(std::string_view token) {
  if (token_ != token) return false;
  take();
  return true;
}

void Lexer::expect(std::string_view token) {
  if (!skip(token)) throw unexpected(filled("'{}'", token));
}

bool Lexer::at_number() const { return !token_.empty() && text::is_digit(token_[0]); }

bool Lexer::at_boundary() const {
  return token_.empty() || token_.starts_with("--") || (token_.size() > 1 && token_.ends_with(':'));
}

std::uint32_t Lexer::take_number(std::uint64_t bound, Message too_large) {
  if (!at_number()) throw unexpected(tr("a number"));
  std::uint32_t value = 0;
  if (std::from_chars(token_.data(), token_.data() + token_.size(), value).ec != std::errc() ||
      value >= bound) {
    throw input.error(token_, tr(too_large, shortened(token_), bound));
  }
  take();
  return value;
}

std::string Lexer::take_string() {
  if (!at_string()) throw unexpected(tr("a name in quotes"));
  const std::string_view quoted = take();
  std::string name;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
    const bool escaped = quoted[at] == '\\';
    const char c = quoted[escaped ? ++at : at];
    name += escaped && c == 'n' ? '\n' : escaped && c == 'r' ? '\r' : c;
  }
  return name;
}

Error Lexer::unexpected(const std::string& expected) const {
  return input.error(token_, token_.empty() ? tr("expected {}, but the file ends", expected)
                                            : tr("expected {}, not '{}'", expected, shortened(token_)));
}

}  // namespace af::hoa
