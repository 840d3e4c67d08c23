#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/markup.hpp"

namespace af::text {

/// The pass behind `Plain`. It copies the source, and at each character that may be markup replaces or keeps
/// it. A pair (`$…$`, `**…**`) is judged at its opening, and its closing is then awaited.
class Stripper {
 public:
  Stripper(std::string_view source, Dialect dialect, std::string& out, std::vector<Plain::Change>& changes);
  /// Leaves `out` and `changes` empty if there is no markup.
  void run();

 private:
  static constexpr std::size_t kNowhere = std::string_view::npos;
  enum Pair { kMath, kBold, kCode, kPairs };
  enum Search {
    kDoubleQuote,
    kSingleQuote,
    kCurlyQuote,
    kStars,
    kBacktick,
    kParenthesis,
    kTag,
    kFace,
    kSearches
  };
  struct Closing {
    std::size_t at = kNowhere;
    std::size_t size = 0;
  };
  enum class Environment { kGrid, kMathGrid, kAligned, kMath, kOther };
  struct Group {
    bool keeps_brace;
    int more_columns;
  };

  // stripper.cpp
  void step();
  void replace(std::size_t size, std::string_view text = {});
  void begin_line();
  void line_end();
  bool close_pair();
  bool open_pair(Pair pair, std::size_t size, std::size_t closing);
  std::size_t find_on_line(Search search, std::string_view what, std::size_t from);
  void straight_quote();
  void other_character();
  void stars();
  void backtick();
  void ampersand();
  void tag();
  void underscore();
  std::string_view rest() const { return source_.substr(at_); }
  char before() const { return at_ == 0 ? '\n' : source_[at_ - 1]; }
  char ahead(std::size_t count) const { return at_ + count < source_.size() ? source_[at_ + count] : '\n'; }

  // stripper_latex.cpp
  bool in_math() const { return display_ || math_environments_ > 0 || closings_[kMath].at != kNowhere; }
  bool in_grid() const;
  void dollar();
  bool is_formula(std::string_view inside, std::size_t after) const;
  void backslash();
  void escaped_punctuation();
  bool accent();
  void command(std::string_view name);
  void begin_environment();
  void end_environment();
  std::size_t after_group(std::size_t from, char open = '{', char close = '}') const;
  void open_brace();
  void close_brace();

  std::string_view source_;
  Dialect dialect_;
  std::string& out_;
  std::vector<Plain::Change>& changes_;
  std::size_t at_ = 0;
  std::size_t copied_ = 0;
  std::size_t line_begin_ = 0;
  std::size_t line_end_ = 0;
  std::size_t quote_end_ = kNowhere;
  std::array<Closing, kPairs> closings_{};
  std::array<bool, kSearches> hopeless_{};  ///< on this line; it keeps the pass linear
  int parentheses_ = 0;
  bool after_arrow_ = false;
  bool after_formula_ = false;
  bool is_latex_;
  bool display_ = false;
  int math_environments_ = 0;
  std::vector<Environment> environments_;
  std::vector<Group> groups_;
};

/// The name that a LaTeX or Markdown writer set apart so that it shows as itself. It is read as if quoted.
inline constexpr std::string_view kLatexLiteral = "\\mbox{\\ttfamily ";
inline constexpr std::string_view kMarkdownLiteral = "<samp>";
inline constexpr std::string_view kMarkdownLiteralEnd = "</samp>";
/// Begins a group that stands for one character, whose number follows in hexadecimal.
inline constexpr std::string_view kLatexCharacter = "{\\iffalse U+";
/// The size of such a group at the beginning of `text`, or 0, and its character.
std::pair<std::size_t, std::string> numbered_character(std::string_view text);
/// The name between those marks.
std::string latex_literal(std::string_view inside);
std::string markdown_literal(std::string_view inside);

}  // namespace af::text
