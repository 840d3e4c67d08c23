#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>

namespace af {

/// A range of bytes in the decoded text that an object was read from.
struct Span {
  std::size_t offset = 0;
  std::size_t length = 0;
};

/// A place as people count it. `line` is 0 where only the file is known.
struct Position {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;  ///< in characters, from 1
  std::string before;      ///< the line up to the place; only the near part of a very long one
  std::string marked;
  std::string after;
};

/// What went wrong, where, and the likely fix. Whoever holds the text turns `span` into `position`.
struct Diagnostic {
  std::string message;
  std::string hint;
  std::optional<Span> span;
  Position position;
};

/// The one type that the library throws.
class Error : public std::exception {
 public:
  enum class Cause {
    kBadInput,  ///< also bad usage and I/O failures
    kBudget,    ///< undecided: more work might give an answer
  };

  explicit Error(std::string message, std::string hint = {}, std::optional<Span> span = {});
  /// A budget or a size limit ran out; the hint names the option that raises it.
  static Error undecided(std::string message, std::string hint = {});

  const char* what() const noexcept override { return diagnostic.message.c_str(); }
  bool is_undecided() const { return cause == Cause::kBudget; }

  Diagnostic diagnostic;
  Cause cause = Cause::kBadInput;
};

/// The hint "did you mean 'x'?", or "" for an empty `suggestion`.
std::string did_you_mean(const std::string& suggestion);

}  // namespace af
