#include "formats/grammar/layout.hpp"

#include <algorithm>
#include <utility>

#include "formats/grammar/remarks.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

/// A tuple in any brackets: some books write `G = {V, T, P, S}`.
std::optional<text::Tuple> grammar_tuple(std::string_view line) {
  const std::size_t sign = line.find('=');
  if (!trimmed(line).starts_with('G') || sign == kNowhere) return text::find_tuple(line);
  const std::string_view value = trimmed(line.substr(sign + 1));
  const std::size_t size = text::group_size(value);
  if (size == 0 || value[0] == '(') return text::find_tuple(line);
  return text::Tuple{value.substr(0, size), text::split_outside(value.substr(1, size - 2), ",")};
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
    shed_frames(rules_);
    declarations_.settle(rules_);
    cut_alternatives(std::move(rules_), plain_, layout_);
    return std::move(layout_);
  }

 private:
  /// The text from the line's beginning to the end of the tuple that opens on it, if one does.
  std::string_view read_tuple(std::string_view line) {
    constexpr std::size_t kLongestBrokenTuple = 1 << 14;
    const std::size_t open = line.find_first_of(trimmed(line).starts_with('G') ? "(<{[" : "(<");
    if (has_tuple_ || open == kNowhere || is_comment_line(trimmed(line)) || trimmed(line).starts_with('|'))
      return {};
    const auto arrow = find_arrow(line);
    const bool is_definition =
        arrow && arrow->family == '.' && trimmed(line.substr(arrow->end())).starts_with("({");
    if (arrow && arrow->at < open && !is_definition) return {};
    auto tuple = grammar_tuple(line);
    if (!tuple && !tried_lines_ && line[open] == '(' && trimmed(line.substr(0, open)).ends_with('=')) {
      tried_lines_ = true;
      const std::string_view lines = rest_.substr(open, kLongestBrokenTuple);
      tuple = text::find_tuple(lines.substr(0, text::group_size(lines)));
    }
    if (!tuple || tuple->parts.size() != 4) return {};
    if (arrow && tuple->whole[0] == '{' && !tuple->parts[0].starts_with('{')) return {};  // four rules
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
    if (!arrow && text::is_title_or_rule(line) && !(line.starts_with('|') && line.size() < 6)) {
      after_title_ = after_title_ || text::is_name_byte(line[0]);
      return;
    }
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
    const bool names_start = declarations_.read_mention_of_start(line);
    if (declarations_.read_definitions(line) || names_start) return;
    if (!rules_.empty() && awaits_more() && !is_sentence(line)) return continue_rule(line);
    const bool is_caption =
        rules_.empty() || line.ends_with(':') || (is_sentence(line) && !is_indented(typed));
    if (is_caption && !is_broken_rule(line)) {
      if (!rules_.empty()) layout_.skipped.push_back(line);
      return;
    }
    throw plain_.error(
        line, tr("this line is no rule: it has no arrow"),
        tr("write 'A -> a B | b', or begin with '|' to continue the rule above, or with '#' for a comment"));
  }

  /// A single blank is what the removal of markup may leave.
  static bool is_indented(std::string_view line) { return line.starts_with("  ") || line.starts_with('\t'); }

  /// `S ⇒* ab`, `S ⇒ aSb ⇒ ab` or `⇒ ab`, under rules that have another arrow.
  bool is_derivation(std::string_view line, Arrow arrow) const {
    if (rules_.empty() || family_ == '=' || arrow.family != '=') return false;
    return arrow.at == 0 || line.substr(arrow.end(), 1).find_first_of("*+^") == 0 ||
           find_arrow(line, arrow.end(), '=');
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
    const bool is_caption = line.ends_with(':') && begins_sentence(left.text);
    if (is_caption || is_derivation(line, arrow)) return;
    const std::string_view right = line.substr(arrow.end());
    if (!rules_.empty() && left.text == rules_.front().left && right.find('|') == kNowhere &&
        (right.starts_with("* ") || right.starts_with("^*") || right.starts_with("^{*}"))) {
      return plain_.warn(line, tr("this line is read as a derivation, so it is skipped"),
                         tr("put quotes around '{}' if it is a terminal", '*'));
    }
    if (std::exchange(after_title_, false) && !rules_.empty() && left.text == rules_.front().left) {
      plain_.warn(left.text, tr("these rules are added to those above the title"),
                  tr("put each grammar in a file of its own"));
    }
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
    line = without_comment(line, from, plain_);
    char family = family_;
    while (const auto arrow = next_rule_arrow(line, from, family)) {
      family = arrow->family;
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

  /// The next arrow of the rule's own family, or one of another that follows a separator and a left side.
  std::optional<Arrow> next_rule_arrow(std::string_view line, std::size_t from, char family) {
    std::string terminal_families;
    while (const auto arrow = find_arrow(line, from)) {
      if (arrow->family == family) return arrow;
      if (!text::is_one_of(arrow->family, terminal_families)) {
        const bool is_terminal = is_known_terminal(line.substr(arrow->at, arrow->size), plain_, layout_);
        if (!is_terminal && ends_in_left_side(line.substr(from, arrow->at - from))) return arrow;
        terminal_families += arrow->family;
      }
      from = arrow->end();
    }
    return std::nullopt;
  }

  /// `aS; S` does. In `x; id` and `x; V` the name may be the target of an assignment, so they draw a warning.
  bool ends_in_left_side(std::string_view between) {
    const std::size_t separator = last_separator(between);
    if (separator == kNowhere) return false;
    const std::string_view before = trimmed(between.substr(0, separator));
    const std::string_view left = left_side_of(between.substr(separator + 1)).text;
    if (before.empty() || left.empty()) return false;
    for (; noted_rules_ < rules_.size(); ++noted_rules_) left_sides_.intern(rules_[noted_rules_].left);
    if (left_sides_.contains(left)) return true;

    const std::string_view mark = between.substr(separator, 1);
    const bool is_wrapped = left.starts_with('<') && left.find('>') == left.size() - 1;
    if (text::is_blank(mark[0]) || !(is_wrapped || run_size(left) == left.size())) return false;
    if (!is_wrapped && !starts_with_capital(left)) {
      plain_.warn(mark, tr("this '{}' is read as a terminal, not as the end of the rule", mark),
                  tr("put it in quotes to say so, or give both rules the same arrow"));
      return false;
    }
    if (before.find(left) == kNowhere) {
      plain_.warn(mark, tr("this '{}' is read as the end of the rule", mark),
                  tr("put quotes around '{}' if it is a terminal", mark));
    }
    return true;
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
  Names left_sides_;  ///< of the first `noted_rules_` rules
  std::size_t noted_rules_ = 0;
  std::string_view rest_;
  /// Of the last rule's arrow. Arrows of other families are terminals there, as `:=` often is.
  char family_ = 0;
  bool after_title_ = false;
  bool in_braces_ = false;
  bool has_tuple_ = false;
  bool tried_lines_ = false;
};

}  // namespace

Layout read_layout(const text::PlainInput& plain) { return LineReader(plain).read(); }

}  // namespace af::grammar_text
