#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/format.hpp"

namespace af::hoa {

/// `text` from its first token on. It begins with `/*` only if that comment is never closed.
std::string_view after_blanks(std::string_view text);

/// The tokens of a file, one at a time. Each is a view into the input, and the last is empty.
class Lexer {
 public:
  explicit Lexer(const Input& source);

  std::string_view peek() const { return token_; }
  std::string_view take();
  /// Takes the token if it is that one.
  bool skip(std::string_view token);
  void expect(std::string_view token);

  bool at_number() const;
  bool at_string() const { return token_.starts_with('"'); }
  /// Whether the token starts an item (`Start:`), a part (`--BODY--`), or is the last.
  bool at_boundary() const;
  /// A number below `bound`; `too_large` gets the number and the bound.
  std::uint32_t take_number(std::uint64_t bound, Message too_large);
  std::string take_string();

  /// "expected …" at the token.
  Error unexpected(const std::string& expected) const;

  const Input& input;

 private:
  std::size_t token_size() const;

  std::string_view token_;
  std::string_view rest_;
};

}  // namespace af::hoa
