#include <algorithm>
#include <cmath>
#include <functional>

#include "formats/document/escape.hpp"
#include "formats/jflap/file.hpp"
#include "formats/jflap/wildcards.hpp"
#include "formats/picture/layout.hpp"
#include "formats/regex/expression.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"

namespace af::jflap {
namespace {

/// Graphviz's points to JFLAP's pixels, with room for the start arrow and for loops.
constexpr double kScale = 1.4;
constexpr double kMargin = 60;

Error cannot_name(std::string_view name, std::string hint) {
  return Error(tr("the format '{}' cannot hold the name '{}'", "jff", printable(shortened(name))),
               std::move(hint));
}

std::string escaped(std::string_view text) {
  if (printable(text, true) != text) throw cannot_name(text, tr("XML does not allow control characters"));
  if (composed(text) == text) return xml_text(text);
  std::string references;  // reading would compose it
  for (const std::string_view character : characters(text))
    references += filled("&#{};", std::uint32_t{code_point(character)});
  return references;
}

std::string tag(std::string_view name, std::string_view text, std::string_view attributes = "") {
  return text.empty() ? filled("<{}{}/>", name, attributes)
                      : filled("<{0}{1}>{2}</{0}>", name, attributes, escaped(text));
}

std::string name_or_nothing(const Alphabet& names, Symbol symbol) {
  return symbol == kEpsilon ? "" : names[symbol];
}

/// Fills the empty ones of `letters` with a character each: the name itself if it `fits` and is free, else
/// its first character, else any. `taken` are not to be used.
void choose_letters(const Names& names, std::vector<std::string>& letters, Names taken,
                    const std::function<bool(std::string_view)>& fits) {
  const auto try_letter = [&](std::uint32_t index, std::string_view letter) {
    if (!letters[index].empty() || character_count(letter) != 1 || !fits(letter) || taken.contains(letter))
      return;
    letters[index] = letter;
    taken.intern(letter);
  };
  for (std::uint32_t index = 0; index < names.size(); ++index) try_letter(index, names[index]);
  char32_t spare = 'A';
  for (std::uint32_t index = 0; index < names.size(); ++index) {
    try_letter(index, first_character(names[index]));
    for (; letters[index].empty() && spare <= 0x44F; ++spare) {
      if (is_capital(utf8(spare)) || (spare >= 'a' && spare <= 'z')) try_letter(index, utf8(spare));
    }
    if (letters[index].empty())
      throw cannot_name(names[index], tr("JFLAP needs one character for it, and none is left"));
  }
}

/// Builds the parts of the file for each kind; nothing is written before all of it is known to fit.
class FileWriter {
 public:
  FileWriter(const Object& object, const WriteOptions& options) : object_(object), options_(options) {}

  void write(Sink& out) {
    list("input", alphabet_of(object_));
    std::visit(*this, object_);
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t"
        << tag("type", type_) << '\n';
    out << body_ << "\t<aftools" << attributes_ << ">\n" << lists_ << "\t</aftools>\n</structure>\n";
  }

  void operator()(const Dfa& dfa) { finite(as_nfa(dfa)); }
  void operator()(const Nfa& nfa) {
    attributes_ += " kind=\"nfa\"";
    finite(nfa);
  }

  void operator()(const Mealy& mealy) {
    transducer(
        "mealy", mealy, [](State) { return ""; },
        [&](const Move& move) { return mealy.output[mealy.moves.index_of(move)]; });
  }
  void operator()(const Moore& moore) {
    transducer(
        "moore", moore,
        [&](State state) { return tag("output", name_or_nothing(moore.outputs, moore.output[state])); },
        [&](const Move& move) { return moore.output[move.target]; });
  }

