#include "libauto/finite/bit_stepper.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "libauto/finite/closure.hpp"

namespace af {
namespace {

constexpr std::size_t kWordBits = 32;
constexpr std::size_t kByteValues = 256;
constexpr std::size_t kBytesInWord = 4;
/// Entries are ORed so many words at a time, which the compiler makes one vector operation.
constexpr std::size_t kLaneWords = 4;

std::size_t words_for_sets(const Nfa& nfa) { return (nfa.states.size() + kWordBits - 1) / kWordBits; }

std::size_t words_for_entries(const Nfa& nfa) {
  return (words_for_sets(nfa) * nfa.alphabet.size() + kLaneWords - 1) / kLaneWords * kLaneWords;
}

}  // namespace

bool BitStepper::suits(const Nfa& nfa) {
  constexpr std::size_t kMostTableWords = 1 << 21;
  return words_for_sets(nfa) * kBytesInWord * kByteValues * words_for_entries(nfa) <= kMostTableWords;
}

BitStepper::BitStepper(const Nfa& nfa)
    : set_words_(words_for_sets(nfa)),
      entry_words_(words_for_entries(nfa)),
      table_(set_words_ * kBytesInWord * kByteValues * entry_words_),
      successors_(entry_words_) {
  SetStepper stepper(nfa.moves);
  for (State state = 0; state < nfa.states.size(); ++state) {
    // The entries whose highest bit is this state's are the earlier ones with its successors added.
    std::uint32_t* const entries = table_.data() + state / 8 * kByteValues * entry_words_;
    const std::size_t bit = std::size_t{1} << state % 8;
    std::uint32_t* const alone = entries + bit * entry_words_;
    stepper.step_all({&state, 1}, [&](Symbol symbol, const std::vector<State>& reached) {
      std::ranges::copy(pack(reached), alone + symbol * set_words_);
    });
    for (std::size_t word = entry_words_; word < bit * entry_words_; ++word) {
      alone[word] = entries[word] | alone[word % entry_words_];
    }
  }
}

std::vector<std::uint32_t> BitStepper::pack(const std::vector<State>& states) const {
  std::vector<std::uint32_t> set(set_words_);
  for (const State state : states) set[state / kWordBits] |= 1U << state % kWordBits;
  return set;
}

std::vector<State> BitStepper::unpack(Lists::List set) {
  std::vector<State> states;
  for (std::size_t word = 0; word < set.size(); ++word) {
    for (std::uint32_t bits = set[word]; bits != 0; bits &= bits - 1) {
      states.push_back(static_cast<State>(word * kWordBits + std::countr_zero(bits)));
    }
  }
  return states;
}

void BitStepper::step(Lists::List set) {
  const std::size_t stride = kByteValues * entry_words_;
  for (std::size_t lane = 0; lane < entry_words_; lane += kLaneWords) {
    std::array<std::uint32_t, kLaneWords> sum{};
    const std::uint32_t* entries = table_.data() + lane;
    for (const std::uint32_t word : set) {
      if (word != 0) {
        for (std::size_t byte = 0; byte < kBytesInWord; ++byte) {
          const std::uint32_t* entry = entries + byte * stride + (word >> 8 * byte & 0xFF) * entry_words_;
          for (std::size_t at = 0; at < kLaneWords; ++at) sum[at] |= entry[at];
        }
      }
      entries += kBytesInWord * stride;
    }
    std::memcpy(successors_.data() + lane, sum.data(), sizeof sum);
  }
}

}  // namespace af
