#include "formats/text/stripper.hpp"

#include <algorithm>

#include "formats/text/lexing.hpp"
#include "formats/text/symbols.hpp"
#include "libauto/core/text.hpp"

namespace af::text {
namespace {

constexpr auto kMayBeMarkup = [] {
  std::array<bool, 256> may{};
  for (const char c : std::string_view("\n\"'$\\*`&<>_{}()%~=^")) may[static_cast<unsigned char>(c)] = true;
  for (std::size_t byte = 0xC0; byte < may.size(); ++byte) may[byte] = true;
  return may;
}();

constexpr std::size_t kLongestEntity = 12;

std::size_t leading_digits(std::string_view text) {
  return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
}

/// The entity that `text` begins with, as its size and its meaning; size 0 if there is none.
std::pair<std::size_t, std::string> leading_entity(std::string_view text) {
  const std::size_t end = text.substr(0, kLongestEntity).find(';');
  if (!text.starts_with('&') || end == std::string_view::npos) return {};
  const auto meaning = html_entity(text.substr(1, end - 1));
  if (!meaning) return {};
  return {end + 1, *meaning};
}

}  // namespace

std::string markdown_literal(std::string_view inside) {
  std::string name;
  while (!inside.empty()) {
    const auto entity = leading_entity(inside);
    if (entity.first > 0) {
      name += entity.second;
      inside.remove_prefix(entity.first);
      continue;
    }
    if (inside.size() > 1 && inside[0] == '\\') inside.remove_prefix(1);
    name += inside[0];
    inside.remove_prefix(1);
  }
  return name;
}

Stripper::Stripper(std::string_view source, Dialect dialect, std::string& out,
                   std::vector<Plain::Change>& changes)
    : source_(source), dialect_(dialect), out_(out), changes_(changes) {
  const std::string_view head = source.substr(0, 1 << 14);
  const std::size_t begin = head.find("\\begin{");
  is_latex_ = begin != kNowhere && (begin == 0 || head[begin - 1] != '\\');
}

void Stripper::run() {
  begin_line();
  while (at_ < source_.size()) {
    if (!kMayBeMarkup[static_cast<unsigned char>(source_[at_])]) {
      ++at_;
    } else if (at_ > line_end_) {  // an argument went on to a later line
      begin_line();
    } else if (!close_pair()) {
      step();
    }
  }
  if (!changes_.empty()) out_ += source_.substr(copied_);
}

void Stripper::step() {
  switch (source_[at_]) {
    case '\n': return line_end();
    case '"':
    case '\'': return straight_quote();
    case '$': return dollar();
    case '\\': return backslash();
    case '*': return stars();
    case '`': return backtick();
    case '&': return ampersand();
    case '<': return tag();
    case '_': return underscore();
    case '{': return open_brace();
    case '}': return close_brace();
    case '(': ++parentheses_; break;
    case ')': --parentheses_; break;
    case '>':
    case '=': after_arrow_ = after_arrow_ || (at_ > line_begin_ + 1 && before() != ' '); break;
    case '%':
      if (is_latex_) return replace(line_end_ - at_);
      break;
    case '~':
      if (is_latex_ || in_math()) return replace(1, " ");
      break;
    case '^':
      if (rest().starts_with("^\\prime")) return replace(7, "'");
      if (rest().starts_with("^{\\prime}")) return replace(9, "'");
      break;
    default: return other_character();
  }
  ++at_;
}

void Stripper::replace(std::size_t size, std::string_view text) {
  size = std::min(size, source_.size() - at_);
  out_ += source_.substr(copied_, at_ - copied_);
  changes_.push_back({out_.size(), text.size(), at_, size});
  out_ += text;
  at_ += size;
  copied_ = at_;
}

void Stripper::begin_line() {
  line_begin_ = at_;
  line_end_ = std::min(source_.find('\n', at_), source_.size());
  closings_ = {};
  hopeless_ = {};
  parentheses_ = 0;
  after_arrow_ = false;
  after_formula_ = false;
  const std::string_view line = trimmed(source_.substr(at_, line_end_ - at_));
  const bool is_fence = line.starts_with("~~~") || (line.starts_with("```") && line.find('`', 6) == kNowhere);
  const bool is_comment = line.starts_with("<!--") && line.ends_with("-->");
  if (is_fence || is_comment) replace(line_end_ - at_);
}

void Stripper::line_end() {
  if (in_grid()) {
    replace(1, " ");
  } else {
    ++at_;
  }
  begin_line();
}

bool Stripper::close_pair() {
  for (Closing& closing : closings_) {
    if (closing.at > at_) continue;
    const Closing found = std::exchange(closing, {});
    if (found.at < at_) continue;
    replace(found.size);
    return true;
  }
  return false;
}

bool Stripper::open_pair(Pair pair, std::size_t size, std::size_t closing) {
  if (closing == kNowhere || closings_[pair].at != kNowhere) return false;
  closings_[pair] = {closing, size};
  replace(size);
  return true;
}

std::size_t Stripper::find_on_line(Search search, std::string_view what, std::size_t from) {
  if (hopeless_[search]) return kNowhere;
  const std::size_t found = source_.substr(0, line_end_).find(what, from);
  hopeless_[search] = found == kNowhere;
  return found;
}

void Stripper::straight_quote() {
  const Search search = source_[at_] == '"' ? kDoubleQuote : kSingleQuote;
  const bool is_prime = search == kSingleQuote && at_ == copied_ && !out_.empty() &&
                        is_name_byte(out_.back()) && !out_.ends_with("→");
  if (is_prime || hopeless_[search] || (at_ != quote_end_ && !opens_quote(source_, at_))) {
    ++at_;
    return;
  }
  const std::size_t size = quoted_size(rest());
  hopeless_[search] = size == 0;
  at_ += std::max<std::size_t>(size, 1);
  if (size > 0) quote_end_ = at_;
}

void Stripper::other_character() {
  const std::string_view character = first_character(rest());
  const char32_t code = code_point(character);
  if (code == U'“' || code == U'«') {
    const std::string_view mark = code == U'“' ? "”" : "»";
    const std::size_t end = find_on_line(kCurlyQuote, mark, at_);
    if (end != kNowhere) {
      const std::size_t begin = at_ + character.size();
      return replace(end + mark.size() - at_, in_quotes(source_.substr(begin, end - begin)));
    }
  }
  if (code == U'→' && at_ > line_begin_) after_arrow_ = true;
  if (const auto meant = plain_character(code)) return replace(character.size(), *meant);
  at_ += character.size();
}

void Stripper::stars() {
  const std::size_t run = std::min(rest().find_first_not_of('*'), rest().size());
  const bool may_open = !is_name_byte(before()) || rest().data() == source_.data() + copied_ ||
                        source_.substr(0, at_).ends_with("→");
  if (run == 1 && may_open && dialect_ == Dialect::kTable && !in_math()) {
    // *q1* is in italics, and not marked twice as accepting.
    std::size_t end = 1;
    while (is_name_byte(ahead(end)) && !rest().substr(end).starts_with("→")) ++end;
    const bool is_alone = is_one_of(before(), "\n\t |{,") || source_.substr(0, at_).ends_with("→");
    if (end > 1 && ahead(end) == '*' && is_alone && is_one_of(ahead(end + 1), "\n\t |},") &&
        open_pair(kBold, 1, at_ + end))
      return;
  }
  if (run == 2 && dialect_ == Dialect::kRules && !in_math()) {
    // A name in bold may touch its neighbours, as in a**S**b. The power sign of T**F has no such partner.
    std::size_t end = run;
    while (is_name_byte(ahead(end)) || is_one_of(ahead(end), "'_<>")) ++end;
    const std::string_view after = rest().substr(end);
    const bool closes = after.starts_with("**") && (ahead(end + 2) != '*' || after.starts_with("****"));
    if (end > run && closes && open_pair(kBold, 2, at_ + end)) return;
  }
  if ((run == 2 || run == 3) && may_open && !is_one_of(before(), ")]}^") && !is_blank(ahead(run)) &&
      closings_[kBold].at == kNowhere && !in_math()) {
    std::size_t end = find_on_line(kStars, "**", at_ + run);
    if (end != kNowhere && !is_blank(source_[end - 1])) {
      const std::size_t first = end;
      while (end + 2 < line_end_ && source_[end + 2] == '*') ++end;
      if (run == 3 && end == first + 1 && open_pair(kBold, 3, first)) return;
      at_ += run - 2;  // in ***q**, the first star marks an accepting state
      open_pair(kBold, 2, end);
      return;
    }
  }
  const std::size_t closing = closings_[kBold].at;
  at_ = closing > at_ ? std::min(at_ + run, closing) : at_ + run;
}

void Stripper::backtick() {
  if (rest().starts_with("``") && (is_latex_ || in_math())) {
    const std::size_t end = find_on_line(kBacktick, "''", at_);
    if (end != kNowhere)
      return replace(end + 2 - at_, in_quotes(latex_literal(source_.substr(at_ + 2, end - at_ - 2))));
  }
  const std::size_t run = std::min(rest().find_first_not_of('`'), rest().size());
  if (run > 3 || closings_[kCode].at != kNowhere ||
      !open_pair(kCode, run, find_on_line(kBacktick, rest().substr(0, run), at_ + run))) {
    at_ += run;
  }
}

void Stripper::ampersand() {
  const auto entity = leading_entity(rest());
  if (entity.first > 0) return replace(entity.first, entity.second);
  const bool aligns = !environments_.empty() && environments_.back() != Environment::kOther;
  if (aligns && (dialect_ != Dialect::kTable || !in_grid())) return replace(1, " ");
  ++at_;
}

void Stripper::tag() {
  if (rest().starts_with(kMarkdownLiteral)) {
    const std::size_t begin = at_ + kMarkdownLiteral.size();
    const std::size_t end = find_on_line(kTag, kMarkdownLiteralEnd, begin);
    if (end != kNowhere) {
      return replace(end + kMarkdownLiteralEnd.size() - at_,
                     in_quotes(markdown_literal(source_.substr(begin, end - begin))));
    }
  }
  if (dialect_ == Dialect::kTable) {  // in a grammar, <b> is a nonterminal
    for (const std::string_view tag : {"<br>", "<br/>", "<br />"}) {
      if (rest().starts_with(tag)) return replace(tag.size(), " ");
    }
    const std::size_t name = ahead(1) == '/' ? 2 : 1;
    for (const std::string_view face : {"b>", "i>", "u>", "em>", "strong>", "code>"}) {
      if (!rest().substr(name).starts_with(face)) continue;
      if (name == 2 || find_on_line(kFace, "</" + std::string(face), at_) != kNowhere)
        return replace(name + face.size());
    }
  }
  if (rest().starts_with("<sub>") || rest().starts_with("<sup>")) {
    const bool is_low = ahead(3) == 'b';
    const std::string_view after = rest().substr(5);
    const std::string_view inside = after.substr(0, after.find_first_of("<\n"));
    if (after.substr(inside.size()).starts_with(is_low ? "</sub>" : "</sup>")) {
      const std::size_t size = inside.size() + 11;
      if (!is_low) return replace(size, "^{" + markdown_literal(inside) + "}");
      return replace(size,
                     leading_digits(inside) == inside.size() ? lowered(inside) : "_" + std::string(inside));
    }
  }
  ++at_;
}

void Stripper::underscore() {
  const bool follows_name = is_name_byte(before()) || before() == '}' || before() == '\'';
  if (follows_name && ahead(1) == '{') {
    const std::size_t digits = leading_digits(rest().substr(2));
    if (digits > 0 && ahead(2 + digits) == '}') return replace(digits + 3, lowered(rest().substr(2, digits)));
    groups_.push_back({false, 0});
    return replace(2, "_");
  }
  if (follows_name && is_digit(ahead(1)) && (in_math() || dialect_ != Dialect::kTable)) {
    const std::size_t digits = in_math() ? 1 : leading_digits(rest().substr(1));
    return replace(digits + 1, lowered(rest().substr(1, digits)));
  }
  ++at_;
}

}  // namespace af::text
