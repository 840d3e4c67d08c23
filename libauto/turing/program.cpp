#include "libauto/turing/program.hpp"

#include <algorithm>

namespace af::turing {

Program::Program(TuringMachine source)
    : machine(std::move(source)),
      symbols_(machine.tape_alphabet.size()),
      can_accept_(std::find(machine.accepting.begin(), machine.accepting.end(), true) !=
                  machine.accepting.end()) {
  constexpr std::uint64_t kMostDenseKeys = 1 << 20;
  std::uint64_t keys = machine.states.size();
  for (std::uint32_t tape = 0; dense_ && tape < machine.tapes; ++tape) {
    keys *= symbols_;
    dense_ = keys <= kMostDenseKeys;
  }

  ListIndex distinct;
  std::vector<std::uint32_t> key_of;
  for (const TmMove& move : machine.moves) {
    Word items = move.read;
    items.push_back(move.source);
    const std::uint32_t key = dense_ ? dense_key(move.source, move.read) : keys_.intern(items).index;
    items.insert(items.end(), move.write.begin(), move.write.end());
    for (const HeadMove head : move.move)
      items.push_back(static_cast<std::uint32_t>(static_cast<int>(head) + 1));
    items.push_back(move.target);
    const bool stops = machine.accepting[move.source] || machine.rejecting[move.source];
    key_of.push_back(distinct.intern(items).is_new && !stops ? key : kNone);
  }
  moves_ = Lists::grouped(key_of, dense_ ? static_cast<std::uint32_t>(keys) : keys_.size());
  for (const std::uint32_t key : key_of)
    deterministic = deterministic && (key == kNone || moves_[key].size() == 1);
}

std::uint32_t Program::sparse_key(State state, const Word& read) const {
  Word items = read;
  items.push_back(state);
  return keys_.find(items);
}

TmResult Program::result_in(State state) const {
  if (machine.accepting[state]) return TmResult::kAccept;
  return can_accept_ || machine.rejecting[state] ? TmResult::kReject : TmResult::kHalt;
}

}  // namespace af::turing
