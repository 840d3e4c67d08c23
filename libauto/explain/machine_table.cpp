#include "libauto/explain/machine_table.hpp"

#include <algorithm>

#include "libauto/core/error.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/explain/machine_labels.hpp"

namespace af {
namespace {

/// Collects the entries of each cell. Columns come in the order they are first named.
class TableBuilder {
 public:
  TableBuilder(const Names& states, const std::vector<State>& starts, const std::vector<bool>& accepting,
               std::size_t most_rows)
      : entries_(std::min<std::size_t>(states.size(), most_rows)) {
    for (State state = 0; state < rows(); ++state) {
      row_names_.push_back(marked_state(states[state],
                                        std::binary_search(starts.begin(), starts.end(), state),
                                        !accepting.empty() && accepting[state]));
    }
  }

  State rows() const { return static_cast<State>(entries_.size()); }

  void add(State state, std::string_view column, std::string entry) {
    if (state >= rows()) return;
    const std::uint32_t at = columns.intern(column);
    if (entries_[state].size() <= at) entries_[state].resize(at + 1);
    entries_[state][at].push_back(std::move(entry));
  }

  void add(const MoveTable& moves, const Names& states, const Alphabet& alphabet) {
    const std::string epsilon = labels::empty_word({&alphabet});
    columns = alphabet;
    for (State state = 0; state < rows(); ++state) {
      for (const Move& move : moves.from(state)) {
        add(state, labels::symbol(move.symbol, alphabet, epsilon), states[move.target]);
      }
    }
  }

  /// With `sets`, each cell is a set; otherwise only a cell of several entries is.
  Document::Table take(bool sets) {
    Document::Table table{{math("δ")}, {}};
    for (std::string& column : columns.list()) table.heading.push_back(math(std::move(column)));
    for (State state = 0; state < rows(); ++state) {
      std::vector<Text> row{std::move(row_names_[state])};
      entries_[state].resize(columns.size());
      for (const std::vector<std::string>& cell : entries_[state]) {
        if (cell.empty()) {
          row.push_back(math(sets ? "∅" : "-"));
        } else {
          row.push_back(math(sets || cell.size() > 1 ? "{" + joined(cell, ", ") + "}" : cell.front()));
        }
      }
      table.rows.push_back(std::move(row));
    }
    return table;
  }

  Names columns;

