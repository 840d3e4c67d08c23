#include <unordered_map>

#include "formats/draft/notes.hpp"
#include "libauto/core/text.hpp"

// The machines whose moves read one symbol: finite, Büchi and weighted automata, Mealy and Moore machines.
namespace af::draft {
namespace {

Error no_epsilon_move(const Notes& notes, const NotedMove& move, Kind kind) {
  const std::string typed = notes.labels[move.read.id];
  std::string hint;
  if (kind == Kind::kDfa) {
    hint = tr("write 'kind: nfa' if this is meant");
  } else if (!typed.empty() && notes.epsilon.id == kNone) {
    hint = tr("to use '{}' as a symbol, give the empty word another name with 'epsilon: NAME'", typed);
  }
  return notes.input.error(move.read.where.empty() ? move.target.where : move.read.where,
                           tr("{} cannot move on the empty word", kind_description(kind)), hint);
}

Error second_move(const Notes& notes, const NotedMove& move, Kind kind) {
  return notes.input.error(move.target.where,
                           tr("state '{}' has two moves on '{}', but {} has at most one",
                              shortened(notes.state_names[move.source]),
                              shortened(notes.labels[move.read.id]), kind_description(kind)),
                           kind == Kind::kDfa ? tr("write 'kind: nfa' if this is meant") : "");
}

/// Throws at the first move that has another target than an earlier one on the same symbol.
void check_one_target(const Notes& notes, const States& states, const MoveTable& table, Kind kind) {
  bool clash = false;
  for (State state = 0; state < table.state_count(); ++state) {
    const auto row = table.from(state);
    for (std::size_t at = 1; at < row.size(); ++at) clash = clash || row[at].symbol == row[at - 1].symbol;
  }
  if (!clash) return;
  std::unordered_map<std::uint64_t, std::uint32_t> targets;
  for (const NotedMove& move : notes.moves) {
    if (states[move.target.id] == kNone) continue;
    const auto known = targets.emplace(std::uint64_t{move.source} << 32 | move.read.id, move.target.id).first;
    if (known->second != move.target.id) throw second_move(notes, move, kind);
  }
}

MoveTable move_table(const Notes& notes, const States& states, Symbols& symbols, Kind kind) {
  std::vector<Edge> edges;
  edges.reserve(notes.moves.size());
  for (const NotedMove& move : notes.moves) {
    const Symbol symbol = symbols(move.read);
    if (states[move.target.id] == kNone) continue;
    if (symbol == kEpsilon && kind != Kind::kNfa) throw no_epsilon_move(notes, move, kind);
    edges.push_back({states[move.source], symbol, states[move.target.id]});
  }
  MoveTable table(states.names.size(), edges);
  if (kind != Kind::kNfa && kind != Kind::kBuchi) check_one_target(notes, states, table, kind);
  return table;
}

Weight weight_at(const Notes& notes, Semiring semiring, const Use& use) {
  const std::string typed = notes.labels[use.id];
  if (typed.empty()) return one_of(semiring);
  if (std::optional<Weight> weight = parse_weight(semiring, typed)) return *weight;
  throw notes.input.error(
      use.where, tr("'{}' is no weight of the semiring '{}'", shortened(typed), semiring_name(semiring)));
}

std::vector<Weight> state_weights(const Notes& notes, const States& states, Semiring semiring,
                                  const std::vector<Mark>& marks) {
  std::vector<Weight> weights(states.names.size(), zero_of(semiring));
  std::vector<bool> given(weights.size());
  for (const Mark& mark : marks) {
    const State state = states[mark.state.id];
    if (state == kNone) continue;
    const Weight weight = weight_at(notes, semiring, mark.label);
    if (given[state] && weights[state] != weight) {
      throw notes.input.error(mark.state.where,
                              tr("state '{}' has two weights", shortened(states.names[state])));
    }
    given[state] = true;
    weights[state] = weight;
  }
  return weights;
}

}  // namespace

Object build_automaton(const Notes& notes, const States& states, std::optional<Kind> kind) {
  Symbols symbols = input_symbols(notes);
  Nfa nfa;
  nfa.starts = kind == Kind::kDfa ? std::vector{states.only_start(Kind::kDfa)} : states.starts();
  nfa.moves = move_table(notes, states, symbols, kind.value_or(Kind::kNfa));
  nfa.alphabet = std::move(symbols.alphabet);
  nfa.states = states.names;
  nfa.accepting = states.set_of(notes.accepts);
  if (kind == Kind::kBuchi) {
    return Buchi{std::move(nfa.alphabet), std::move(nfa.states), std::move(nfa.starts),
                 std::move(nfa.accepting), std::move(nfa.moves)};
  }
  if (kind != Kind::kDfa) warn_of_letter_e(notes, nfa);
  if (kind == Kind::kNfa || !is_deterministic(nfa)) return nfa;
  return as_dfa(std::move(nfa));
}

Mealy build_mealy(const Notes& notes, const States& states) {
  Symbols symbols = input_symbols(notes);
  Symbols outputs(notes, "outputs", notes.outputs);
  Mealy mealy;
  mealy.start = states.only_start(Kind::kMealy);
  mealy.moves = move_table(notes, states, symbols, Kind::kMealy);
  mealy.output.assign(mealy.moves.size(), kNone);
  for (const NotedMove& move : notes.moves) {
    if (states[move.target.id] == kNone) continue;
    const Move& built = mealy.moves.on(states[move.source], symbols(move.read)).front();
    Symbol& output = mealy.output[mealy.moves.index_of(built)];
    const Symbol written = outputs(notes.extras_of(move).front());
    if (output != kNone && output != written) throw second_move(notes, move, Kind::kMealy);
    output = written;
  }
  mealy.alphabet = std::move(symbols.alphabet);
  mealy.outputs = std::move(outputs.alphabet);
  mealy.states = states.names;
  return mealy;
}

Moore build_moore(const Notes& notes, const States& states) {
  Symbols symbols = input_symbols(notes);
  Symbols outputs(notes, "outputs", notes.outputs);
  Moore moore;
  moore.start = states.only_start(Kind::kMoore);
  moore.moves = move_table(notes, states, symbols, Kind::kMoore);
  moore.output.assign(states.names.size(), kNone);
  for (const Mark& mark : notes.state_outputs) {
    const State state = states[mark.state.id];
    if (state == kNone) continue;
    const Symbol written = outputs(mark.label);
    if (moore.output[state] != kNone && moore.output[state] != written) {
      throw notes.input.error(mark.label.where,
                              tr("state '{}' has two outputs", shortened(states.names[state])));
    }
    moore.output[state] = written;
  }
  for (std::uint32_t id = 0; id < notes.roles.size(); ++id) {
    if (states[id] == kNone || moore.output[states[id]] != kNone) continue;
    throw notes.input.error(notes.state_places[id],
                            tr("state '{}' has no output", shortened(notes.state_names[id])),
                            tr("every state of a Moore machine needs one; ε writes nothing"));
  }
  moore.alphabet = std::move(symbols.alphabet);
  moore.outputs = std::move(outputs.alphabet);
  moore.states = states.names;
  return moore;
}

Weighted build_weighted(const Notes& notes, const States& states) {
  if (!notes.semiring) {
    throw notes.input.error(notes.has("kind") ? notes.place_of("kind") : "",
                            tr("a weighted automaton needs its semiring"),
                            tr("add 'semiring: natural', or boolean, tropical or rational"));
  }
  // Every start weight may be zero, but the key must be there.
  if (!notes.has("start") || states.names.empty()) states.starts();
  Symbols symbols = input_symbols(notes);
  Weighted weighted;
  weighted.semiring = *notes.semiring;
  weighted.start = state_weights(notes, states, weighted.semiring, notes.starts);
  weighted.accept = state_weights(notes, states, weighted.semiring, notes.accepts);
  for (const NotedMove& move : notes.moves) {
    const Symbol symbol = symbols(move.read);
    if (states[move.target.id] == kNone) continue;
    if (symbol == kEpsilon) throw no_epsilon_move(notes, move, Kind::kWeighted);
    const Weight weight = move.extra_count == 0
                              ? one_of(weighted.semiring)
                              : weight_at(notes, weighted.semiring, notes.extras_of(move).front());
    weighted.moves.push_back({states[move.source], symbol, weight, states[move.target.id]});
  }
  sort_by_source(weighted.moves);
  weighted.alphabet = std::move(symbols.alphabet);
  weighted.states = states.names;
  return weighted;
}

}  // namespace af::draft
