#include "formats/table/listing.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "formats/draft/draft.hpp"
#include "formats/format.hpp"
#include "formats/table/spelling.hpp"
#include "formats/text/lexing.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

using Style = Listing::Style;
using Texts = std::vector<std::string>;
using Results = std::vector<Listing::Result>;

/// With more states or symbols, a formal tuple would fill the page.
constexpr std::size_t kLargestTuple = 60;

std::string braced(const Texts& items) { return "{" + joined(items, ", ") + "}"; }
std::string key_list(const Texts& items) { return items.empty() ? "{}" : joined(items, ", "); }

std::vector<bool> set_of(const std::vector<State>& states, std::size_t size) {
  std::vector<bool> set(size);
  for (const State state : states) set[state] = true;
  return set;
}

/// Whether reading `uses` in order would number `count` names as they are numbered.
bool come_in_order(const std::vector<Symbol>& uses, std::uint32_t count) {
  std::uint32_t next = 0;
  for (const Symbol use : uses) {
    if (use == next) ++next;
    if (use > next && use != kEpsilon) return false;
  }
  return next == count;
}

/// What the rows need after the `Lister` is gone.
struct Vocabulary {
  Texts states;
  Texts symbols;
  Texts others;  ///< outputs, or the symbols of the stack or the tape
  std::string epsilon;
  std::string comma;
  bool runs_together = false;

  const std::string& other(Symbol symbol) const { return symbol == kEpsilon ? epsilon : others[symbol]; }
  std::string tuple(const Texts& parts) const { return "(" + joined(parts, comma) + ")"; }
  std::string per_tape(const Texts& parts) const { return parts.size() == 1 ? parts[0] : tuple(parts); }
  Texts spell(const Word& word) const {
    Texts parts;
    for (const Symbol symbol : word) parts.push_back(others[symbol]);
    return parts;
  }
  std::string stack_word(const Word& word) const {
    if (word.empty()) return epsilon;
    const std::string run = joined(spell(word), "");
    return runs_together && run != epsilon && !spells_empty_word(run) ? run : joined(spell(word), " ");
  }
};

class Lister {
 public:
  Lister(const WriteOptions& options, Style style, std::string_view format)
      : options_(options), style_(style), format_(format) {
    words_->comma = style == Style::kDelta ? ", " : ",";
  }
  Listing take() { return std::move(listing_); }

  void list(const Dfa& dfa) {
    begin(dfa, {}, Role::kOnlyTarget);
    finite(dfa.moves, {dfa.start}, dfa.accepting, dfa.states, dfa.alphabet);
  }

  void list(const Nfa& nfa) {
    if (is_deterministic(nfa)) key("kind", "nfa");
    begin(nfa, {}, Role::kSetMember);
    listing_.is_set_valued = true;
    finite(nfa.moves, nfa.starts, nfa.accepting, nfa.states, nfa.alphabet);
  }

  void list(const Buchi& buchi) {
    key("kind", "buchi");
    begin(buchi, {}, Role::kSetMember);
    listing_.is_set_valued = true;
    finite(buchi.moves, buchi.starts, buchi.accepting, buchi.states, buchi.alphabet);
  }

  void list(const Mealy& mealy) {
    key("kind", "mealy");
    begin(mealy, mealy.outputs, Role::kOnlyTarget);
    transducer(mealy);
    listing_.results = [&mealy, words = words_](State state) {
      Results results;
      for (const Move& move : mealy.moves.from(state)) {
        results.push_back({move.symbol, words->states[move.target] + "/" +
                                            words->other(mealy.output[mealy.moves.index_of(move)])});
      }
      return results;
    };
  }

  void list(const Moore& moore) {
    key("kind", "moore");
    begin(moore, moore.outputs, Role::kOnlyTarget);
    transducer(moore);
    listing_.columns.emplace_back("output");
    listing_.has_output_column = true;
    listing_.results = [&moore, words = words_](State state) {
      Results results;
      for (const Move& move : moore.moves.from(state))
        results.push_back({move.symbol, words->states[move.target]});
      results.push_back({moore.alphabet.size(), words->other(moore.output[state])});
      return results;
    };
  }

  void list(const Weighted& weighted) {
    key("kind", "weighted");
    key("semiring", std::string(semiring_name(weighted.semiring)));
    begin(weighted, {}, Role::kState);
    listing_.start = weights("start", weighted.start, weighted.semiring);
    listing_.accept = weights("accept", weighted.accept, weighted.semiring);
    by_source(weighted.moves, [words = words_](const WeightedMove& move) {
      return Listing::Result{move.read, words->tuple({words->states[move.target], move.weight})};
    });
  }

