#include "libauto/explain/finite_text.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "libauto/explain/machine_labels.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af::finite_text {

std::string listed(std::size_t count, const std::function<std::string(std::size_t)>& item, std::size_t most) {
  std::vector<std::string> items;
  for (std::size_t at = 0; at < std::min(count, most); ++at) items.push_back(item(at));
  if (count > most) items.emplace_back("…");
  return joined(items, ", ");
}

std::string set_of(std::span<const State> states, const Names& names) {
  if (states.empty()) return "∅";
  return "{" + listed(states.size(), [&](std::size_t at) { return names[states[at]]; }) + "}";
}

std::string word_of(const Spelling& word, const Alphabet& alphabet) {
  return word.empty() ? labels::empty_word({&alphabet}) : shortened(show_word(word, alphabet), 200);
}

std::string closure_operator(const Alphabet& alphabet) { return "C-" + labels::empty_word({&alphabet}); }

void show_automaton(Document& document, const Nfa& nfa) {
  if (is_deterministic(nfa)) return show_machine(document, as_dfa(nfa));
  show_machine(document, nfa);
}

bool is_named_by_meaning(const Construction& construction, State state) {
  std::string name = construction.result.states[state];
  std::string meaning = construction.meaning(state);
  std::erase(name, ' ');
  std::erase(meaning, ' ');
  return name == meaning;
}

std::string defined(const Construction& construction, State state) {
  const std::string meaning = construction.meaning(state);
  return is_named_by_meaning(construction, state) ? meaning
                                                  : construction.result.states[state] + " = " + meaning;
}

void show_moves(Document& document, const Construction& construction,
                const std::function<std::string(State, Symbol)>& working) {
  const Dfa& dfa = construction.result;
  if (dfa.alphabet.empty()) return;
  std::vector<bool> met(dfa.states.size());
  met[dfa.start] = true;
  bool past_reachable = false;
  std::size_t shown = 0;
  for (State state = 0; state < dfa.states.size() && shown < kMostLines; ++state) {
    if (!met[state] && !past_reachable) {
      past_reachable = true;
      document.paragraph(
          tr("No new state appears. Those that follow cannot be reached from the start; they are "
             "here because all were asked for."));
    }
    document.paragraph(say(msg("From {}:"), {math(defined(construction, state))}));
    std::vector<Text> lines;
    for (Symbol symbol = 0; symbol < dfa.alphabet.size() && shown < kMostLines; ++symbol, ++shown) {
      Text line = math(working(state, symbol));
      const State target = dfa.moves.target(state, symbol);
      if (target == kNone) {
        line += " " + tr("(left out)");
      } else {
        if (!is_named_by_meaning(construction, target)) line += math(" = " + dfa.states[target]);
        if (!met[target] && !past_reachable) line += " " + tr("(new)");
        met[target] = true;
      }
      lines.push_back(std::move(line));
    }
    document.formulas(std::move(lines));
  }
  const std::size_t left_out = std::size_t{dfa.states.size()} * dfa.alphabet.size() - shown;
  document.cut_short(left_out);
  if (left_out == 0 && !past_reachable)
    document.paragraph(tr("No new state appears, so the construction ends."));
}

void show_result(Document& document, const Construction& construction) {
  const Dfa& dfa = construction.result;
  Document::Table table = table_of(dfa, Document::kMostRows);
  bool names_tell = true;
  for (State state = 0; state < table.rows.size(); ++state) {
    names_tell = names_tell && is_named_by_meaning(construction, state);
  }
  table.heading.front() = math("δ'");
  if (!names_tell) {
    table.heading.insert(table.heading.begin() + 1, construction.meaning_heading);
    for (State state = 0; state < table.rows.size(); ++state) {
      table.rows[state].insert(table.rows[state].begin() + 1, math(construction.meaning(state)));
    }
  }
  show_table(document, std::move(table), dfa.states.size());
  if (dfa.states.size() <= Document::kMostNodes) document.figure(diagram_of(dfa));
}

}  // namespace af::finite_text
