#include "formats/regex/expression.hpp"
#include "formats/yaml/emitter.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

using Scalars = std::vector<std::string>;

/// Writes the keys of each kind, after `kind` itself.
class KindWriter {
 public:
  KindWriter(Emitter& out, const WriteOptions& options) : out_(out), options_(options) {}

  void operator()(const Dfa& dfa) { automaton(dfa, {dfa.start}, false); }
  void operator()(const Nfa& nfa) { automaton(nfa, nfa.starts, true); }
  void operator()(const Buchi& buchi) { automaton(buchi, buchi.starts, true); }

  void operator()(const Moore& moore) {
    const Scalars outputs = transducer_keys(moore);
    out_.field("output").open('{');
    for (State state = 0; state < states_.size(); ++state)
      out_.key(states_[state]).value(symbol(outputs, moore.output[state]));
    out_.close();
    keyed_rows(moore.moves, false);
  }

  void operator()(const Mealy& mealy) {
    const Scalars outputs = transducer_keys(mealy);
    out_.field("transitions").open_block('{');
    for (State state = 0; state < states_.size(); ++state) {
      out_.key(states_[state]).open('[');
      for (const Move& move : mealy.moves.from(state)) {
        out_.open('{').field("read").value(symbols_[move.symbol]);
        out_.field("write").value(symbol(outputs, mealy.output[mealy.moves.index_of(move)]));
        out_.field("to").value(states_[move.target]).close();
      }
      out_.close();
    }
    out_.close();
  }

  void operator()(const Weighted& weighted) {
    out_.field("semiring").word(semiring_name(weighted.semiring));
    begin_machine(weighted, weighted.alphabet);
    state_weights("start", weighted.start, zero_of(weighted.semiring));
    state_weights("accept", weighted.accept, zero_of(weighted.semiring));
    listed_rows(weighted.moves, [&](const WeightedMove& move) {
      out_.field("read").value(symbols_[move.read]).field("weight").value(weight(move.weight));
    });
  }

  void operator()(const Pda& pda) {
    begin_machine(pda, merged(pda.alphabet, pda.stack_alphabet));
    const Scalars stack = out_.scalars(pda.stack_alphabet);
    out_.field("stack_alphabet").list(stack).field("start").value(states_[pda.start]);
    if (pda.stack_start != kNone) out_.field("stack_start").value(stack[pda.stack_start]);
    if (must_declare_empty_stack(pda)) out_.field("stack_start").value(epsilon_);
    out_.field("accept").list(members(pda.accepting), states_);
    out_.field("accept_by").word(pda.accept_by == AcceptBy::kFinalState ? "final-state" : "empty-stack");
    listed_rows(pda.moves, [&](const PdaMove& move) {
      if (move.read != kEpsilon) out_.field("read").value(symbols_[move.read]);
      if (!move.pop.empty()) one_or_list("pop", move.pop, stack);
      if (!move.push.empty()) out_.field("push").list(move.push, stack);
    });
  }

  void operator()(const TuringMachine& machine) {
    begin_machine(machine, machine.tape_alphabet);
    const Scalars cells = out_.scalars(machine.tape_alphabet);
    out_.field("tape_alphabet").list(cells).field("blank").value(cells[machine.blank]);
    if (machine.other != kNone) out_.field("other").value(cells[machine.other]);
    if (machine.tapes != 1) out_.field("tapes").value(std::to_string(machine.tapes));
    if (machine.one_way) out_.field("tape").word("one-way");
    out_.field("start")
        .value(states_[machine.start])
        .field("accept")
        .list(members(machine.accepting), states_);
    if (!members(machine.rejecting).empty()) out_.field("reject").list(members(machine.rejecting), states_);
    const Scalars directions = out_.scalars({"L", "S", "R"});
    listed_rows(machine.moves, [&](const TmMove& move) {
      std::vector<std::uint32_t> heads;
      for (const HeadMove head : move.move) heads.push_back(static_cast<int>(head) + 1);
      one_or_list("read", move.read, cells);
      one_or_list("write", move.write, cells);
      one_or_list("move", heads, directions);
    });
  }