 private:
  std::vector<Text> row_names_;
  std::vector<std::vector<std::vector<std::string>>> entries_;
};

/// An NFA or a Büchi automaton.
template <class Automaton>
Document::Table tabulate_acceptor(const Automaton& automaton, std::size_t most_rows) {
  TableBuilder builder(automaton.states, automaton.starts, automaton.accepting, most_rows);
  builder.add(automaton.moves, automaton.states, automaton.alphabet);
  return builder.take(true);
}

Document::Table tabulate(const Mealy& mealy, std::size_t most_rows) {
  const std::string epsilon = labels::empty_word({&mealy.outputs});
  TableBuilder builder(mealy.states, {mealy.start}, {}, most_rows);
  builder.columns = mealy.alphabet;
  for (State state = 0; state < builder.rows(); ++state) {
    for (const Move& move : mealy.moves.from(state)) {
      const Symbol output = mealy.output[mealy.moves.index_of(move)];
      builder.add(state, mealy.alphabet[move.symbol],
                  mealy.states[move.target] + "/" + labels::symbol(output, mealy.outputs, epsilon));
    }
  }
  return builder.take(false);
}

Document::Table tabulate(const Moore& moore, std::size_t most_rows) {
  const std::string epsilon = labels::empty_word({&moore.outputs});
  TableBuilder builder(moore.states, {moore.start}, {}, most_rows);
  builder.add(moore.moves, moore.states, moore.alphabet);
  Document::Table table = builder.take(false);
  table.heading.emplace_back(tr("output"));
  for (State state = 0; state < table.rows.size(); ++state) {
    table.rows[state].push_back(math(labels::symbol(moore.output[state], moore.outputs, epsilon)));
  }
  return table;
}

/// A column for each pair of what is read and what is popped.
Document::Table tabulate(const Pda& pda, std::size_t most_rows) {
  const std::string epsilon = labels::empty_word({&pda.alphabet, &pda.stack_alphabet});
  const bool spaced = has_long_symbol(pda.stack_alphabet);
  const auto stack = [&](const Word& word) {
    return labels::word(word, pda.stack_alphabet, spaced, epsilon);
  };
  TableBuilder builder(pda.states, {pda.start}, pda.accepting, most_rows);
  for (const PdaMove& move : pda.moves) {
    builder.add(move.source, labels::symbol(move.read, pda.alphabet, epsilon) + ", " + stack(move.pop),
                filled("({}, {})", pda.states[move.target], stack(move.push)));
  }
  return builder.take(false);
}

Document::Table tabulate(const TuringMachine& machine, std::size_t most_rows) {
  TableBuilder builder(machine.states, {machine.start}, machine.accepting, most_rows);
  if (machine.tapes == 1) builder.columns = machine.tape_alphabet;
  for (const TmMove& move : machine.moves) {
    builder.add(move.source, labels::cells(move.read, machine.tape_alphabet),
                filled("({}, {}, {})", machine.states[move.target],
                       labels::cells(move.write, machine.tape_alphabet), labels::head_moves(move.move)));
  }
  return builder.take(false);
}

Document::Table tabulate(const Weighted& automaton, std::size_t most_rows) {
  TableBuilder builder(automaton.states, {}, {}, most_rows);
  builder.columns = automaton.alphabet;
  for (const WeightedMove& move : automaton.moves) {
    builder.add(move.source, automaton.alphabet[move.read],
                filled("({}, {})", automaton.states[move.target], move.weight));
  }
  Document::Table table = builder.take(false);
  table.heading.emplace_back(tr("start weight"));
  table.heading.emplace_back(tr("accepting weight"));
  for (State state = 0; state < table.rows.size(); ++state) {
    table.rows[state].push_back(math(automaton.start[state]));
    table.rows[state].push_back(math(automaton.accept[state]));
  }
  return table;
}

template <class Machine>
void show_table_and_diagram(Document& document, const Machine& machine, std::size_t states,
                            const std::string& function = "δ") {
  Document::Table table = table_of(machine, Document::kMostRows);
  table.heading.front() = math(function);
  show_table(document, std::move(table), states);
  if (states <= Document::kMostNodes) document.figure(diagram_of(machine));
}

}  // namespace

Text marked_state(std::string name, bool start, bool accepting) {
  return math(std::string(start ? "→ " : "") + (accepting ? "*" : "") + std::move(name));
}

Document::Table table_of(const Dfa& dfa, std::size_t most_rows) {
  TableBuilder builder(dfa.states, {dfa.start}, dfa.accepting, most_rows);
  builder.add(dfa.moves, dfa.states, dfa.alphabet);
  return builder.take(false);
}

Document::Table table_of(const Nfa& nfa, std::size_t most_rows) { return tabulate_acceptor(nfa, most_rows); }

Document::Table table_of(const Object& machine, std::size_t most_rows) {
  switch (kind_of(machine)) {
    case Kind::kDfa: return table_of(std::get<Dfa>(machine), most_rows);
    case Kind::kNfa: return table_of(std::get<Nfa>(machine), most_rows);
    case Kind::kBuchi: return tabulate_acceptor(std::get<Buchi>(machine), most_rows);
    case Kind::kMealy: return tabulate(std::get<Mealy>(machine), most_rows);
    case Kind::kMoore: return tabulate(std::get<Moore>(machine), most_rows);
    case Kind::kPda: return tabulate(std::get<Pda>(machine), most_rows);
    case Kind::kTm: return tabulate(std::get<TuringMachine>(machine), most_rows);
    case Kind::kWeighted: return tabulate(std::get<Weighted>(machine), most_rows);
    default: throw Error(tr("there is no transition table of {}", kind_description(kind_of(machine))));
  }
}

void show_table(Document& document, Document::Table table, std::size_t all_rows) {
  constexpr std::size_t kMostColumns = Document::kMostRows + 1;
  const std::size_t rows = table.rows.size();
  const std::size_t columns = table.heading.size();
  table.heading.resize(std::min(columns, kMostColumns));
  for (std::vector<Text>& row : table.rows) row.resize(std::min(row.size(), kMostColumns));
  document.table(std::move(table));
  if (columns > kMostColumns) {
    document.note(
        trn("{} more column is not shown.", "{} more columns are not shown.", columns - kMostColumns));
  }
  document.cut_short(all_rows - std::min(rows, all_rows));
}

void show_machine(Document& document, const Object& machine) {
  const Names* states = states_of(machine);
  show_table_and_diagram(document, machine, states == nullptr ? 0 : states->size());
}

void show_machine(Document& document, const Dfa& dfa, const std::string& function) {
  show_table_and_diagram(document, dfa, dfa.states.size(), function);
}

void show_machine(Document& document, const Nfa& nfa) {
  show_table_and_diagram(document, nfa, nfa.states.size());
}

}  // namespace af