  void list(const Pda& pda) {
    key("kind", "pda");
    begin(pda, pda.stack_alphabet, Role::kState, Role::kStackSymbol, true);
    words_->runs_together =
        std::all_of(words_->others.begin(), words_->others.end(),
                    [](const std::string& name) { return name.size() == 1 && text::is_name_byte(name[0]); });
    key("stack_alphabet", key_list(words_->others), true);
    Texts tuple{braced(words_->others), "δ", words_->states[pda.start]};
    if (pda.stack_start != kNone) {
      key("stack_start", words_->others[pda.stack_start], true);
      tuple.push_back(words_->others[pda.stack_start]);
    } else {
      key("stack_start", words_->epsilon);
    }
    key("accept_by", pda.accept_by == AcceptBy::kFinalState ? "final-state" : "empty-stack");
    tuple.push_back(braced(named(members(pda.accepting))));
    formal(tuple);
    marks({pda.start}, &pda.accepting);

    const auto reading = [](const PdaMove& move) { return std::pair(move.read, move.pop); };
    auto columns = columns_of(pda.moves, reading, [&](const std::pair<Symbol, Word>& read) {
      const std::string& symbol = read.first == kEpsilon ? words_->epsilon : words_->symbols[read.first];
      return symbol + words_->comma + words_->stack_word(read.second);
    });
    by_source(pda.moves, [words = words_, columns, reading](const PdaMove& move) {
      return Listing::Result{columns.at(reading(move)),
                             words->tuple({words->states[move.target], words->stack_word(move.push)})};
    });
  }

  void list(const TuringMachine& machine) {
    key("kind", "tm");
    begin(machine, machine.tape_alphabet, Role::kState, Role::kSymbol, true);
    key("tape_alphabet", key_list(words_->others), true);
    key("blank", words_->others[machine.blank], true);
    if (machine.other != kNone) key("other", words_->others[machine.other]);
    if (machine.tapes > 1) key("tapes", std::to_string(machine.tapes));
    if (machine.one_way) key("tape", "one-way");
    formal({braced(words_->others), "δ", words_->states[machine.start], words_->others[machine.blank],
            braced(named(members(machine.accepting)))});
    marks({machine.start}, &machine.accepting);
    if (const Texts rejecting = named(members(machine.rejecting)); !rejecting.empty())
      key("reject", key_list(rejecting));

    std::map<Word, std::uint32_t> columns;
    if (machine.tapes == 1) {
      listing_.columns = words_->others;
    } else {
      columns = columns_of(
          machine.moves, [](const TmMove& move) { return move.read; },
          [&](const Word& read) { return joined(words_->spell(read), words_->comma); });
    }
    by_source(machine.moves, [words = words_, columns](const TmMove& move) {
      Texts directions;
      for (const HeadMove way : move.move) directions.emplace_back(1, "LSR"[static_cast<int>(way) + 1]);
      return Listing::Result{
          columns.empty() ? move.read[0] : columns.at(move.read),
          words->tuple({words->states[move.target], words->per_tape(words->spell(move.write)),
                        words->per_tape(directions)})};
    });
  }

  void list(const Relation& relation) {
    algebra(Kind::kRelation, "R", relation.elements);
    const auto or_all = [&](std::vector<std::uint32_t> part) {
      if (!part.empty()) return part;
      return members(std::vector<bool>(relation.elements.size(), true));
    };
    const std::vector<std::uint32_t> domain = or_all(relation.domain);
    const std::vector<std::uint32_t> codomain = or_all(relation.codomain);
    std::vector<std::uint32_t> order = codomain;
    order.insert(order.begin(), domain.begin(), domain.end());
    if (order.empty() || !come_in_order(order, relation.elements.size()))
      key("elements", key_list(words_->states));
    listing_.rows = named(domain);
    listing_.columns = named(codomain);
    listing_.results = [&relation, domain, codomain](std::uint32_t row) {
      Results results;
      for (std::uint32_t column = 0; column < codomain.size(); ++column) {
        const std::pair pair(domain[row], codomain[column]);
        results.push_back(
            {column, std::binary_search(relation.pairs.begin(), relation.pairs.end(), pair) ? "1" : "0"});
      }
      return results;
    };
  }

