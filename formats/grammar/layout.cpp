#include "formats/grammar/layout.hpp"

#include <algorithm>
#include <utility>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

bool is_comment_line(std::string_view line) { return line.starts_with('#') || line.starts_with("//"); }

/// `1.`, `2)`, `(3)`, `R4`, `(R₅)`, `a)`, a bullet.
bool is_rule_label(std::string_view word) {
  for (const std::string_view bullet : {"-", "*", "•", "·", "✓", ">"}) {
    if (word == bullet) return true;
  }
  if (word.size() == 2 && word[1] == ')') return text::is_name_byte(word[0]);
  const std::size_t size = word.size();
  if (word.starts_with('(')) word.remove_prefix(1);
  if (word.starts_with('R')) word.remove_prefix(1);
  if (word.ends_with('.') || word.ends_with(')')) word.remove_suffix(1);
  const bool is_number =
      std::ranges::all_of(word, text::is_digit) || text::subscript_size(word) == word.size();
  return word.size() < size && !word.empty() && is_number;
}

struct LeftSide {
  std::string_view text;
  bool opens_brace = false;
};

/// What stands before an arrow, without `P = {`, `Example:` and labels.
LeftSide left_side_of(std::string_view before) {
  LeftSide left{trimmed(before)};
  std::size_t begin = 0;
  const std::size_t last_close = left.text.find_last_of("}>");
  for (const std::size_t at : find_unquoted(left.text, "{=:<")) {
    if (left.text[at] == '<') break;
    if (left.text[at] == '{' && last_close != kNowhere && last_close > at && left.text[last_close] == '}')
      continue;
    left.opens_brace = left.opens_brace || left.text[at] == '{';
    begin = at + 1;
  }
  left.text = trimmed(left.text.substr(begin));
  for (std::size_t blank = 0; (blank = left.text.find_first_of(" \t")) != kNowhere;) {
    if (!is_rule_label(left.text.substr(0, blank))) break;
    left.text = trimmed(left.text.substr(blank));
  }
  return left;
}

/// Whether a line without an arrow has the look of a rule: `A = a B | b`, `A - a`, `A > a`.
bool is_broken_rule(std::string_view line) {
  if (line.find('|') != kNowhere) return true;
  const std::size_t name = line.starts_with('<') ? line.find('>') + 1 : run_size(line);
  const std::string_view rest = trimmed(line.substr(name));
  const bool is_short = line.starts_with('<') || character_count(line.substr(0, name)) <= 2;
  return name > 0 && is_short && rest.size() > 1 && text::is_one_of(rest[0], "=->:") && !rest.ends_with('{');
}

class LineReader {
 public:
  explicit LineReader(const text::PlainInput& plain) : plain_(plain), declarations_(plain, layout_) {}

  Layout read() && {
    for (rest_ = plain_.text(); !rest_.empty();) {
      const std::string_view line = rest_.substr(0, rest_.find('\n'));
      const bool is_declaration = declarations_.read_key_line(line);
      const std::string_view taken = is_declaration ? line : read_tuple(line);
      if (taken.empty()) read_line(line);
      rest_.remove_prefix(taken.empty() ? std::min(line.size() + 1, rest_.size()) : taken.size());
    }
    declarations_.settle(rules_);
    cut_alternatives(std::move(rules_), plain_, layout_);
    return std::move(layout_);
  }

 private:
  /// The text from the line's beginning to the end of the tuple that opens on it, if one does.
  std::string_view read_tuple(std::string_view line) {
    constexpr std::size_t kLongestBrokenTuple = 1 << 14;
    const std::size_t open = line.find_first_of("(<");
    if (has_tuple_ || open == kNowhere || is_comment_line(trimmed(line)) || trimmed(line).starts_with('|'))
      return {};
    const auto arrow = find_arrow(line);
    const bool is_definition =
        arrow && arrow->family == '.' && trimmed(line.substr(arrow->end())).starts_with("({");
    if (arrow && arrow->at < open && !is_definition) return {};
    auto tuple = text::find_tuple(line);
    if (!tuple && !tried_lines_ && line[open] == '(' && trimmed(line.substr(0, open)).ends_with('=')) {
      tried_lines_ = true;
      const std::string_view lines = rest_.substr(open, kLongestBrokenTuple);
      tuple = text::find_tuple(lines.substr(0, text::group_size(lines)));
    }
    if (!tuple || tuple->parts.size() != 4) return {};
    const std::size_t end = tuple->whole.data() + tuple->whole.size() - rest_.data();
    if (arrow && end <= arrow->at && trimmed(rest_.substr(end, arrow->at - end)).empty()) return {};
    has_tuple_ = true;
    for (const std::string_view part : tuple->parts) {
      if (find_arrow(part)) {
        for (const std::string_view each : split(part, '\n')) read_line(each);
      } else {
        declarations_.add_tuple_part(part);
      }
    }
    // Words may follow the tuple, and so may the rules.
    const std::string_view after = rest_.substr(end, rest_.find('\n', end) - end);
    if (find_arrow(after)) {
      read_line(after.substr(std::min(after.find_first_not_of(" ,;."), after.size())));
    } else {
      declarations_.read_definitions(after);
    }
    return rest_.substr(0, end + after.size());
  }

