#include "libauto/explain/finite_questions.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/explain/run_tree.hpp"
#include "libauto/finite/counting.hpp"
#include "libauto/finite/properties.hpp"

namespace af {
namespace {

constexpr std::uint64_t kLongestCounted = 8;
constexpr State kMostCountedStates = 24;

void show_subject(Document& document, const Nfa& nfa) {
  document.heading(tr("The automaton"), 2);
  finite_text::show_automaton(document, nfa);
}

std::string shown_word(const Word& word, const Alphabet& alphabet) {
  return finite_text::word_of(spell(word, alphabet), alphabet);
}

Word pumped(const Pumping& loop, int times) {
  Word word = loop.u;
  for (int turn = 0; turn < times; ++turn) word.insert(word.end(), loop.v.begin(), loop.v.end());
  word.insert(word.end(), loop.w.begin(), loop.w.end());
  return word;
}

std::string sum_over_moves(const Alphabet& alphabet) {
  constexpr Symbol kMostTerms = 4;
  std::vector<std::string> terms;
  for (Symbol symbol = 0; symbol < std::min(alphabet.size(), kMostTerms); ++symbol) {
    terms.push_back(filled("N(δ(q, {}), k)", alphabet[symbol]));
  }
  if (alphabet.size() > kMostTerms) terms.emplace_back("…");
  return terms.empty() ? "0" : joined(terms, " + ");
}

/// A row for each state, with the number of words of each length that are accepted from it.
Document::Table counts_table(Dfa dfa, std::uint64_t longest, Budget& budget) {
  Document::Table table{{math("q")}, {}};
  for (std::uint64_t length = 0; length <= longest; ++length) {
    table.heading.push_back(math(filled("N(q, {})", length)));
  }
  const State start = dfa.start;
  for (State state = 0; state < dfa.states.size(); ++state) {
    dfa.start = state;
    std::vector<std::string> counts = count_words(dfa, longest, true, budget).by_length;
    counts.resize(longest + 1, "0");
    table.rows.push_back({marked_state(dfa.states[state], state == start, dfa.accepting[state])});
    for (std::string& count : counts) table.rows.back().push_back(math(std::move(count)));
  }
  return table;
}

}  // namespace

void explain_useful_states(Document& document, const Nfa& nfa) {
  document.heading(tr("The properties of the language"));
  show_subject(document, nfa);
  document.heading(tr("The useful states"), 2);
  const std::vector<bool> accessible = reachable(nfa.moves, nfa.starts);
  const std::vector<bool> coaccessible = productive(nfa.moves, nfa.accepting);
  std::vector<State> useful = members(accessible);
  std::erase_if(useful, [&](State state) { return !coaccessible[state]; });
  const auto set = [&](const std::vector<State>& states) {
    return math(finite_text::set_of(states, nfa.states));
  };
  document.list(
      {say(msg("Following the moves from the start gives the accessible states: {}."),
           {set(members(accessible))}),
       say(msg("Following them backwards from the accepting states gives the co-accessible ones: {}."),
           {set(members(coaccessible))}),
       say(msg("An accepting run goes only through states that are both, the useful ones: {}."),
           {set(useful)})});
  if (useful.empty()) return document.paragraph(tr("There is no useful state, so the language is empty."));
  document.paragraph(has_finite_language(nfa)
                         ? tr("There is a useful state, so the language is not empty. No cycle of useful "
                              "states reads a symbol, so it is finite.")
                         : tr("There is a useful state, so the language is not empty. A cycle of useful "
                              "states reads a symbol and can be repeated, so it is infinite."));
}

void explain_pumping(Document& document, const Nfa& nfa, const Path& run, const Pumping& loop) {
  const auto shown = [&](const Word& word) { return shown_word(word, nfa.alphabet); };
  document.heading(say(msg("Pumping the word {}"), {math(shown(run.word()))}));
  document.paragraph(tr("This run accepts the word:"));
  document.formulas({math(show_path(run, nfa.states, nfa.alphabet))});
  document.paragraph(say(msg("It comes back to {0}. Let {1} be what it reads before that loop, {2} what it "
                             "reads along it, and {3} the rest:"),
                         {math(nfa.states[loop.state]), math("u"), math("v"), math("w")}));
  document.formulas(
      {math("u = " + shown(loop.u)), math("v = " + shown(loop.v)), math("w = " + shown(loop.w))});
  document.paragraph(tr("The loop can be left out or repeated, so these words are accepted too:"));
  document.formulas({math("uw = " + shown(pumped(loop, 0))), math("uv²w = " + shown(pumped(loop, 2))),
                     math("uv³w = " + shown(pumped(loop, 3)))});
}

void explain_counting(Document& document, const Dfa& dfa, std::optional<std::uint64_t> max_length,
                      Budget& budget) {
  document.heading(tr("Counting the words"));
  document.heading(tr("The DFA"), 2);
  show_machine(document, dfa);
  document.heading(tr("The words of each length"), 2);
  document.paragraph(say(msg("In a DFA each word is one path. Let {0} be the number of words of length {1} "
                             "that are accepted from {2}. "
                             "Then {3} is 1 if {2} accepts and 0 if not, and a longer word begins with one "
                             "of the moves that {2} has:"),
                         {math("N(q, k)"), math("k"), math("q"), math("N(q, 0)")}));
  document.formulas({math("N(q, k + 1) = " + sum_over_moves(dfa.alphabet))});
  // No word of a finite language is as long as the number of states.
  const std::uint64_t longest = max_length.value_or(dfa.states.size() - 1);
  if (dfa.states.size() <= kMostCountedStates) {
    document.table(counts_table(dfa, std::min(longest, kLongestCounted), budget));
    document.cut_short(longest - std::min(longest, kLongestCounted));
  } else {
    document.note(tr("The steps are cut short here: the table is too large to show. The result is whole."));
  }
  document.paragraph(
      say(msg("The words of the language are those accepted from the start, so add up {0} for {1} from 0 to "
              "{2}."),
          {math(filled("N({}, k)", dfa.states[dfa.start])), math("k"), std::to_string(longest)}));
}

void explain_listed_words(Document& document, const Nfa& nfa, const std::vector<Word>& words,
                          std::size_t all_words, Budget& budget) {
  document.heading(tr("The words of the language"));
  show_subject(document, nfa);
  document.heading(tr("The accepting runs"), 2);
  document.paragraph(tr("Each word is what some path from a start state to an accepting state reads."));
  Document::Table table{{tr("word"), tr("run")}, {}};
  for (const Word& word : words) {
    if (const std::optional<Path> run = accepting_run(nfa, word, budget)) {
      table.rows.push_back(
          {math(shown_word(word, nfa.alphabet)), math(show_path(*run, nfa.states, nfa.alphabet))});
    }
  }
  if (words.empty()) return document.paragraph(tr("No word is listed."));
  show_table(document, std::move(table), all_words);
}

}  // namespace af