  void list(const Operation& operation) {
    algebra(Kind::kOperation, "·", operation.elements);
    std::vector<std::uint32_t> order = members(std::vector<bool>(operation.size, true));
    listing_.rows = listing_.columns = named(order);
    order.insert(order.end(), operation.table.begin(), operation.table.end());
    if (order.empty() || !come_in_order(order, operation.elements.size()))
      key("elements", key_list(words_->states));
    listing_.results = [&operation, words = words_](std::uint32_t row) {
      Results results;
      for (std::uint32_t column = 0; column < operation.size; ++column) {
        results.push_back(
            {column, words->states[operation.table[std::size_t{row} * operation.size + column]]});
      }
      return results;
    };
  }

  void list(const Regex& /*regex*/) { throw cannot_hold(format_, Kind::kRegex); }
  void list(const Equations& /*equations*/) { throw cannot_hold(format_, Kind::kEquations); }
  void list(const Grammar& /*grammar*/) { throw cannot_hold(format_, Kind::kGrammar); }

 private:
  void key(std::string_view name, std::string value, bool in_tuple = false) {
    listing_.keys.push_back({name, std::move(value), in_tuple});
  }

  Texts spell_all(const Names& names, Role role) const {
    Texts texts;
    texts.reserve(names.size());
    for (std::uint32_t index = 0; index < names.size(); ++index) {
      texts.push_back(spelled(names[index], role, style_ == Style::kSpreadsheet));
    }
    return texts;
  }

  Texts named(const std::vector<State>& states) const {
    Texts texts;
    for (const State state : states) texts.push_back(words_->states[state]);
    return texts;
  }

  template <class Machine>
  void begin(const Machine& machine, const Alphabet& others, Role of_states, Role of_others = Role::kSymbol,
             bool lists_alphabet = false) {
    const EmptyWordName epsilon = empty_word_name(merged(machine.alphabet, others), options_.epsilon);
    const bool is_usual = spells_empty_word(epsilon.name) && !epsilon.name.starts_with('\\');
    words_->epsilon =
        is_usual ? epsilon.name : spelled(epsilon.name, Role::kStackSymbol, style_ == Style::kSpreadsheet);
    if (epsilon.declared) key("epsilon", words_->epsilon);
    listing_.rows = words_->states = spell_all(machine.states, of_states);
    listing_.columns = words_->symbols = spell_all(machine.alphabet, Role::kSymbol);
    words_->others = spell_all(others, of_others);
    if (lists_alphabet || style_ == Style::kDelta || e_stands_out(machine.alphabet))
      key("alphabet", key_list(words_->symbols), true);
  }

  void marks(const std::vector<State>& starts, const std::vector<bool>* accepting) {
    const bool none_accepts = accepting != nullptr && members(*accepting).empty();
    if (style_ == Style::kDelta) key("start", key_list(named(starts)));
    if (accepting != nullptr && (style_ == Style::kDelta || none_accepts)) {
      key("accept", key_list(named(members(*accepting))), true);
    }
    listing_.start = set_of(starts, words_->states.size());
    if (accepting != nullptr) listing_.accept = *accepting;
  }

  /// `rest` follows the states and the alphabet.
  void formal(Texts rest) {
    if (std::max({words_->states.size(), words_->symbols.size(), words_->others.size()}) > kLargestTuple)
      return;
    rest.insert(rest.begin(), {braced(words_->states), braced(words_->symbols)});
    listing_.tuple = "M = (" + joined(rest, ", ") + ")";
  }