  void operator()(const Pda& pda) {
    const bool by_empty_stack = pda.accept_by == AcceptBy::kEmptyStack;
    if (by_empty_stack && pda.stack_start == kNone) {
      throw Error(tr("JFLAP's stack cannot start empty"),
                  tr("'--accept-by final-state' makes that harmless"));
    }
    check_labels(pda.alphabet);
    attributes_ += by_empty_stack ? " accept_by=\"empty-stack\"" : " accept_by=\"final-state\"";
    std::vector<std::string> letters(pda.stack_alphabet.size());
    if (pda.stack_start == kNone) attributes_ += " stack=\"empty\"";
    if (pda.stack_start != kNone) letters[pda.stack_start] = "Z";
    choose_letters(pda.stack_alphabet, letters, {"Z"}, [](std::string_view letter) {
      return !spells_empty_word(letter) && !trimmed(letter).empty();
    });
    list_work(pda.stack_alphabet, letters);
    begin_automaton("pda", object_, pda.start,
                    [&](State state) { return pda.accepting[state] ? "<final/>" : ""; });
    for (const PdaMove& move : pda.moves) {
      std::string pop;
      std::string push;
      for (const Symbol symbol : move.pop) pop += letters[symbol];
      for (const Symbol symbol : move.push) push += letters[symbol];
      transition(move.source, move.target,
                 tag("read", name_or_nothing(pda.alphabet, move.read)) + tag("pop", pop) + tag("push", push));
    }
    end_automaton();
  }

  void operator()(const TuringMachine& machine) {
    if (machine.one_way)
      throw Error(tr("JFLAP's tapes are two-way, and this machine's is one-way"),
                  tr("'-t yaml' holds every kind"));
    const std::vector<std::string> letters = tape_letters(machine);
    const std::vector<WildMove> moves = with_wildcards(machine);
    if (machine.tapes > 1) body_ += "\t" + tag("tapes", std::to_string(machine.tapes)) + "\n";
    begin_automaton("turing", object_, machine.start, [&](State state) {
      return machine.accepting[state] ? "<final/>" : machine.rejecting[state] ? "<rejects/>" : "";
    });
    for (const auto& [move, except] : moves) {
      std::string parts;
      for (std::uint32_t tape = 0; tape < machine.tapes; ++tape) {
        const std::string number = machine.tapes > 1 ? filled(" tape=\"{}\"", tape + 1) : "";
        const std::string read = except == kNone ? letters[move.read[tape]]
                                                 : "!" + (except == machine.blank ? "□" : letters[except]);
        const char direction = "LSR"[static_cast<int>(move.move[tape]) + 1];
        parts += tag("read", read, number) + tag("write", letters[move.write[tape]], number) +
                 tag("move", {&direction, 1}, number);
      }
      transition(move.source, move.target, parts);
    }
    end_automaton();
  }

  void operator()(const Grammar& grammar) {
    type_ = "grammar";
    for (const std::string& terminal : grammar.alphabet.list()) {
      if (character_count(terminal) == 1 && !is_capital(terminal)) continue;
      throw cannot_name(terminal, tr("in JFLAP a terminal is one character, and no capital"));
    }
    std::vector<std::string> letters(grammar.nonterminals.size());
    choose_letters(grammar.nonterminals, letters, {"Λ"}, is_capital);
    list_work(grammar.nonterminals, letters);
    std::vector<Rule> rules = grammar.rules;
    const auto first = std::find_if(rules.begin(), rules.end(), [&](const Rule& rule) {
      return rule.left == Form{GrammarSymbol::nonterminal(grammar.start)};
    });
    if (first == rules.end()) throw Error(tr("JFLAP cannot hold a grammar whose start symbol has no rule"));
    std::rotate(rules.begin(), first, first + 1);
    const auto text_of = [&](const Form& form) {
      std::string text;
      for (const GrammarSymbol& each : form)
        text += each.is_terminal ? grammar.alphabet[each.index] : letters[each.index];
      return text;
    };
    for (const Rule& rule : rules) {
      body_ += "\t<production>" + tag("left", text_of(rule.left)) + tag("right", text_of(rule.right)) +
               "</production>\n";
    }
  }

  void operator()(const Regex& regex) {
    type_ = "re";
    body_ = "\t" + tag("expression", jflap_regex_text(regex)) + "\n";
  }

  template <class Other>
  void operator()(const Other& /*other*/) {
    throw cannot_hold("jff", kind_of(object_));
  }

 private:
  void list(std::string_view role, const Names& names) {
    for (const std::string& name : names.list())
      lists_ += filled("\t\t<{} name=\"{}\"/>\n", role, escaped(name));
  }

  void list_work(const Names& names, const std::vector<std::string>& letters) {
    for (std::uint32_t index = 0; index < names.size(); ++index) {
      lists_ += filled("\t\t<work name=\"{}\" as=\"{}\"/>\n", escaped(names[index]), escaped(letters[index]));
    }
  }