  void operator()(const Grammar& grammar) {
    declare_epsilon(grammar.alphabet);
    symbols_ = out_.scalars(grammar.alphabet);
    const Scalars nonterminals = out_.scalars(grammar.nonterminals);
    out_.field("terminals").list(symbols_).field("nonterminals").list(nonterminals);
    out_.field("start").value(nonterminals[grammar.start]).field("rules").open_block('[');
    const std::vector<Symbol> namesakes = translation(grammar.alphabet, grammar.nonterminals);
    const auto side = [&](std::string_view key, const Form& form) {
      out_.field(key).open('[');
      for (const GrammarSymbol& each : form) {
        if (each.is_terminal && namesakes[each.index] != kNone) {
          out_.open('{').field("terminal").value(symbols_[each.index]).close();
        } else {
          out_.value((each.is_terminal ? symbols_ : nonterminals)[each.index]);
        }
      }
      out_.close();
    };
    for (const Rule& rule : grammar.rules) {
      out_.open('{');
      side("left", rule.left);
      side("right", rule.right);
      out_.close();
    }
    out_.close();
  }

  void operator()(const Regex& regex) {
    const WriteOptions options = begin_expression(regex.alphabet);
    out_.field("expression").value(out_.scalar(regex_text(regex, options)));
    out_.field("syntax").word(options.syntax == RegexSyntax::kPosix ? "posix" : "textbook");
  }

  void operator()(const Equations& equations) {
    const std::string text = equations_text(equations, begin_expression(equations.alphabet));
    out_.field("equations").open_block('[');
    for (const std::string_view line : split(text, '\n')) {
      if (!line.empty()) out_.value(out_.scalar(line));
    }
    out_.close();
  }

  void operator()(const Relation& relation) {
    const Scalars elements = out_.scalars(relation.elements);
    out_.field("elements").list(elements);
    if (!relation.domain.empty()) out_.field("domain").list(relation.domain, elements);
    if (!relation.codomain.empty()) out_.field("codomain").list(relation.codomain, elements);
    out_.field("pairs").open_block('[');
    for (const auto& [first, second] : relation.pairs) out_.list({first, second}, elements);
    out_.close();
  }

  void operator()(const Operation& operation) {
    const Scalars elements = out_.scalars(operation.elements);
    out_.field("elements").list({elements.begin(), elements.begin() + operation.size});
    out_.field("table").open_block('{');
    for (std::size_t row = 0; row < operation.size; ++row) {
      const auto first = operation.table.begin() + static_cast<std::ptrdiff_t>(row * operation.size);
      out_.key(elements[row]).list({first, first + operation.size}, elements);
    }
    out_.close();
  }

 private:
  EmptyWordName declare_epsilon(const Alphabet& all_symbols) {
    EmptyWordName epsilon = empty_word_name(all_symbols, options_.epsilon);
    epsilon_ = out_.scalar(epsilon.name);
    if (epsilon.declared) out_.field("epsilon").value(epsilon_);
    return epsilon;
  }

  WriteOptions begin_expression(const Alphabet& alphabet) {
    WriteOptions options = options_;
    options.epsilon = declare_epsilon(alphabet).name;
    out_.field("alphabet").list(out_.scalars(alphabet));
    return options;
  }

  template <class Machine>
  void begin_machine(const Machine& machine, const Alphabet& all_symbols) {
    declare_epsilon(all_symbols);
    states_ = out_.scalars(machine.states);
    symbols_ = out_.scalars(machine.alphabet);
    out_.field("alphabet").list(symbols_);
  }

  template <class Transducer>
  Scalars transducer_keys(const Transducer& machine) {
    begin_machine(machine, merged(machine.alphabet, machine.outputs));
    Scalars outputs = out_.scalars(machine.outputs);
    out_.field("outputs").list(outputs).field("start").value(states_[machine.start]);
    return outputs;
  }

