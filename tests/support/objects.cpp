#include "tests/support/objects.hpp"

#include <algorithm>

#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

class ObjectMaker {
 public:
  ObjectMaker(Random& random, const std::vector<std::string>& state_names,
              const std::vector<std::string>& symbol_names, bool shuffles)
      : random_(random),
        shuffles_(shuffles),
        states_(drawn(state_names, 4)),
        symbols_(drawn(symbol_names, 3)),
        others_(drawn(symbol_names, 4)) {}

  Object make(Kind kind) {
    switch (kind) {
      case Kind::kDfa: return dfa();
      case Kind::kNfa: return nfa(true);
      case Kind::kRegex: return Regex{symbols_, expression()};
      case Kind::kEquations: return equations();
      case Kind::kGrammar: return grammar();
      case Kind::kPda: return pda();
      case Kind::kTm: return turing_machine();
      case Kind::kMealy: return transducer<Mealy>();
      case Kind::kMoore: return transducer<Moore>();
      case Kind::kWeighted: return weighted();
      case Kind::kRelation: return relation();
      case Kind::kOperation: return operation();
      default: break;
    }
    const Nfa graph = nfa(false);
    return Buchi{graph.alphabet, graph.states, graph.starts, graph.accepting, graph.moves};
  }

 private:
  Names drawn(std::vector<std::string> pool, std::uint32_t most) {
    if (shuffles_) random_.shuffle(pool);
    Names names;
    for (std::uint32_t count = random_.between(1, most); names.size() < count;)
      names.intern(pool[names.size()]);
    return names;
  }

  std::uint32_t any(const Names& names) { return random_.below(names.size()); }

  Word word(const Names& names, std::uint32_t length) {
    Word symbols;
    while (symbols.size() < length) symbols.push_back(any(names));
    return symbols;
  }

  std::vector<bool> some_states() {
    std::vector<bool> set;
    while (set.size() < states_.size()) set.push_back(random_.chance(40));
    return set;
  }

  template <class AnyMove, class MakeMove>
  std::vector<AnyMove> moves(MakeMove make_move) {
    std::vector<AnyMove> all;
    for (State state = 0; state < states_.size(); ++state) {
      for (std::uint32_t left = random_.below(4); left > 0; --left) {
        const AnyMove move = make_move(state);
        if (std::find(all.begin(), all.end(), move) == all.end()) all.push_back(move);
      }
    }
    return all;
  }

  Dfa dfa() {
    Dfa made = random_dfa(random_, states_.size(), symbols_.size(), 80);
    return {symbols_, states_, any(states_), made.accepting, made.moves};
  }

  Nfa nfa(bool epsilon_moves) {
    Nfa made = random_nfa(random_, states_.size(), symbols_.size(), epsilon_moves);
    return {symbols_, states_, made.starts, made.accepting, made.moves};
  }

  template <class Machine>
  Machine transducer() {
    Machine machine{symbols_, others_, states_, any(states_), dfa().moves, {}};
    const std::size_t count = std::is_same_v<Machine, Mealy> ? machine.moves.size() : states_.size();
    while (machine.output.size() < count)
      machine.output.push_back(random_.chance(15) ? kEpsilon : any(others_));
    return machine;
  }

  std::vector<Regex::Node> expression() {
    std::vector<Regex::Node> nodes{{Regex::Op::kSymbol, any(symbols_)}};
    for (std::uint32_t left = random_.below(5); left > 0; --left) {
      const auto root = static_cast<std::uint32_t>(nodes.size() - 1);
      if (random_.chance(25)) {
        nodes.push_back({Regex::Op::kStar, root});
        continue;
      }
      nodes.push_back(random_.chance(15) ? Regex::Node{Regex::Op::kEmptyWord}
                                         : Regex::Node{Regex::Op::kSymbol, any(symbols_)});
      nodes.push_back({random_.chance(50) ? Regex::Op::kUnion : Regex::Op::kConcat, root, root + 1});
    }
    return nodes;
  }

  Equations equations() {
    Equations system{symbols_, Names::numbered(states_.size(), "X"), {}};
    while (system.right_sides.size() < states_.size()) {
      system.right_sides.push_back({{expression(), any(states_)}, {expression(), kNone}});
    }
    return system;
  }

  Grammar grammar() {
    Grammar made{symbols_, states_, 0, {}};
    for (std::uint32_t count = random_.between(1, 5); made.rules.size() < count;) {
      Rule rule{{GrammarSymbol::nonterminal(made.rules.empty() ? 0 : any(states_))}, {}};
      if (!made.rules.empty() && random_.chance(10))
        rule.left.push_back(GrammarSymbol::terminal(any(symbols_)));
      for (std::uint32_t left = random_.below(4); left > 0; --left) {
        rule.right.push_back(random_.chance(50) ? GrammarSymbol::terminal(any(symbols_))
                                                : GrammarSymbol::nonterminal(any(states_)));
      }
      made.rules.push_back(rule);
    }
    return made;
  }