  void finite(const MoveTable& moves, const std::vector<State>& starts, const std::vector<bool>& accepting,
              const Names& states, const Alphabet& alphabet) {
    marks(starts, &accepting);
    const bool is_one_name = starts.size() == 1;
    formal({"δ", is_one_name ? words_->states[starts[0]] : braced(named(starts)),
            braced(named(members(accepting)))});
    if (style_ == Style::kSpreadsheet && !alphabet.empty()) {
      for (State state = 0; state < states.size(); ++state) {
        // With no cell after it, a name with blanks would pass for a caption.
        const bool is_quoted = listing_.rows[state][0] == '"';
        if (is_quoted && !moves.from(state).empty() && may_fill_cell(states[state]))
          listing_.rows[state] = states[state];
      }
      for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
        if (may_fill_cell(alphabet[symbol])) listing_.columns[symbol] = alphabet[symbol];
      }
    }
    if (has_epsilon_moves(moves)) listing_.columns.push_back(words_->epsilon);
    listing_.results = [&moves, words = words_](State state) {
      Results results;
      for (const Move& move : moves.from(state)) {
        const auto column = std::min(move.symbol, static_cast<Symbol>(words->symbols.size()));
        results.push_back({column, words->states[move.target], true, move.target});
      }
      return results;
    };
  }

  template <class Machine>
  void transducer(const Machine& machine) {
    if (!come_in_order(machine.output, machine.outputs.size()))
      key("outputs", key_list(words_->others), true);
    marks({machine.start}, nullptr);
    formal({braced(words_->others), "δ", "λ", words_->states[machine.start]});
  }

  /// The marks, if every weight is zero or one; otherwise a key gives the weights.
  std::vector<bool> weights(std::string_view name, const std::vector<Weight>& weights, Semiring semiring) {
    const Weight zero = zero_of(semiring);
    const Weight one = one_of(semiring);
    std::vector<bool> marked(weights.size());
    Texts items;
    bool needs_key = style_ == Style::kDelta;
    for (State state = 0; state < weights.size(); ++state) {
      marked[state] = weights[state] != zero;
      needs_key = needs_key || (marked[state] && weights[state] != one);
      if (marked[state]) items.push_back(words_->states[state] + ": " + weights[state]);
    }
    if (!needs_key && !items.empty()) return marked;
    key(name, braced(items));
    return {};
  }

  /// A column for each thing that some move reads, in order.
  template <class Moves, class Reading, class Show>
  auto columns_of(const Moves& moves, Reading reading, Show show)
      -> std::map<decltype(reading(moves[0])), std::uint32_t> {
    std::map<decltype(reading(moves[0])), std::uint32_t> columns;
    for (const auto& move : moves) columns.emplace(reading(move), 0);
    listing_.columns.clear();
    listing_.columns_are_tuples = true;
    for (auto& [read, index] : columns) {
      index = static_cast<std::uint32_t>(listing_.columns.size());
      listing_.columns.push_back(show(read));
    }
    return columns;
  }

  template <class Moves, class Describe>
  void by_source(const Moves& moves, Describe describe) {
    std::vector<State> sources;
    sources.reserve(moves.size());
    for (const auto& move : moves) sources.push_back(move.source);
    listing_.results = [&moves, describe, rows = Lists::grouped(sources, listing_.rows.size())](State state) {
      Results results;
      for (const std::uint32_t index : rows[state]) results.push_back(describe(moves[index]));
      return results;
    };
  }

  void algebra(Kind kind, std::string corner, const Names& elements) {
    if (style_ == Style::kDelta) throw cannot_hold(format_, kind);
    key("kind", std::string(kind_name(kind)));
    listing_.corner = std::move(corner);
    words_->states = spell_all(elements, Role::kOnlyTarget);
    for (std::uint32_t index = 0; index < elements.size(); ++index) {
      if (spells_empty_word(elements[index]) && character_count(elements[index]) == 1)
        words_->states[index] = elements[index];
    }
  }

  const WriteOptions& options_;
  Style style_;
  std::string_view format_;
  Listing listing_;
  std::shared_ptr<Vocabulary> words_ = std::make_shared<Vocabulary>();
};

}  // namespace

Texts Listing::heading() const {
  Texts heading = columns;
  if (columns_are_tuples) {
    for (std::string& cell : heading) cell.insert(0, "(").append(")");
  }
  return heading;
}

Texts Listing::cells(std::uint32_t row) const {
  Texts texts(columns.size());
  std::vector<std::uint32_t> counts(columns.size());
  const Results found = results(row);
  for (const Result& result : found) ++counts[result.column];
  for (const Result& result : found) {
    std::string& cell = texts[result.column];
    if (counts[result.column] == 1) {
      cell = result.is_target ? rows[result.target] : result.text;
    } else {
      (cell += cell.empty() ? '{' : ',') += result.text;
    }
  }
  for (std::size_t column = 0; column < texts.size(); ++column) {
    if (counts[column] > 1) texts[column] += '}';
  }
  return texts;
}

Listing listing_of(const Object& object, const WriteOptions& options, Style style, std::string_view format) {
  Lister lister(options, style, format);
  std::visit([&](const auto& each) { lister.list(each); }, object);
  Listing listing = lister.take();
  constexpr std::uint64_t kMostCells = 100'000'000;
  if (style != Style::kDelta && std::uint64_t{listing.rows.size()} * listing.columns.size() > kMostCells) {
    throw Error(tr("this table would have more than {} cells", kMostCells), tr("'-t yaml' holds every kind"));
  }
  return listing;
}

}  // namespace af::table