  void read_line(std::string_view typed) {
    std::string_view line = trimmed(typed);
    if (line.empty() || is_comment_line(line)) return;
    const auto arrow = find_arrow(line);
    if (!arrow && text::is_title_or_rule(line) && !(line.starts_with('|') && line.size() < 6)) return;
    if (line.starts_with('|')) return continue_rule(line);
    if (arrow) return read_rules(line, *arrow);

    if (line == "⋮" || text::is_ellipsis(line)) return continue_rule(line);
    if (line.size() <= 2 && text::is_one_of(line[0], "};") && !rules_.empty()) {
      in_braces_ = in_braces_ && line[0] != '}';
      return;
    }
    if (line.ends_with('{') && (rules_.empty() || !awaits_more())) {
      in_braces_ = true;
      return;
    }
    if (declarations_.read_definitions(line)) return;
    if (!rules_.empty() && awaits_more() && !text::is_prose(line)) return continue_rule(line);
    const bool is_caption =
        rules_.empty() || line.ends_with(':') || (text::is_prose(line) && !text::is_blank(typed[0]));
    if (is_caption && !is_broken_rule(line)) return;
    throw plain_.error(
        line, tr("this line is no rule: it has no arrow"),
        tr("write 'A -> a B | b', or begin with '|' to continue the rule above, or with '#' for a comment"));
  }

  /// Whether the last rule stopped at a bar or at its arrow.
  bool awaits_more() const {
    return rules_.back().lines.back().empty() || rules_.back().lines.back().ends_with('|');
  }

  void continue_rule(std::string_view line) {
    if (rules_.empty()) throw plain_.error(line, tr("there is no rule above for this line to continue"));
    std::string_view& last = rules_.back().lines.back();
    if (last.ends_with('|')) last = trimmed(last.substr(0, last.size() - 1));
    if (last.empty()) rules_.back().lines.pop_back();
    if (line.starts_with('|')) line = trimmed(line.substr(1));
    read_right_sides(line, 0);
  }

  void read_rules(std::string_view line, Arrow arrow) {
    const LeftSide left = left_side_of(line.substr(0, arrow.at));
    in_braces_ = in_braces_ || left.opens_brace;
    family_ = arrow.family;
    if (!left.text.empty()) {
      rules_.push_back({left.text, {}});
    } else if (rules_.empty()) {
      throw plain_.error(line.substr(arrow.at, arrow.size), tr("this rule has no left side"));
    }
    read_right_sides(line, arrow.end());
  }

  /// Reads from `from` on: the right sides of the last rule, and any further rules of the line.
  void read_right_sides(std::string_view line, std::size_t from) {
    line = without_comment(line, from);
    while (const auto arrow = find_arrow(line, from, family_)) {
      const std::string_view between = line.substr(from, arrow->at - from);
      const std::size_t separator = last_separator(between);
      const std::string_view left =
          separator == kNowhere ? "" : left_side_of(between.substr(separator + 1)).text;
      if (left.empty()) {
        throw plain_.error(line.substr(arrow->at, arrow->size), tr("this rule has a second arrow"),
                           tr("put ';' between two rules, or quotes around an arrow that is a terminal"));
      }
      rules_.back().lines.push_back(trimmed(between.substr(0, separator)));
      rules_.back().ends_line = false;
      rules_.push_back({left, {}});
      from = arrow->end();
    }
    rules_.back().lines.push_back(without_closing_brace(trimmed(line.substr(from))));
  }

