#include "libauto/finite/line_matcher.hpp"

#include <algorithm>

namespace af {

std::optional<LineMatcher> LineMatcher::of(const Dfa& dfa) {
  constexpr std::uint64_t kMostCells = std::uint64_t{1} << 26;
  enum : std::uint32_t { kLineStart, kDead, kForeignSeen, kUnsureSeen, kFirstState };
  if (has_long_symbol(dfa.alphabet)) return std::nullopt;

  LineMatcher matcher;
  matcher.column_.fill(kUnsureColumn);
  std::fill(&matcher.column_['!'], &matcher.column_['~'] + 1, kForeignColumn);
  matcher.column_['\n'] = kLineEndColumn;
  std::vector<std::uint32_t> column_of(dfa.alphabet.size(), kNone);
  std::uint32_t width = kFirstSymbolColumn;
  for (Symbol symbol = 0; symbol < dfa.alphabet.size(); ++symbol) {
    std::uint8_t& column = matcher.column_[static_cast<unsigned char>(dfa.alphabet[symbol][0])];
    if (column != kForeignColumn) continue;
    column_of[symbol] = width;
    column = static_cast<std::uint8_t>(width++);
  }
  const std::uint64_t cells = (std::uint64_t{dfa.states.size()} + kFirstState) * width;
  if (cells > kMostCells) return std::nullopt;

  matcher.table_.resize(cells);
  const auto fill_row = [&](std::uint32_t row, Verdict verdict, std::span<const Move> moves) {
    std::uint32_t* cell = &matcher.table_[row * width];
    const bool stays = row == kForeignSeen || row == kUnsureSeen;
    std::fill_n(cell, width, (stays ? row : kDead) * width);
    cell[kVerdictColumn] = static_cast<std::uint32_t>(verdict);
    cell[kLineEndColumn] = kLineStart;
    cell[kForeignColumn] = (stays ? row : kForeignSeen) * width;
    cell[kUnsureColumn] = kUnsureSeen * width;
    for (const Move& move : moves) {
      if (column_of[move.symbol] != kNone) cell[column_of[move.symbol]] = (move.target + kFirstState) * width;
    }
  };
  fill_row(kLineStart, Verdict::kUnsure, dfa.moves.from(dfa.start));
  fill_row(kDead, Verdict::kReject, {});
  fill_row(kForeignSeen, Verdict::kForeign, {});
  fill_row(kUnsureSeen, Verdict::kUnsure, {});
  for (State state = 0; state < dfa.states.size(); ++state) {
    fill_row(state + kFirstState, dfa.accepting[state] ? Verdict::kAccept : Verdict::kReject,
             dfa.moves.from(state));
  }
  return matcher;
}

std::span<const LineMatcher::Line> LineMatcher::match(std::string_view text) {
  struct Stretch {
    std::uint32_t begin, end;
    Line* next;  ///< its lines are stored from `lines_[begin]` on, where no other stretch's can lie
    std::uint32_t row = 0;
  };
  const auto size = static_cast<std::uint32_t>(text.size());
  if (size == 0) return {};
  if (lines_.size() < size) lines_.resize(size);
  const auto cut = [&](std::uint32_t at) { return static_cast<std::uint32_t>(text.find('\n', at) + 1); };
  const auto stretch = [&](std::uint32_t begin, std::uint32_t end) {
    return Stretch{begin, end, lines_.data() + begin};
  };
  Stretch a = stretch(0, cut((size - 1) / 4));
  Stretch b = stretch(a.end, cut((size - 1) / 2));
  Stretch c = stretch(b.end, cut(size - size / 4 - 1));
  Stretch d = stretch(c.end, size);

  const std::uint32_t* const table = table_.data();
  const auto step = [&](Stretch& run, std::uint32_t at) {
    const std::uint8_t column = column_[static_cast<unsigned char>(text[at])];
    *run.next = {at, run.row};
    run.next += column == kLineEndColumn ? 1 : 0;
    run.row = table[run.row + column];
  };
  const std::uint32_t shared = std::min({a.end - a.begin, b.end - b.begin, c.end - c.begin, d.end - d.begin});
  for (std::uint32_t at = 0; at < shared; ++at) {
    step(a, a.begin + at);
    step(b, b.begin + at);
    step(c, c.begin + at);
    step(d, d.begin + at);
  }
  Line* end = lines_.data();
  for (Stretch run : {a, b, c, d}) {
    for (std::uint32_t at = run.begin + shared; at < run.end; ++at) step(run, at);
    Line* const first = lines_.data() + run.begin;
    end = first == end ? run.next : std::copy(first, run.next, end);
  }
  return {lines_.data(), end};
}

}  // namespace af
