#include <algorithm>

#include "formats/draft/draft.hpp"
#include "formats/table/page.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

// How a line falls into cells.
namespace af::table {
namespace {

/// Steps over quoted names and brackets. One that does not close ends the search for its like, to stay
/// linear.
class Skipper {
 public:
  Skipper(std::string_view text, bool over_brackets) : text_(text), brackets_(over_brackets) {}

  /// The size of what begins at `at` and holds no separator; at least 1.
  std::size_t size_at(std::size_t at) {
    const char c = text_[at];
    std::size_t size = 0;
    if ((c == '"' || c == '\'') && quotes_[c == '"' ? 1 : 0] && text::opens_quote(text_, at)) {
      size = text::quoted_size(text_.substr(at));
      quotes_[c == '"' ? 1 : 0] = size > 0;
    } else if ((c == '(' || c == '[' || c == '{') && brackets_) {
      size = text::group_size(text_.substr(at));
      if (size == 0 && ++unclosed_ == kMostUnclosed) brackets_ = false;
      const bool holds_nothing = size > 2 && text_.find_first_not_of(" ,;", at + 1) == at + size - 1;
      if (holds_nothing && text_.substr(at, size) != "{ }") size = 0;
    }
    return std::max<std::size_t>(size, 1);
  }

 private:
  static constexpr int kMostUnclosed = 8;
  std::string_view text_;
  bool brackets_;
  bool quotes_[2] = {true, true};
  int unclosed_ = 0;
};

template <class Separates>
Views split_where(std::string_view text, bool over_brackets, Separates separates) {
  Views pieces;
  Skipper skipper(text, over_brackets);
  std::size_t begin = 0;
  for (std::size_t at = 0; at < text.size();) {
    if (!separates(at)) {
      at += skipper.size_at(at);
      continue;
    }
    pieces.push_back(trimmed(text.substr(begin, at - begin)));
    begin = ++at;
  }
  pieces.push_back(trimmed(text.substr(begin)));
  return pieces;
}

std::string_view spanning(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() + last.size() - first.data())};
}

/// `q0, q1` and `q1 / x` are one cell each, and a bar between columns is none.
Views joined_at_commas(const Views& words) {
  Views cells;
  bool continues = false;
  for (const std::string_view word : words) {
    if (word == "|" || word == "||") continue;
    const bool is_joint = word == "/" && cells.size() > 1;
    const bool is_note =
        !cells.empty() && word.starts_with('(') && marks_in_words(word.substr(1, word.size() - 2)).any();
    if (continues || is_joint || is_note) {
      cells.back() = spanning(cells.back(), word);
    } else {
      cells.push_back(word);
    }
    continues = is_joint || (word.size() > 1 && word.ends_with(','));
  }
  return cells;
}

Views joined_in_triples(const Views& words) {
  Views cells;
  std::size_t at = 0;
  while (at < words.size() && split_marks(words[at]).name.empty()) cells.push_back(words[at++]);
  if (at < words.size()) cells.push_back(words[at++]);
  while (at < words.size()) {
    const bool is_triple = at + 2 < words.size() && !is_no_move(words[at]) && words[at + 2] != "-" &&
                           head_move_named(words[at + 2]);
    cells.push_back(is_triple ? spanning(words[at], words[at + 2]) : words[at]);
    at += is_triple ? 3 : 1;
  }
  return cells;
}

/// The size of the field in a spreadsheet's quotes that `text` begins with, or 0 if more than blanks follow
/// them.
std::size_t quoted_field_size(std::string_view text, char separator) {
  if (!text.starts_with('"')) return 0;
  std::size_t end = text.find('"', 1);
  while (end != std::string_view::npos && text.substr(end).starts_with("\"\"")) end = text.find('"', end + 2);
  if (end == std::string_view::npos) return 0;
  const std::size_t next = text.find_first_not_of(' ', end + 1);
  return next == std::string_view::npos || text[next] == separator ? end + 1 : 0;
}

}  // namespace

Views split_fields(std::string_view text, std::string_view separators) {
  return split_where(text, true, [&](std::size_t at) { return text::is_one_of(text[at], separators); });
}

Views split_words(std::string_view text) {
  Views words = split_where(text, true, [&](std::size_t at) { return text::is_blank(text[at]); });
  std::erase(words, "");
  return words;
}

Views Page::cells(std::string_view line, Separator separator) {
  if (separator == Separator::kBlank) return joined_at_commas(split_words(line));
  if (separator == Separator::kTriples) return joined_in_triples(joined_at_commas(split_words(line)));
  if (separator == Separator::kWideBlank) {
    Views cells = split_where(line, true, [&](std::size_t at) {
      return line[at] == '\t' || line[at] == '|' || line.substr(at).starts_with("  ");
    });
    std::erase(cells, "");
    return cells;
  }
  const char sign = "\t|&;,"[static_cast<int>(separator)];
  if (separator == Separator::kBar || separator == Separator::kAmpersand) {
    Views cells = split_where(line, false, [&](std::size_t at) {
      return line[at] == sign && !plain_.was_escaped(line.substr(at));
    });
    // The border of a Markdown table
    if (sign == '|' && cells.size() > 2 && cells.front().empty() && cells.back().empty()) {
      cells.pop_back();
      cells.erase(cells.begin());
    }
    return cells;
  }
  if (line.find('"') != std::string_view::npos) return spreadsheet_cells(typed_line(line), sign);
  return split_where(line, sign != '\t', [&](std::size_t at) { return line[at] == sign; });
}

/// A spreadsheet's quotes (RFC 4180) lie outside the markup, so the line is split as it was typed.
Views Page::spreadsheet_cells(std::string_view typed, char separator) {
  Views cells;
  Skipper skipper(typed, separator != '\t');
  for (std::size_t at = 0; at <= typed.size(); ++at) {
    at = std::min(typed.find_first_not_of(' ', at), typed.size());
    const std::size_t begin = at;
    const std::size_t quoted = quoted_field_size(typed.substr(at), separator);
    at += quoted;
    while (at < typed.size() && typed[at] != separator) at += skipper.size_at(at);
    const std::string_view field = trimmed(typed.substr(begin, at - begin));
    const std::string_view inner = quoted > 0 ? field.substr(1, quoted - 2) : field;
    std::string content;
    for (std::size_t index = 0; index < inner.size(); ++index) {
      content += inner[index];
      if (quoted > 0 && inner[index] == '"') ++index;
    }
    content = std::string(trimmed(text::Plain(content, text::Dialect::kTable).text()));
    cells.push_back(content == inner && !inner.empty() ? inner : keep(std::move(content), field));
  }
  return cells;
}

}  // namespace af::table