  /// A comma or a semicolon before the next left side, or else a wide gap.
  static std::size_t last_separator(std::string_view between) {
    std::size_t separator = kNowhere;
    const std::string_view text = between.substr(0, between.find_last_not_of(" \t") + 1);
    const bool is_wrapped = text.ends_with(']') || text.ends_with('>');
    const std::size_t left = is_wrapped ? text.rfind(text.back() == ']' ? '[' : '<') : kNowhere;
    for (const std::size_t at : find_unquoted(text, ",;")) {
      if (at < left) separator = at;
    }
    if (separator != kNowhere) return separator;
    const std::size_t gap = text.rfind("  ");
    return gap != kNowhere ? gap : text.rfind('\t');
  }

  /// `#` and `//` may be terminals, so they begin a comment only before a word.
  std::string_view without_comment(std::string_view line, std::size_t from) const {
    for (const std::size_t at : find_unquoted(line, "#/")) {
      const std::string_view mark = line.substr(at, line[at] == '#' ? 1 : 2);
      if (at <= from + 1 || !text::is_blank(line[at - 1]) || (mark != "#" && mark != "//")) continue;
      const std::string_view after = line.substr(at + mark.size());
      const auto is_word = [](std::string_view word) {
        return word.size() >= 3 &&
               std::ranges::all_of(word.substr(1, 2), [](char c) { return c >= 'a' && c <= 'z'; });
      };
      const bool is_set_apart = text::is_blank(line[at - 2]) || line[at - 1] == '\t';
      if (!is_set_apart &&
          (after.find('|') != kNowhere || std::ranges::none_of(split_blanks(after), is_word)))
        break;
      if (is_set_apart && trimmed(line.substr(from, at - from)).ends_with('|')) break;
      if (!text::is_prose(after) && (!is_set_apart || std::ranges::none_of(split_blanks(after), is_word))) {
        plain_.warn(line.substr(at), tr("this is read as a comment"),
                    tr("put quotes around '{}' if it is a terminal", mark));
      }
      return line.substr(0, at);
    }
    return line;
  }

  std::string_view without_closing_brace(std::string_view right) {
    if (!in_braces_) return right;
    int depth = 0;
    for (const std::size_t at : find_unquoted(right, "{}")) {
      depth += right[at] == '{' ? 1 : -1;
      if (depth < 0 && right.find_first_not_of(" .,;)", at + 1) == kNowhere) {
        in_braces_ = false;
        return trimmed(right.substr(0, at));
      }
    }
    return right.size() > 1 && right.ends_with(',') ? trimmed(right.substr(0, right.size() - 1)) : right;
  }

  const text::PlainInput& plain_;
  Layout layout_;
  Declarations declarations_;
  std::vector<RuleLines> rules_;
  std::string_view rest_;
  char family_ =
      0;  ///< of the last rule's arrow; arrows of other families are terminals there, as `:=` often is
  bool in_braces_ = false;
  bool has_tuple_ = false;
  bool tried_lines_ = false;
};

}  // namespace

bool looks_like_grammar(std::string_view head) {
  constexpr std::size_t kMostWordsOnTheLeft = 8;
  const text::Plain plain(head);
  for (const std::string_view typed : split(plain.text(), '\n')) {
    const std::string_view line = trimmed(typed);
    const auto arrow = find_arrow(line);
    if (!arrow || is_comment_line(line)) continue;
    const std::string_view left = left_side_of(line.substr(0, arrow->at)).text;
    // An arrow with no name before it marks the start in a table.
    if (std::ranges::none_of(left, text::is_name_byte) && !left.starts_with('<')) return false;
    const std::vector<Piece> pieces = pieces_of(left, {true, true});
    const auto belongs_elsewhere = [](const Piece& piece) {
      return piece.kind == Piece::Kind::kText &&
             (piece.text.find_first_of("|,;&") != kNowhere || piece.text.find("×") != kNowhere);
    };
    if (pieces.size() <= kMostWordsOnTheLeft && std::ranges::none_of(pieces, belongs_elsewhere)) return true;
  }
  return false;
}

Layout read_layout(const text::PlainInput& plain) { return LineReader(plain).read(); }

}  // namespace af::grammar_text
