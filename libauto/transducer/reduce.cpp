#include "libauto/transducer/reduce.hpp"

#include <algorithm>
#include <type_traits>

#include "libauto/finite/determinize.hpp"

namespace af {
namespace {

template <class Machine>
constexpr bool kIsMoore = std::is_same_v<Machine, Moore>;

template <class Machine>
Machine part_of(const Machine& machine, const std::vector<State>& states) {
  const Transducer view(machine);
  std::vector<State> renumbered(machine.states.size(), kNone);
  for (State at = 0; at < states.size(); ++at) renumbered[states[at]] = at;
  Machine result{
      machine.alphabet, machine.outputs, machine.states.select(states), renumbered[machine.start], {}, {}};
  for (const State state : states) {
    if (kIsMoore<Machine>) result.output.push_back(view.written_at(state));
    for (const Move& move : machine.moves.from(state)) {
      result.moves.add(move.symbol, renumbered[move.target]);
      if (!kIsMoore<Machine>) result.output.push_back(view.written_by(move));
    }
    result.moves.end_row();
  }
  return result;
}

Partition classes_by(const Transducer& machine, MinimizeMethod method, Budget& budget, ReduceSteps* steps) {
  if (method == MinimizeMethod::kTable) {
    Distinguishability pairs(machine, budget);
    Partition classes = pairs.classes();
    if (steps != nullptr) steps->pairs = std::move(pairs);
    return classes;
  }
  if (method == MinimizeMethod::kBrzozowski) {
    Reversal reversed = reversal(machine, budget);
    Partition classes = reversed.classes;
    if (steps != nullptr) steps->reversal = std::move(reversed);
    return classes;
  }
  Partition partition = by_outputs(machine);
  if (method == MinimizeMethod::kHopcroft && steps == nullptr) {
    return refine(machine.moves, std::move(partition), budget);
  }
  // Rounds that nobody will read are neither kept nor, unless asked for, made.
  constexpr std::size_t kMostEntries = 1 << 22;
  const std::size_t most = kMostEntries / machine.states.size() + 1;
  for (std::uint32_t before = 0;;) {
    const bool keeps = steps != nullptr && steps->rounds.size() < most;
    if (keeps) steps->rounds.push_back(partition);
    if (partition.count == before) return partition;
    if (!keeps && method == MinimizeMethod::kHopcroft)
      return refine(machine.moves, std::move(partition), budget);
    before = partition.count;
    partition = refine_once(machine.moves, partition, budget);
  }
}

/// Replaces the outputs by those in use, in the order of their code points.
template <class Machine>
void sort_used_outputs(Machine& machine) {
  std::vector<bool> used(machine.outputs.size());
  for (const Symbol output : machine.output) {
    if (output != kEpsilon) used[output] = true;
  }
  Alphabet outputs = sorted(machine.outputs.select(members(used)));
  const std::vector<Symbol> renamed = translation(machine.outputs, outputs);
  for (Symbol& output : machine.output) {
    if (output != kEpsilon) output = renamed[output];
  }
  machine.outputs = std::move(outputs);
}

/// A search of a large machine mostly waits for memory, so each thing that a state of `queue` needs is asked
/// for a few turns before the next one that depends on it. GCC drops a call that only prefetches, unless it
/// is inlined.
template <class Machine>
[[gnu::always_inline]] inline void prefetch_ahead(const Machine& machine, const Partition& classes,
                                                  const std::vector<State>& state_of,
                                                  const std::vector<State>& queue, std::size_t at) {
  constexpr std::size_t kAhead = 2;
  if (at + 2 * kAhead >= queue.size()) return;
  machine.moves.prefetch_queue(queue, at);
  const State far = queue[at + 2 * kAhead];
  for (const Move& move : machine.moves.from(far)) {
    __builtin_prefetch(&classes.block[move.target]);
    __builtin_prefetch(&machine.output[kIsMoore<Machine> ? far : machine.moves.index_of(move)]);
  }
  for (const Move& move : machine.moves.from(queue[at + kAhead]))
    __builtin_prefetch(&state_of[classes.block[move.target]]);
}

/// A state for each class that the start leads to. `state_of` receives each class's, or kNone.
template <class Machine>
Machine quotient_machine(const Machine& machine, const Partition& classes, std::vector<State>& state_of) {
  const Transducer view(machine);
  Machine result{sorted(machine.alphabet), machine.outputs, {}, 0, {}, {}};
  const std::vector<Symbol> renamed = translation(machine.alphabet, result.alphabet);
  const bool in_order = std::is_sorted(renamed.begin(), renamed.end());
  state_of.assign(classes.count, kNone);
  state_of[classes.block[machine.start]] = 0;
  std::vector<State> representatives{machine.start};
  representatives.reserve(classes.count);
  result.moves.reserve(classes.count,
                       std::min(machine.moves.size(), std::size_t{classes.count} * renamed.size()));
  result.output.reserve(machine.output.size());
  std::vector<const Move*> row;
  for (std::size_t next = 0; next < representatives.size(); ++next) {
    prefetch_ahead(machine, classes, state_of, representatives, next);
    if (kIsMoore<Machine>) result.output.push_back(view.written_at(representatives[next]));
    row.clear();
    for (const Move& move : machine.moves.from(representatives[next])) row.push_back(&move);
    if (!in_order) {
      std::sort(row.begin(), row.end(),
                [&](const Move* a, const Move* b) { return renamed[a->symbol] < renamed[b->symbol]; });
    }
    for (const Move* move : row) {
      State& target = state_of[classes.block[move->target]];
      if (target == kNone) {
        target = static_cast<State>(representatives.size());
        representatives.push_back(move->target);
      }
      result.moves.add(renamed[move->symbol], target);
      if (!kIsMoore<Machine>) result.output.push_back(view.written_by(*move));
    }
    result.moves.end_row();
  }
  sort_used_outputs(result);
  return result;
}

/// Unreachable states do no harm: the result has only the classes that the start leads to.
template <class Machine>
Machine merge_equivalent(const Machine& machine, const MinimizeOptions& options, Budget& budget,
                         ReduceSteps* steps) {
  Partition classes = classes_by(machine, options.method, budget, steps);
  std::vector<State> state_of;
  Machine result = quotient_machine(machine, classes, state_of);
  const std::uint32_t count = result.moves.state_count();
  if (steps != nullptr || options.naming.wants_sets()) {
    for (std::uint32_t& block : classes.block) block = state_of[block];
  }
  result.states = options.naming.wants_sets()
                      ? set_names(Lists::grouped(classes.block, count), machine.states)
                      : options.naming.make(count);
  if (steps != nullptr) steps->result_of = std::move(classes.block);
  return result;
}

template <class Machine>
Machine reduce_machine(const Machine& machine, const MinimizeOptions& options, Budget& budget,
                       ReduceSteps* steps) {
  if (steps == nullptr && options.method == MinimizeMethod::kHopcroft && !options.naming.wants_sets()) {
    return merge_equivalent(machine, options, budget, steps);
  }
  const std::vector<State> kept = members(reachable(machine.moves, {machine.start}));
  if (steps != nullptr) *steps = {.kept = kept};
  return merge_equivalent(part_of(machine, kept), options, budget, steps);
}

}  // namespace

Mealy reduce(const Mealy& mealy, const MinimizeOptions& options, Budget& budget, ReduceSteps* steps) {
  return reduce_machine(mealy, options, budget, steps);
}

Moore reduce(const Moore& moore, const MinimizeOptions& options, Budget& budget, ReduceSteps* steps) {
  return reduce_machine(moore, options, budget, steps);
}

Mealy part(const Mealy& mealy, const std::vector<State>& states) { return part_of(mealy, states); }
Moore part(const Moore& moore, const std::vector<State>& states) { return part_of(moore, states); }

}  // namespace af
