#include <cstdlib>
#include <gtest/gtest.h>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

// Random automata, typed with random combinations of people's habits.
namespace af {
namespace {

using Choices = std::vector<std::string>;

class Typist {
 public:
  explicit Typist(std::uint64_t seed) : random_(seed) {}

  Nfa draw() {
    const std::vector<Choices> states = {{"q0", "q1", "q2", "q3"}, {"A", "B", "C", "D"},
                                         {"0", "1", "2", "3"},     {"1", "2", "3", "4"},
                                         {"p", "q", "r", "s"},     {"par", "impar", "fin", "error"}};
    const std::vector<Choices> symbols = {
        {"a", "b", "c"}, {"0", "1", "2"}, {"+", "x", "."}, {"coin", "push", "kick"}};
    Nfa nfa = test::random_nfa(random_, random_.between(2, 4), random_.between(1, 3), false);
    nfa.states = first_of(states[random_.below(states.size())], nfa.states.size());
    nfa.alphabet = first_of(symbols[random_.below(symbols.size())], nfa.alphabet.size());
    nfa.starts = {0};
    nfa.accepting.back() = true;
    return nfa;
  }

  std::string type(const Nfa& nfa) {
    separator_ = pick({" ", "   ", "\t", ",", ";", " | ", " & "});
    const bool has_blanks = trimmed(separator_).empty() && separator_ != "\t";
    const bool has_keys = random_.chance(25);
    const std::string start = pick({"->", "-> ", "→", "→ ", ">"});
    const std::string accept = pick({"*", "* ", "#"});
    const std::string nothing = has_blanks ? pick({"-", "∅", "{}"}) : pick({"-", "∅", ""});
    const std::string comma = pick({",", ", "});
    const bool has_braces = random_.chance(50);

    std::string text = aside({"Weekly report", "Homework", "Autómata finito no determinista", "Ejercicio 3",
                              "Tarea 2, parte b", "Words that end in b", "AFN 1"},
                             nfa);
    if (!text.empty() && random_.chance(50)) text += "\n";
    Choices cells = nfa.alphabet.list();
    cells.insert(cells.begin(), pick({"δ", "Q", "Estado", "", "f", "State", "q"}));
    text += line(cells);
    Choices accepting;
    for (State state = 0; state < nfa.states.size(); ++state) {
      if (nfa.accepting[state]) accepting.push_back(nfa.states[state]);
      cells = {(state == 0 && !has_keys ? start : "") + (nfa.accepting[state] && !has_keys ? accept : "") +
               nfa.states[state]};
      std::vector<Choices> targets(nfa.alphabet.size());
      for (const Edge& edge : nfa.moves.edges()) {
        if (edge.source == state) targets[edge.symbol].push_back(nfa.states[edge.target]);
      }
      for (const Choices& set : targets)
        cells.push_back(set.empty()  ? nothing
                        : has_braces ? "{" + joined(set, comma) + "}"
                                     : joined(set, comma));
      text += line(cells);
    }
    if (has_keys) text += "start: " + nfa.states[0] + "\naccept: " + joined(accepting, " ") + "\n";
    return text + "\n" + aside({"Tabla 1: transiciones", "The transition table", "Made in class"}, nfa);
  }

 private:
  static Names first_of(const Choices& pool, std::uint32_t count) {
    Names names;
    for (std::uint32_t at = 0; at < count; ++at) names.intern(pool[at]);
    return names;
  }
  std::string pick(const Choices& choices) { return choices[random_.below(choices.size())]; }
  bool is_sheet() const { return separator_.size() == 1 && separator_ != " "; }

  std::string line(Choices cells) const {
    for (std::string& cell : cells) {
      if (separator_ == "," && cell.find(',') != std::string::npos) cell = filled("\"{}\"", cell);
    }
    const std::string text = joined(cells, separator_);
    return separator_ == " | " ? "| " + text + " |\n" : separator_ == " & " ? text + " \\\\\n" : text + "\n";
  }

  /// A title, a caption or nothing. A spreadsheet fills it up with empty cells.
  std::string aside(const Choices& choices, const Nfa& nfa) {
    if (random_.chance(40)) return "";
    Choices cells(nfa.alphabet.size() + 1);
    cells[0] = pick(choices);
    return is_sheet() ? line(cells) : cells[0] + "\n";
  }

  Random random_;
  std::string separator_;
};

TEST(TableHabits, ReadAsTheAutomatonThatWasTyped) {
  const char* wish = std::getenv("AFTOOLS_SEEDS");
  for (std::uint64_t seed = 0; seed < (wish == nullptr ? 300 : std::stoul(wish)); ++seed) {
    Typist typist(seed);
    const Nfa nfa = typist.draw();
    const std::string text = typist.type(nfa);
    const std::string error = test::read_error(text);
    const std::string complaint = error.empty() ? test::read_warnings(text) : error;
    EXPECT_TRUE(complaint.empty()) << text << complaint;
    if (!complaint.empty()) continue;
    Budget budget;
    const Object read = read_object(text);
    EXPECT_TRUE(is_regular(read) && write_object(to_nfa(read, budget), "yaml") == write_object(nfa, "yaml"))
        << text << "was misread as\n"
        << write_object(read, "yaml");
  }
}

}  // namespace
}  // namespace af
