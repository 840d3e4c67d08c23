#include "formats/course/name_matcher.hpp"

#include <algorithm>
#include <array>
#include <utf8proc.h>

#include "libauto/core/text.hpp"

namespace af {
namespace {

/// A word in small letters without accents, or a number without leading zeros.
struct NamePiece {
  std::string text;
  bool is_number = false;
  bool touches_previous = false;
};

bool is_name_digit(int code) { return code >= '0' && code <= '9'; }

/// The code points without their accents. A stray byte becomes U+FFFD, which parts words as punctuation does.
std::vector<utf8proc_int32_t> unaccented(std::string_view text) {
  constexpr auto kOptions =
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK);
  std::vector<utf8proc_int32_t> codes;
  codes.reserve(text.size());
  std::array<utf8proc_int32_t, 32> parts{};
  for (; !text.empty(); text.remove_prefix(first_character(text).size())) {
    const auto code = static_cast<utf8proc_int32_t>(code_point(text));
    const auto count = utf8proc_decompose_char(code, parts.data(), parts.size(), kOptions, nullptr);
    codes.insert(codes.end(), parts.begin(),
                 parts.begin() + std::clamp<utf8proc_ssize_t>(count, 0, parts.size()));
  }
  return codes;
}

/// Pieces end at punctuation, between a letter and a digit, and before the capital of `myAnswer`.
std::vector<NamePiece> name_pieces(std::string_view text) {
  std::vector<NamePiece> pieces;
  bool inside = false;
  bool after_small_letter = false;
  for (const utf8proc_int32_t code : unaccented(text)) {
    const utf8proc_category_t category = utf8proc_category(code);
    const bool digit = is_name_digit(code);
    if (!digit && (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LO)) {
      inside = false;
      continue;
    }
    if (!inside || digit != pieces.back().is_number ||
        (after_small_letter && category == UTF8PROC_CATEGORY_LU)) {
      pieces.push_back({"", digit, inside});
    }
    if (pieces.back().text == "0") pieces.back().text.clear();
    pieces.back().text += utf8(static_cast<char32_t>(utf8proc_tolower(code)));
    inside = true;
    after_small_letter = category == UTF8PROC_CATEGORY_LL;
  }
  return pieces;
}

/// Only two numbers are kept apart, so that `RegexToDfa` is `regextodfa` but `q1.2` is not `q12`.
void extend_key(std::string& key, const NamePiece& piece) {
  if (piece.is_number && !key.empty() && is_name_digit(key.back())) key += '.';
  key += piece.text;
}

std::string key_in_any_order(std::vector<NamePiece> pieces) {
  const auto words = std::stable_partition(pieces.begin(), pieces.end(),
                                           [](const NamePiece& piece) { return piece.is_number; });
  std::ranges::sort(words, pieces.end(), {}, &NamePiece::text);
  std::string key;
  for (const NamePiece& piece : pieces) key += piece.text + ' ';
  return key;
}

/// Whether `pieces[at]` names a part of what comes before it, as the `b` of `q1b` does and the `v` of `q1v2`
/// does not.
bool names_a_part(const std::vector<NamePiece>& pieces, std::size_t at) {
  if (at == pieces.size() || !pieces[at].touches_previous || !pieces[at - 1].is_number) return false;
  const bool is_version = pieces[at].text == "v" && at + 1 < pieces.size() && pieces[at + 1].is_number;
  return character_count(pieces[at].text) == 1 && !is_version;
}

}  // namespace

NameMatcher::NameMatcher(std::vector<std::string> names) : names_(std::move(names)) {
  for (std::uint32_t index = 0; index < names_.size(); ++index) {
    std::string key;
    const std::vector<NamePiece> pieces = name_pieces(names_[index]);
    for (const NamePiece& piece : pieces) extend_key(key, piece);
    if (!pieces.empty()) by_words_[key_in_any_order(pieces)].push_back(index);
    longest_key_ = std::max(longest_key_, key.size());
    by_key_[key].push_back(index);
  }
}

NameMatcher::Match NameMatcher::find(std::string_view text) const {
  struct Found {
    const std::vector<std::uint32_t>* names;
    std::size_t end;
    bool apart;
  };
  const std::vector<NamePiece> pieces = name_pieces(text);
  std::vector<Found> found;
  Match match;
  for (std::size_t begin = 0; begin < pieces.size(); ++begin) {
    std::string key;
    Found longest{nullptr, 0, false};
    for (std::size_t end = begin + 1; end <= pieces.size() && key.size() < longest_key_; ++end) {
      extend_key(key, pieces[end - 1]);
      const auto entry = by_key_.find(key);
      if (entry == by_key_.end() || names_a_part(pieces, end)) continue;
      const bool apart =
          !pieces[begin].touches_previous && (end == pieces.size() || !pieces[end].touches_previous);
      longest = {&entry->second, end, apart};
    }
    if (longest.names == nullptr || (!found.empty() && longest.end <= found.back().end)) continue;
    match.whole = begin == 0 && longest.end == pieces.size();
    found.push_back(longest);
  }
  if (const auto wordless = by_key_.find(""); pieces.empty() && wordless != by_key_.end()) {
    found.push_back({&wordless->second, 0, true});
  }

  const bool some_apart = std::any_of(found.begin(), found.end(), [](const Found& one) { return one.apart; });
  for (const Found& one : found) {
    if (one.apart || !some_apart) match.names.insert(match.names.end(), one.names->begin(), one.names->end());
  }
  for (const std::uint32_t index : match.names) {
    if (names_[index] == text) return {{index}, true};
  }
  if (pieces.empty()) return {};
  std::sort(match.names.begin(), match.names.end());
  match.names.erase(std::unique(match.names.begin(), match.names.end()), match.names.end());
  return match;
}

std::vector<std::uint32_t> NameMatcher::with_same_words(std::string_view text) const {
  const auto entry = by_words_.find(key_in_any_order(name_pieces(text)));
  return entry == by_words_.end() ? std::vector<std::uint32_t>() : entry->second;
}

bool naturally_before(std::string_view first, std::string_view second) {
  const auto take_number = [](std::string_view& text) {
    std::string_view number = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(number.size());
    number.remove_prefix(std::min(number.find_first_not_of('0'), number.size()));
    return std::pair(number.size(), number);
  };
  std::string_view left = first;
  std::string_view right = second;
  while (!left.empty() && !right.empty()) {
    if (is_name_digit(left.front()) && is_name_digit(right.front())) {
      const auto one = take_number(left);
      if (const auto other = take_number(right); one != other) return one < other;
    } else if (left.front() != right.front()) {
      return left < right;
    } else {
      left.remove_prefix(1);
      right.remove_prefix(1);
    }
  }
  return left.empty() == right.empty() ? first < second : left.empty();
}

}  // namespace af