  template <class Automaton>
  void automaton(const Automaton& machine, const std::vector<State>& starts, bool lists) {
    begin_machine(machine, machine.alphabet);
    one_or_list("start", starts, states_);
    out_.field("accept").list(members(machine.accepting), states_);
    keyed_rows(machine.moves, lists);
  }

  const std::string& symbol(const Scalars& names, Symbol index) const {
    return index == kEpsilon ? epsilon_ : names[index];
  }

  /// A natural number that every reader holds exactly may stand as a number; others are text.
  std::string weight(const Weight& text) const {
    const bool is_small = text.size() < 16 && text.find_first_not_of("0123456789") == std::string::npos;
    return is_small ? text : out_.scalar(text);
  }

  void one_or_list(std::string_view key, const std::vector<std::uint32_t>& indices, const Scalars& names) {
    if (indices.size() == 1) {
      out_.field(key).value(names[indices.front()]);
    } else {
      out_.field(key).list(indices, names);
    }
  }

  void state_weights(std::string_view key, const std::vector<Weight>& weights, const Weight& zero) {
    out_.field(key).open('{');
    for (State state = 0; state < weights.size(); ++state) {
      if (weights[state] != zero) out_.key(states_[state]).value(weight(weights[state]));
    }
    out_.close();
  }

  void keyed_rows(const MoveTable& moves, bool lists) {
    out_.field("transitions").open_block('{');
    for (State state = 0; state < states_.size(); ++state) {
      out_.key(states_[state]).open('{');
      const auto row = moves.from(state);
      for (std::size_t at = 0; at < row.size(); ++at) {
        if (at == 0 || row[at - 1].symbol != row[at].symbol) {
          out_.key(symbol(symbols_, row[at].symbol));
          if (lists) out_.open('[');
        }
        out_.value(states_[row[at].target]);
        if (lists && (at + 1 == row.size() || row[at + 1].symbol != row[at].symbol)) out_.close();
      }
      out_.close();
    }
    out_.close();
  }

  template <class AnyMove, class WriteFields>
  void listed_rows(const std::vector<AnyMove>& moves, const WriteFields& write_fields) {
    std::vector<State> sources;
    sources.reserve(moves.size());
    for (const AnyMove& move : moves) sources.push_back(move.source);
    const Lists rows = Lists::grouped(sources, static_cast<std::uint32_t>(states_.size()));
    out_.field("transitions").open_block('{');
    for (State state = 0; state < states_.size(); ++state) {
      out_.key(states_[state]).open('[');
      for (const std::uint32_t index : rows[state]) {
        out_.open('{');
        write_fields(moves[index]);
        out_.field("to").value(states_[moves[index].target]).close();
      }
      out_.close();
    }
    out_.close();
  }

  Emitter& out_;
  const WriteOptions& options_;
  Scalars states_;
  Scalars symbols_;
  std::string epsilon_;
};

}  // namespace

void write_document(const Object& object, Dialect dialect, const WriteOptions& options, Sink& out) {
  if (dialect == Dialect::kYaml && kind_of(object) == Kind::kDfa)
    return write_yaml_stream(std::get<Dfa>(object), options, out);
  if (dialect == Dialect::kYaml && kind_of(object) == Kind::kNfa)
    return write_yaml_stream(std::get<Nfa>(object), options, out);
  // Large machines have numbered states. Others may have names too long for a plain key.
  const Names* const states = states_of(object);
  if (dialect == Dialect::kYaml && states != nullptr && states->numbered_count() == states->size()) {
    if (const auto* mealy = std::get_if<Mealy>(&object)) return write_yaml_stream(*mealy, options, out);
    if (const auto* moore = std::get_if<Moore>(&object)) return write_yaml_stream(*moore, options, out);
  }
  Emitter emitter(dialect, out);
  emitter.field("kind").word(kind_name(kind_of(object)));
  std::visit(KindWriter(emitter, options), object);
  emitter.finish();
}

}  // namespace af::yaml