  Pda pda() {
    Pda made{symbols_, others_, states_, any(states_), some_states(), any(others_), AcceptBy::kFinalState,
             {}};
    if (random_.chance(20)) made.stack_start = kNone;
    if (random_.chance(30)) made.accept_by = AcceptBy::kEmptyStack;
    made.moves = moves<PdaMove>([&](State state) {
      return PdaMove{state, random_.chance(30) ? kEpsilon : any(symbols_), word(others_, random_.below(3)),
                     word(others_, random_.below(3)), any(states_)};
    });
    return made;
  }

  TuringMachine turing_machine() {
    TuringMachine made;
    made.alphabet = symbols_;
    made.tape_alphabet = merged(symbols_, others_);
    made.blank =
        made.tape_alphabet.size() > symbols_.size() ? symbols_.size() : made.tape_alphabet.add_fresh("_");
    made.tapes = random_.chance(30) ? 2 : 1;
    made.one_way = random_.chance(15);
    made.states = states_;
    made.start = any(states_);
    made.accepting = some_states();
    made.moves = moves<TmMove>([&](State state) {
      TmMove move{state,
                  word(made.tape_alphabet, made.tapes),
                  word(made.tape_alphabet, made.tapes),
                  {},
                  any(states_)};
      while (move.move.size() < made.tapes)
        move.move.push_back(static_cast<HeadMove>(static_cast<int>(random_.below(3)) - 1));
      return move;
    });
    for (const bool accepts : made.accepting) made.rejecting.push_back(!accepts && random_.chance(20));
    std::erase_if(made.moves, [&](const TmMove& move) { return made.rejecting[move.source]; });
    return made;
  }

  Weighted weighted() {
    const auto semiring = static_cast<Semiring>(random_.below(4));
    const auto weight = [&] {
      const std::vector<std::string> typed = {"0", "1", "3", "-1/2", "inf", "123456789012345678901234567890"};
      return parse_weight(semiring, typed[random_.below(typed.size())]).value_or(one_of(semiring));
    };
    Weighted made{semiring, symbols_, states_, {}, {}, {}};
    while (made.start.size() < states_.size()) {
      made.start.push_back(weight());
      made.accept.push_back(weight());
    }
    made.moves = moves<WeightedMove>([&](State state) {
      return WeightedMove{state, any(symbols_), weight(), any(states_)};
    });
    return made;
  }

  Relation relation() {
    Relation made{others_, {}};
    if (others_.size() > 1 && random_.chance(30)) made.codomain = {0};
    for (std::uint32_t first = 0; first < others_.size(); ++first) {
      for (std::uint32_t second = 0; second < (made.codomain.empty() ? others_.size() : 1); ++second) {
        if (random_.chance(40)) made.pairs.emplace_back(first, second);
      }
    }
    return made;
  }

  Operation operation() {
    Operation made{others_, others_.size(), word(others_, others_.size() * others_.size())};
    if (random_.chance(20)) made.table.back() = made.elements.add_fresh("outside");
    return made;
  }

  Random& random_;
  bool shuffles_;
  Names states_;
  Alphabet symbols_;
  Alphabet others_;  ///< outputs, stack or tape symbols, or elements
};

}  // namespace

const std::vector<Kind>& all_kinds() {
  static const std::vector<Kind> kinds = [] {
    std::vector<Kind> all;
    while (all.size() < std::variant_size_v<Object>) all.push_back(static_cast<Kind>(all.size()));
    return all;
  }();
  return kinds;
}

Object random_object(Kind kind, Random& random, const std::vector<std::string>& state_names,
                     const std::vector<std::string>& symbol_names) {
  return ObjectMaker(random, state_names, symbol_names, true).make(kind);
}

Object random_object(Kind kind, Random& random) {
  const Names states = kind == Kind::kGrammar ? Names{"S", "A", "B", "C"} : Names::numbered(4);
  return ObjectMaker(random, states.list(), letters(4).list(), false).make(kind);
}

bool same_object(const Object& first, const Object& second) {
  if (kind_of(first) != kind_of(second)) return false;
  if (kind_of(first) != Kind::kRegex && kind_of(first) != Kind::kEquations) return first == second;
  Budget budget;
  return minimize(to_dfa(first, budget), {}, budget) == minimize(to_dfa(second, budget), {}, budget);
}

}  // namespace af::test
