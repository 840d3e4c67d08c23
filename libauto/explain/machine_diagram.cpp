#include "libauto/explain/machine_diagram.hpp"

#include <algorithm>
#include <unordered_map>

#include "libauto/core/error.hpp"
#include "libauto/explain/machine_labels.hpp"

namespace af {
namespace {

/// Gathers the moves between each pair of states into one arrow.
class DiagramBuilder {
 public:
  DiagramBuilder(const Names& states, const std::vector<State>& starts, const std::vector<bool>& accepting) {
    diagram.nodes.reserve(states.size());
    for (State state = 0; state < states.size(); ++state) {
      diagram.nodes.push_back({.label = states[state], .accepting = !accepting.empty() && accepting[state]});
    }
    for (const State start : starts) diagram.nodes[start].start = true;
  }

  void add(State source, State target, std::string label) {
    const auto [entry, is_new] =
        arrow_of_.try_emplace(std::uint64_t{source} << 32U | target, diagram.arrows.size());
    if (is_new) diagram.arrows.push_back({source, target});
    diagram.arrows[entry->second].labels.push_back(std::move(label));
  }

  void add(const MoveTable& moves, const Alphabet& alphabet, const std::string& epsilon) {
    for (State state = 0; state < moves.state_count(); ++state) {
      for (const Move& move : moves.from(state)) {
        add(state, move.target, labels::symbol(move.symbol, alphabet, epsilon));
      }
    }
  }

  Diagram take(bool stacked_labels = false) {
    diagram.stacked_labels = stacked_labels;
    return std::move(diagram);
  }

  Diagram diagram;

 private:
  std::unordered_map<std::uint64_t, std::size_t> arrow_of_;
};

/// An NFA or a Büchi automaton.
template <class Automaton>
Diagram draw_acceptor(const Automaton& automaton, std::string_view wish) {
  DiagramBuilder builder(automaton.states, automaton.starts, automaton.accepting);
  builder.add(automaton.moves, automaton.alphabet, labels::empty_word({&automaton.alphabet}, wish));
  return builder.take();
}

Diagram draw_machine(const Mealy& mealy, std::string_view wish) {
  const std::string epsilon = labels::empty_word({&mealy.outputs}, wish);
  DiagramBuilder builder(mealy.states, {mealy.start}, {});
  for (State state = 0; state < mealy.states.size(); ++state) {
    for (const Move& move : mealy.moves.from(state)) {
      const Symbol output = mealy.output[mealy.moves.index_of(move)];
      builder.add(state, move.target,
                  mealy.alphabet[move.symbol] + "/" + labels::symbol(output, mealy.outputs, epsilon));
    }
  }
  return builder.take(true);
}

Diagram draw_machine(const Moore& moore, std::string_view wish) {
  const std::string epsilon = labels::empty_word({&moore.outputs}, wish);
  DiagramBuilder builder(moore.states, {moore.start}, {});
  for (State state = 0; state < moore.states.size(); ++state) {
    builder.diagram.nodes[state].note = labels::symbol(moore.output[state], moore.outputs, epsilon);
  }
  builder.add(moore.moves, moore.alphabet, epsilon);
  return builder.take();
}

Diagram draw_machine(const Pda& pda, std::string_view wish) {
  const std::string epsilon = labels::empty_word({&pda.alphabet, &pda.stack_alphabet}, wish);
  const bool spaced = has_long_symbol(pda.stack_alphabet);
  DiagramBuilder builder(pda.states, {pda.start}, pda.accepting);
  for (const PdaMove& move : pda.moves) {
    builder.add(move.source, move.target,
                filled("{}, {} → {}", labels::symbol(move.read, pda.alphabet, epsilon),
                       labels::word(move.pop, pda.stack_alphabet, spaced, epsilon),
                       labels::word(move.push, pda.stack_alphabet, spaced, epsilon)));
  }
  return builder.take(true);
}

Diagram draw_machine(const TuringMachine& machine) {
  DiagramBuilder builder(machine.states, {machine.start}, machine.accepting);
  for (const State state : members(machine.rejecting)) builder.diagram.nodes[state].note = "✗";
  for (const TmMove& move : machine.moves) {
    builder.add(move.source, move.target,
                filled("{} → {}, {}", labels::cells(move.read, machine.tape_alphabet),
                       labels::cells(move.write, machine.tape_alphabet), labels::head_moves(move.move)));
  }
  return builder.take(true);
}

/// Start and accepting weights other than one stand under the state's name, as `→2` and `3→`.
Diagram draw_machine(const Weighted& automaton) {
  const Weight zero = zero_of(automaton.semiring);
  const Weight one = one_of(automaton.semiring);
  DiagramBuilder builder(automaton.states, {}, {});
  for (State state = 0; state < automaton.states.size(); ++state) {
    Diagram::Node& node = builder.diagram.nodes[state];
    node.start = automaton.start[state] != zero;
    node.accepting = automaton.accept[state] != zero;
    if (node.start && automaton.start[state] != one) node.note = "→" + automaton.start[state];
    if (node.accepting && automaton.accept[state] != one) {
      node.note += (node.note.empty() ? "" : ", ") + automaton.accept[state] + "→";
    }
  }
  for (const WeightedMove& move : automaton.moves) {
    builder.add(move.source, move.target, automaton.alphabet[move.read] + " | " + move.weight);
  }
  return builder.take(true);
}

Diagram draw_relation(const Relation& relation) {
  Diagram diagram = DiagramBuilder(relation.elements, {}, {}).take();
  for (const auto& [from, to] : relation.pairs) diagram.arrows.push_back({from, to});
  return diagram;
}

}  // namespace

bool has_diagram(const Object& object) {
  const Kind kind = kind_of(object);
  return kind != Kind::kRegex && kind != Kind::kEquations && kind != Kind::kGrammar &&
         kind != Kind::kOperation;
}

Diagram diagram_of(const Dfa& dfa) {
  DiagramBuilder builder(dfa.states, {dfa.start}, dfa.accepting);
  builder.add(dfa.moves, dfa.alphabet, {});
  return builder.take();
}

Diagram diagram_of(const Nfa& nfa, std::string_view epsilon) { return draw_acceptor(nfa, epsilon); }

Diagram diagram_of(const Object& object, std::string_view epsilon) {
  switch (kind_of(object)) {
    case Kind::kDfa: return diagram_of(std::get<Dfa>(object));
    case Kind::kNfa: return draw_acceptor(std::get<Nfa>(object), epsilon);
    case Kind::kBuchi: return draw_acceptor(std::get<Buchi>(object), epsilon);
    case Kind::kMealy: return draw_machine(std::get<Mealy>(object), epsilon);
    case Kind::kMoore: return draw_machine(std::get<Moore>(object), epsilon);
    case Kind::kPda: return draw_machine(std::get<Pda>(object), epsilon);
    case Kind::kTm: return draw_machine(std::get<TuringMachine>(object));
    case Kind::kWeighted: return draw_machine(std::get<Weighted>(object));
    case Kind::kRelation: return draw_relation(std::get<Relation>(object));
    default: throw Error(tr("there is no diagram of {}", kind_description(kind_of(object))));
  }
}

}  // namespace af