  /// JFLAP reads a long symbol as the word of its characters, which is the same if no symbol starts another.
  void check_labels(const Alphabet& alphabet) const {
    if (options_.labels == Labels::kSymbols) return;
    const std::vector<std::string> names = sorted(alphabet).list();
    for (std::size_t at = 1; at < names.size(); ++at) {
      if (!names[at].starts_with(names[at - 1])) continue;
      throw Error(tr("JFLAP would take the symbol '{}' for a word that starts with the symbol '{}'",
                     names[at], names[at - 1]),
                  tr("'--labels symbols' writes it all the same"));
    }
  }

  std::vector<std::string> tape_letters(const TuringMachine& machine) {
    const auto fits = [](std::string_view letter) {
      return letter != "~" && letter != "!" && letter != "}" && letter != "□";
    };
    std::vector<std::string> letters(machine.tape_alphabet.size());
    for (const std::string& name : machine.alphabet.list()) {
      if (!fits(name) || character_count(name) > 1)
        throw cannot_name(name, tr("in JFLAP a symbol is one character, but not ~, ! or }}"));
      letters[machine.tape_alphabet.find(name)] = name;
    }
    letters[machine.blank] = "□";
    if (machine.other != kNone) {
      letters[machine.other] = "~";
      attributes_ += filled(" other=\"{}\"", escaped(machine.tape_alphabet[machine.other]));
    }
    choose_letters(machine.tape_alphabet, letters, machine.alphabet, fits);
    letters[machine.blank] = "";
    list_work(machine.tape_alphabet, letters);
    return letters;
  }

  void begin_automaton(std::string_view type, const Object& machine, State start,
                       const std::function<std::string(State)>& marks) {
    type_ = type;
    const Names& names = *states_of(machine);
    const std::vector<Point> points = lay_out(diagram_of(machine));
    const auto pixels = [](double coordinate) {
      return filled("{}.0", std::lround(kMargin + kScale * coordinate));
    };
    body_ += "\t<automaton>\n";
    for (State state = 0; state < names.size(); ++state) {
      body_ += filled("\t\t<state id=\"{}\" name=\"{}\"><x>{}</x><y>{}</y>{}{}</state>\n", state,
                      escaped(names[state]), pixels(points[state].x), pixels(points[state].y),
                      state == start ? "<initial/>" : "", marks(state));
    }
  }

  void transition(State source, State target, const std::string& parts) {
    body_ += filled("\t\t<transition><from>{}</from><to>{}</to>{}</transition>\n", source, target, parts);
  }

  void end_automaton() { body_ += "\t</automaton>\n"; }

  void finite(Nfa nfa) {
    check_labels(nfa.alphabet);
    std::vector<Edge> edges = nfa.moves.edges();
    if (nfa.starts.size() > 1) {
      attributes_ += " start=\"added\"";
      const State start = nfa.states.add_fresh("start");
      for (const State old : nfa.starts) edges.push_back({start, kEpsilon, old});
      nfa.starts = {start};
      nfa.accepting.push_back(false);
      nfa.moves = MoveTable(nfa.states.size(), edges);
    }
    begin_automaton("fa", nfa, nfa.starts.front(),
                    [&](State state) { return nfa.accepting[state] ? "<final/>" : ""; });
    for (const Edge& edge : edges)
      transition(edge.source, edge.target, tag("read", name_or_nothing(nfa.alphabet, edge.symbol)));
    end_automaton();
  }

  /// A Moore machine's moves repeat their targets' outputs, or JFLAP loses these.
  template <class Machine>
  void transducer(std::string_view type, const Machine& machine,
                  const std::function<std::string(State)>& marks,
                  const std::function<Symbol(const Move&)>& output_of) {
    check_labels(machine.alphabet);
    list("result", machine.outputs);
    begin_automaton(type, object_, machine.start, marks);
    for (State state = 0; state < machine.states.size(); ++state) {
      for (const Move& move : machine.moves.from(state)) {
        transition(state, move.target,
                   tag("read", machine.alphabet[move.symbol]) +
                       tag("transout", name_or_nothing(machine.outputs, output_of(move))));
      }
    }
    end_automaton();
  }

  const Object& object_;
  const WriteOptions& options_;
  std::string_view type_;
  std::string body_;
  std::string attributes_;  ///< of `<aftools>`
  std::string lists_;       ///< its children
};

}  // namespace

void write_jff(const Object& object, const WriteOptions& options, Sink& out) {
  FileWriter(object, options).write(out);
}

}  // namespace af::jflap
