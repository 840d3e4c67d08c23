#include "libauto/explain/algebra_steps.hpp"

#include <algorithm>
#include <iterator>

#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {

Diagram hasse_diagram(const Relation& covers) {
  Diagram diagram{.style = Diagram::Style::kHasse};
  std::vector<std::uint32_t> node_of(covers.elements.size(), kNone);
  for (const std::uint32_t element : domain_of(covers)) {
    node_of[element] = static_cast<std::uint32_t>(diagram.nodes.size());
    diagram.nodes.push_back({covers.elements[element]});
  }
  for (const auto& [low, high] : covers.pairs) diagram.arrows.push_back({node_of[low], node_of[high]});
  return diagram;
}

Relation explain_closure(Document& document, Relation relation, Closure properties, Budget& budget) {
  document.heading(tr("The closure of a relation"));
  const auto close = [&](Closure property, Message rule) {
    Relation closed = closure(relation, property, budget);
    decltype(closed.pairs) added;
    std::set_difference(closed.pairs.begin(), closed.pairs.end(), relation.pairs.begin(),
                        relation.pairs.end(), std::back_inserter(added));
    const auto pair = [&](std::size_t at) {
      return fill("({}, {})", closed.elements[added[at].first], closed.elements[added[at].second]);
    };
    document.paragraph(tr(rule));
    document.formulas({math(added.empty() ? "∅" : "{" + finite_text::listed(added.size(), pair) + "}")});
    relation = std::move(closed);
  };
  if (properties.symmetric)
    close({.symmetric = true}, msg("For symmetry, each pair needs its reverse. That adds:"));
  if (properties.transitive) {
    close({.transitive = true},
          msg("For transitivity, each chain of pairs needs the pair of its two ends. That adds:"));
  }
  if (properties.reflexive)
    close({.reflexive = true}, msg("For reflexivity, each element needs the pair with itself. That adds:"));
  return relation;
}

void explain_monoid(Document& document, const Nfa& nfa, const TransitionMonoid& monoid) {
  document.heading(tr("The transition monoid"));
  show_machine(document, nfa);
  document.paragraph(
      say(msg("Words that take every state to the same place are one element. They are found by length, and "
              "only a word that does something new is extended. {} is what {} followed by {} does."),
          {math("x * y"), math("x"), math("y")}));
  const State columns = std::min<std::size_t>(nfa.states.size(), Document::kMostRows);
  Document::Table table{{tr("element"), tr("word")}, {}};
  for (State state = 0; state < columns; ++state) table.heading.push_back(math(nfa.states[state]));
  for (std::uint32_t element = 0; element < monoid.operation.size && element < Document::kMostRows;
       ++element) {
    std::vector<std::vector<State>> targets(nfa.states.size());
    const Lists::List action = monoid.actions[element];
    for (std::size_t at = 0; at < action.size(); at += 2) targets[action[at]].push_back(action[at + 1]);
    table.rows.push_back(
        {math(monoid.operation.elements[element]), math(show_word(monoid.word(element), nfa.alphabet))});
    for (State state = 0; state < columns; ++state) {
      const std::vector<State>& set = targets[state];
      table.rows.back().push_back(
          math(set.size() == 1 ? nfa.states[set[0]] : finite_text::set_of(set, nfa.states)));
    }
  }
  show_table(document, std::move(table), monoid.operation.size);
}

}  // namespace af
