// Each node gets the relation "it matches from place i of the word to place j", as bit 8i + j of one number.
#include "libauto/course/grading/short_match.hpp"

#include <array>

namespace af::grading {
namespace {

using Spans = std::uint64_t;

constexpr std::size_t kPlaces = 8;
constexpr Spans kEmptySpans = 0x8040201008040201;

Spans one_after_other(Spans first, Spans second) {
  constexpr Spans kColumn = 0x0101010101010101;
  Spans both = 0;
  for (std::size_t middle = 0; middle < kPlaces; ++middle)
    both |= (first >> middle & kColumn) * (second >> (kPlaces * middle) & 0xFF);
  return both;
}

Spans repeated(Spans once) {
  for (std::size_t most = 1; most < kPlaces; most *= 2) once |= one_after_other(once, once);
  return once;
}

}  // namespace

std::optional<bool> matches_short_word(const Regex& regex, const Spelling& word) {
  if (word.size() >= kPlaces) return std::nullopt;
  std::array<Symbol, kPlaces> symbols{};
  for (std::size_t at = 0; at < word.size(); ++at) {
    symbols[at] = regex.alphabet.find(word[at]);
    if (symbols[at] == kNone) return false;
  }
  std::vector<Spans> spans;
  spans.reserve(regex.nodes.size());
  for (const Regex::Node& node : regex.nodes) {
    Spans own = 0;
    switch (node.op) {
      case Regex::Op::kEmptySet: break;
      case Regex::Op::kEmptyWord: own = kEmptySpans; break;
      case Regex::Op::kSymbol:
      case Regex::Op::kAny:
        for (std::size_t at = 0; at < word.size(); ++at) {
          if (node.op == Regex::Op::kAny || symbols[at] == node.left) own |= Spans{2} << (at * (kPlaces + 1));
        }
        break;
      case Regex::Op::kUnion: own = spans[node.left] | spans[node.right]; break;
      case Regex::Op::kConcat: own = one_after_other(spans[node.left], spans[node.right]); break;
      case Regex::Op::kStar: own = repeated(spans[node.left]) | kEmptySpans; break;
      case Regex::Op::kPlus: own = repeated(spans[node.left]); break;
      case Regex::Op::kOptional: own = spans[node.left] | kEmptySpans; break;
      case Regex::Op::kRepeat: return std::nullopt;
    }
    spans.push_back(own);
  }
  return (spans.back() >> word.size() & 1) != 0;
}

}  // namespace af::grading
