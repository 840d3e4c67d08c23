// Every method works on the live part: the reachable states that lead to acceptance, in breadth-first order.
// There a missing move differs from every move, as refinement takes it to, and the classes in the order of
// their first states are already in canonical order. The dead state is put back at the end.
#include "libauto/finite/minimize.hpp"

#include <algorithm>

#include "libauto/finite/determinize.hpp"

namespace af {
namespace {

Dfa unnamed_dfa(const Alphabet& alphabet, std::vector<bool> accepting, MoveTable moves) {
  return {alphabet, Names::numbered(accepting.size()), 0, std::move(accepting), std::move(moves)};
}

/// The start stays even if it is dead.
Dfa live_part(const Dfa& dfa) {
  std::vector<bool> unseen = productive(dfa.moves, dfa.accepting);
  const std::vector<bool> live = unseen;
  std::vector<State> order{dfa.start};
  order.reserve(dfa.states.size());
  std::vector<State> number(dfa.states.size());
  unseen[dfa.start] = false;
  std::vector<bool> accepting;
  MoveTable moves;
  moves.reserve(dfa.states.size(), dfa.moves.size());
  for (State next = 0; next < order.size(); ++next) {
    dfa.moves.prefetch_queue(order, next);
    accepting.push_back(dfa.accepting[order[next]]);
    for (const Move& move : dfa.moves.from(order[next])) {
      if (live[move.target]) moves.add(move.symbol, move.target);
      if (!unseen[move.target]) continue;
      unseen[move.target] = false;
      order.push_back(move.target);
    }
    moves.end_row();
  }
  for (State at = 0; at < order.size(); ++at) number[order[at]] = at;
  moves.renumber_targets(number);
  return unnamed_dfa(dfa.alphabet, std::move(accepting), std::move(moves));
}

Dfa merge_classes(Dfa dfa, const Partition& classes) {
  if (classes.count == dfa.states.size()) return dfa;
  std::vector<State> number(classes.count, kNone);
  std::vector<bool> accepting;
  MoveTable moves;
  moves.reserve(classes.count, std::min(dfa.moves.size(), std::size_t{classes.count} * dfa.alphabet.size()));
  for (State state = 0; state < dfa.states.size(); ++state) {
    if (number[classes.block[state]] != kNone) continue;
    number[classes.block[state]] = moves.state_count();
    accepting.push_back(dfa.accepting[state]);
    for (const Move& move : dfa.moves.from(state)) moves.add(move.symbol, classes.block[move.target]);
    moves.end_row();
  }
  moves.renumber_targets(number);
  return unnamed_dfa(dfa.alphabet, std::move(accepting), std::move(moves));
}

/// The moves with a new state numbered `dead`, which every missing move goes to.
MoveTable moves_with_dead_state(const Dfa& dfa, State dead, Budget& budget) {
  const std::size_t states = dfa.states.size() + std::size_t{1};
  budget.spend(states * dfa.alphabet.size());
  MoveTable moves;
  moves.reserve(states, states * dfa.alphabet.size());
  for (State state = 0; state < states; ++state) {
    auto row = state == dead ? std::span<const Move>() : dfa.moves.from(state - (state > dead ? 1 : 0));
    for (Symbol symbol = 0; symbol < dfa.alphabet.size(); ++symbol) {
      if (row.empty() || row.front().symbol != symbol) {
        moves.add(symbol, dead);
      } else {
        moves.add(symbol, row.front().target + (row.front().target >= dead ? 1 : 0));
        row = row.subspan(1);
      }
    }
    moves.end_row();
  }
  return moves;
}

Dfa with_dead_state_last(Dfa dfa, Budget& budget) {
  dfa.moves = moves_with_dead_state(dfa, dfa.states.size(), budget);
  dfa.accepting.push_back(false);
  dfa.states.add_fresh("∅");
  return dfa;
}

/// Completes a canonical DFA: the dead state comes where a breadth-first search first misses a move.
Dfa with_dead_state_in_order(Dfa dfa, Budget& budget) {
  if (is_complete(dfa)) return dfa;
  if (dfa.moves.size() == 0 && !dfa.accepting[0]) {
    return unnamed_dfa(dfa.alphabet, {false},
                       moves_with_dead_state(unnamed_dfa(dfa.alphabet, {}, {}), 0, budget));
  }
  State dead = 1;
  for (std::size_t at = 0; at < dfa.moves.size(); ++at) {
    const auto row = dfa.moves.from(static_cast<State>(at / dfa.alphabet.size()));
    const std::size_t symbol = at % dfa.alphabet.size();
    if (symbol >= row.size() || row[symbol].symbol != symbol) break;
    dead = std::max(dead, row[symbol].target + 1);
  }
  MoveTable moves = moves_with_dead_state(dfa, dead, budget);
  dfa.accepting.insert(dfa.accepting.begin() + dead, false);
  return unnamed_dfa(dfa.alphabet, std::move(dfa.accepting), std::move(moves));
}

Partition moore_classes(const Dfa& dfa, Budget& budget, MinimizeSteps* steps) {
  Partition partition = Partition::by_label(dfa.accepting);
  for (std::uint32_t before = 0;; partition = refine_once(dfa.moves, partition, budget)) {
    if (steps != nullptr) steps->rounds.push_back(partition);
    if (partition.count == before) return partition;
    before = partition.count;
  }
}

Dfa determinized_reversal(const Dfa& dfa, Budget& budget) {
  Nfa reversal{dfa.alphabet, dfa.states, members(dfa.accepting), std::vector<bool>(dfa.states.size()),
               dfa.moves.reversed()};
  reversal.accepting[dfa.start] = true;
  return determinize(reversal, {.complete = false}, budget);
}

/// For each state of `dfa` that is reached, the state of the equivalent `minimal` that the same words reach.
std::vector<State> images_in(const Dfa& minimal, const Dfa& dfa) {
  std::vector<State> image(dfa.states.size(), kNone);
  image[dfa.start] = minimal.start;
  for (const State state : breadth_first(dfa.moves, {dfa.start})) {
    if (image[state] == kNone) continue;
    for (const Move& move : dfa.moves.from(state)) {
      if (image[move.target] == kNone) image[move.target] = minimal.moves.target(image[state], move.symbol);
    }
  }
  return image;
}

/// The partial minimal DFA by the method asked for.
Dfa minimal_live_part(const Dfa& dfa, MinimizeMethod method, Budget& budget) {
  if (method == MinimizeMethod::kBrzozowski)
    return determinized_reversal(determinized_reversal(live_part(dfa), budget), budget);
  Dfa live = live_part(dfa);
  Partition classes;
  if (method == MinimizeMethod::kTable) {
    classes = PairTable(with_dead_state_last(live, budget), budget).classes();
    classes.block.pop_back();
    classes = Partition::by_label(classes.block);
  } else if (method == MinimizeMethod::kMoore) {
    classes = moore_classes(live, budget, nullptr);
  } else {
    classes = refine(live.moves, Partition::by_label(live.accepting), budget);
  }
  return merge_classes(std::move(live), classes);
}

/// The same as a course does it: on the complete DFA, with the user's names and order.
Dfa minimal_live_part_in_steps(const Dfa& dfa, MinimizeMethod method, Budget& budget, MinimizeSteps& steps) {
  const std::vector<bool> reached = reachable(dfa.moves, {dfa.start});
  const std::vector<State> kept = members(reached);
  std::vector<State> number(dfa.states.size(), kNone);
  Dfa& worked = steps.worked = {dfa.alphabet, dfa.states.select(kept), 0, {}, {}};
  for (State state = 0; state < dfa.states.size(); ++state) {
    if (!reached[state]) {
      steps.unreachable.push_back(state);
      continue;
    }
    number[state] = worked.moves.state_count();
    worked.accepting.push_back(dfa.accepting[state]);
    for (const Move& move : dfa.moves.from(state)) worked.moves.add(move.symbol, move.target);
    worked.moves.end_row();
  }
  worked.moves.renumber_targets(number);
  worked.start = number[dfa.start];
  if (!is_complete(worked)) {
    steps.added_dead = worked.states.size();
    worked = with_dead_state_last(std::move(worked), budget);
  }
  if (method == MinimizeMethod::kBrzozowski)
    return determinized_reversal(determinized_reversal(worked, budget), budget);
  if (method == MinimizeMethod::kTable) steps.pairs = PairTable(worked, budget);
  const Partition classes =
      method == MinimizeMethod::kTable ? steps.pairs.classes() : moore_classes(worked, budget, &steps);
  Dfa merged = merge_classes(worked, classes);
  merged.start = classes.block[worked.start];
  return live_part(merged);
}

}  // namespace

Dfa minimize(const Dfa& dfa, const MinimizeOptions& options, Budget& budget, MinimizeSteps* steps) {
  if (const Alphabet alphabet = sorted(dfa.alphabet); alphabet != dfa.alphabet) {
    return minimize(with_alphabet(dfa, alphabet), options, budget, steps);
  }
  Dfa minimal = steps != nullptr ? minimal_live_part_in_steps(dfa, options.method, budget, *steps)
                                 : minimal_live_part(dfa, options.method, budget);
  if (options.complete) minimal = with_dead_state_in_order(std::move(minimal), budget);
  minimal.states = options.naming.wants_sets()
                       ? set_names(Lists::grouped(images_in(minimal, dfa), minimal.states.size()), dfa.states)
                       : options.naming.make(minimal.states.size());
  if (steps != nullptr) steps->result_of = images_in(minimal, steps->worked);
  return minimal;
}

Dfa minimize(const Dfa& dfa, Budget& budget) { return minimize(dfa, {}, budget); }

Partition equivalent_states(const Dfa& dfa, Budget& budget) {
  const std::vector<bool> live = productive(dfa.moves, dfa.accepting);
  MoveTable moves;
  moves.reserve(dfa.states.size(), dfa.moves.size());
  for (State state = 0; state < dfa.states.size(); ++state) {
    for (const Move& move : dfa.moves.from(state)) {
      if (live[move.target]) moves.add(move.symbol, move.target);
    }
    moves.end_row();
  }
  return Partition::by_label(refine(moves, Partition::by_label(dfa.accepting), budget).block);
}

}  // namespace af
