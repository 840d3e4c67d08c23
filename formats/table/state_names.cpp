#include "formats/table/state_names.hpp"

#include <algorithm>

#include "formats/table/words.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

/// What all the spellings of a name have in common.
std::string spelling_key(std::string_view typed) {
  if (spells_empty_set(typed) || typed == "Φ" || typed == "ø") return "∅";
  std::string key = text::without_subscripts(tidy_name(typed));
  const auto members = text::inside(key, '{');
  if (!members) return key;
  std::vector<std::string> items;
  for (const std::string_view item : text::split_outside(*members, ",")) items.emplace_back(item);
  std::sort(items.begin(), items.end());
  return "{" + joined(items, ",") + "}";
}

}  // namespace

StateNames::StateNames(const std::vector<std::string_view>& rows, bool may_repeat) {
  Names wishes;
  std::vector<std::uint32_t> wished;
  for (const std::string_view typed : rows) {
    const std::uint32_t wish = wishes.intern(name_of(typed));
    wished.resize(wishes.size());
    ++wished[wish];
  }
  for (const std::string_view typed : rows) {
    const std::string wish = name_of(typed);
    const bool is_contested = !may_repeat && !text::is_quoted(typed) && wished[wishes.find(wish)] > 1 &&
                              !text::is_one_of(typed[0], "{([");
    enter(typed, is_contested ? std::string(typed) : wish);
  }
}

void StateNames::enter(std::string_view typed, const std::string& name) {
  const std::uint32_t state = names_.intern(name);
  if (text::is_quoted(typed)) {
    // Without its quotes, such a name would be a set or a tuple.
    if (name.empty() || is_no_move(name) || name.find_first_of("{(,/\" ") != std::string::npos) return;
    typed = name;
  }
  if (spellings_.intern(typed) < of_spelling_.size()) return;
  of_spelling_.push_back(state);
  const std::uint32_t key = keys_.intern(spelling_key(typed));
  if (key == of_key_.size()) of_key_.push_back(state);
  if (of_key_[key] != state) of_key_[key] = kNone;
}

void StateNames::add(std::string_view typed) {
  if (typed.empty()) return;
  const std::uint32_t known = find(typed);
  // `{q,p}` in a list beside `{p,q}` is another state.
  if (known == kNone || typed[0] == '{') enter(typed, name_of(typed));
}

std::uint32_t StateNames::find(std::string_view typed) const {
  if (text::is_quoted(typed)) return names_.find(text::unquoted(typed));
  std::uint32_t spelling = spellings_.find(typed);
  if (spelling == kNone) spelling = spellings_.find(tidy_name(typed));
  if (spelling != kNone) return of_spelling_[spelling];
  // The writers of `delta` rely on `{}` being no state.
  const std::uint32_t key = typed == "{}" ? kNone : keys_.find(spelling_key(typed));
  if (key != kNone) return of_key_[key];
  // A cell may repeat the marks of the row that it names.
  const Marked marked = typed.empty() || (text::is_name_byte(typed[0]) && typed[0] != '\xE2' &&
                                          text::is_name_byte(typed.back()))
                            ? Marked()
                            : split_marks(typed);
  const std::uint32_t bare =
      marked.any() && !marked.name.empty() ? keys_.find(spelling_key(marked.name)) : kNone;
  return bare == kNone ? kNone : of_key_[bare];
}

std::string StateNames::operator()(std::string_view typed) const {
  const std::uint32_t state = find(typed);
  return state == kNone ? name_of(typed) : names_[state];
}

}  // namespace af::table
