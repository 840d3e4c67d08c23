#include "formats/table/spelling.hpp"

#include <algorithm>
#include <utf8proc.h>

#include "formats/table/words.hpp"
#include "formats/text/lexing.hpp"
#include "formats/text/markup.hpp"
#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

bool is_alphanumeric(char c) { return text::is_letter(c) || text::is_digit(c); }

/// Letters and digits of any script, `_` and primes.
bool is_word(std::string_view name) {
  if (name.empty() || name[0] == '\'') return false;
  if (std::all_of(name.begin(), name.end(), is_alphanumeric)) return true;
  for (const std::string_view character : characters(name)) {
    const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(code_point(character)));
    const bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
    if (!is_letter && !text::is_digit(character[0]) && !text::is_one_of(character[0], "_'")) return false;
  }
  return tidy_name(name) == name && composed(name) == name && name.find("__") == std::string_view::npos &&
         !text::looks_like_markup(name, text::Dialect::kTable);
}

/// `{p,q}` or `(p,{q,r})`, as `--names sets` makes them.
bool is_group_of_words(std::string_view name) {
  if (name.size() < 3 || text::group_size(name) != name.size() || name[0] == '[' || split_marks(name).any())
    return false;
  std::string open;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (!text::is_one_of(name[at], "{(,)}")) continue;
    const std::string_view word = name.substr(begin, at - begin);
    if (word.empty() ? at > 0 && !text::is_one_of(name[at], "{(") && text::is_one_of(name[at - 1], "{(,")
                     : !is_word(word) && word != "∅") {
      return false;
    }
    if (name[at] == '{' || name[at] == '(') open += name[at];
    if (name[at] == '}' || name[at] == ')') {
      if (open.empty() || (open.back() == '{') != (name[at] == '}')) return false;
      open.pop_back();
    }
    begin = at + 1;
  }
  return name.find("δ") == std::string_view::npos && name.find("Δ") == std::string_view::npos &&
         (name[0] == '{' ||
          std::count(name.begin(), name.end(), ',') < 4);  // a longer one is like a formal tuple
}

bool is_reserved(std::string_view name) {
  return is_corner(name) || is_mark_heading(name) || spells_empty_word(name) || is_no_move(name) ||
         is_range(name) || is_remark_heading(name) || is_closure_heading(name) ||
         symbol_headed(name) != name ||
         is_listed(name, " next to target destination siguiente destino hacia ") ||
         marks_in_words(name).any() || (name != "g" && is_output_heading(name)) ||
         (name.size() > 2 && text::is_title_or_rule(std::string(name) + " 1"));
}

bool spreadsheet_would_change(std::string_view name) {
  if (name.empty() || text::is_one_of(name[0], "=+-@")) return true;
  if (!text::is_digit(name[0]) && name[0] != '.')
    return ascii_lower(name) == "true" || ascii_lower(name) == "false";
  constexpr std::size_t kExactDigits = 11;
  if (std::all_of(name.begin(), name.end(), text::is_digit)) {
    return name.size() > kExactDigits || (name.size() > 1 && name[0] == '0');
  }
  return name.find_first_not_of("0123456789.,eE+-/:% ") == std::string_view::npos;
}

}  // namespace

std::string spelled(std::string_view name, Role role, bool for_spreadsheet) {
  bool is_plain = is_word(name) && !is_reserved(name);
  switch (role) {
    case Role::kStackSymbol: is_plain = is_plain && text::without_subscripts(name) == name; [[fallthrough]];
    case Role::kSymbol:
      is_plain = is_plain || (name.size() == 1 && text::is_one_of(name[0], "+#@!?")) || name == "□" ||
                 name == "␣" || name == "⊔" || name == "▷" || name == "⊥";
      break;
    case Role::kState: break;
    case Role::kSetMember: is_plain = is_plain || (name.starts_with('(') && is_group_of_words(name)); break;
    case Role::kOnlyTarget: is_plain = is_plain || name == "∅" || is_group_of_words(name); break;
  }
  return is_plain && !(for_spreadsheet && spreadsheet_would_change(name)) ? std::string(name)
                                                                          : text::in_quotes(name);
}

bool may_fill_cell(std::string_view name) {
  const auto is_control = [](unsigned char c) { return c < ' ' || c == 0x7F; };
  return !spreadsheet_would_change(name) && !is_reserved(name) && !is_no_move(name) &&
         trimmed(name) == name && std::none_of(name.begin(), name.end(), is_control) &&
         name.find_first_of("{[(,:=…") == std::string_view::npos &&
         name.find("->") == std::string_view::npos && !text::is_quoted(name) &&
         split_marks("* " + std::string(name)).name == name && !text::is_ellipsis(name) &&
         !text::is_title_or_rule(name) && tidy_name(name) == name && composed(name) == name &&
         text::Plain(name, text::Dialect::kTable).text() == name;
}

}  // namespace af::table
