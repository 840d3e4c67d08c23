#include "libauto/core/text.hpp"
#include "libauto/explain/finite_steps.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {
namespace {

constexpr std::size_t kMostOperandsShown = 8;

/// `(x, y, z)`, with a part for each operand.
std::string tuple_text(std::size_t operands, const std::function<std::string(std::size_t)>& part) {
  return "(" + finite_text::listed(operands, part) + ")";
}

std::string component_name(const Dfa& operand, State state) {
  return state == kNone ? "∅" : operand.states[state];
}

std::string product_language(std::size_t operands, ProductOp op) {
  const char* sign = op == ProductOp::kAnd    ? " ∩ "
                     : op == ProductOp::kOr   ? " ∪ "
                     : op == ProductOp::kDiff ? " − "
                                              : " ⊕ ";
  std::vector<std::string> languages;
  for (std::size_t at = 0; at < operands && at < Document::kMostRows; ++at)
    languages.push_back(filled("L(A{})", at + 1));
  if (operands > languages.size()) languages.emplace_back("…");
  return joined(languages, sign);
}

Message acceptance_rule(std::size_t operands, ProductOp op) {
  switch (op) {
    case ProductOp::kAnd: return msg("For {}, a state accepts if all its components do. So {}.");
    case ProductOp::kOr: return msg("For {}, a state accepts if at least one of its components does. So {}.");
    case ProductOp::kDiff:
      return msg("For {}, a state accepts if its first component does and no other. So {}.");
    default:
      return operands == 2 ? msg("For {}, a state accepts if exactly one of its components does. So {}.")
                           : msg("For {}, a state accepts if an odd number of its components do. So {}.");
  }
}

}  // namespace

Dfa explain_product(Document& document, const std::vector<Dfa>& operands, const ProductOptions& options,
                    Budget& budget) {
  Lists tuples;
  Dfa dfa = product(operands, options, budget, &tuples);
  const std::size_t count = operands.size();
  const auto meaning = [&](State state) {
    return tuple_text(count, [&](std::size_t at) { return component_name(operands[at], tuples[state][at]); });
  };
  const finite_text::Construction construction{dfa, count == 2 ? tr("pair") : tr("tuple"), meaning};

  document.heading(tr("The product automaton"));
  bool some_move_is_missing = false;
  for (std::size_t at = 0; at < count; ++at) {
    const Dfa& operand = operands[at];
    some_move_is_missing |= operand.alphabet.size() < dfa.alphabet.size() || !is_complete(operand);
    if (at >= kMostOperandsShown) continue;
    document.heading(say(msg("The automaton {}"), {math(filled("A{}", at + 1))}), 2);
    show_machine(document, operand, filled("δ{}", at + 1));
  }
  if (count > kMostOperandsShown) document.cut_short(count - kMostOperandsShown);

  document.heading(tr("The states of the product"), 2);
  document.paragraph(
      say(msg("The product runs the automata side by side: its states have a component for each, and "
              "each component moves as its own automaton does. It starts in {}."),
          {math(finite_text::defined(construction, dfa.start))}));
  if (some_move_is_missing) {
    document.paragraph(
        say(msg("Where an automaton has no move, its component becomes {}, a dead state that never "
                "accepts. The move is left out if that makes it impossible for the product to accept."),
            {math("∅")}));
  }
  finite_text::show_moves(document, construction, [&](State state, Symbol symbol) {
    const std::string read = dfa.alphabet[symbol];
    const auto term = [&](std::size_t at) {
      return filled("δ{}({}, {})", at + 1, component_name(operands[at], tuples[state][at]), read);
    };
    const auto value = [&](std::size_t at) {
      const State from = tuples[state][at];
      const Symbol own = operands[at].alphabet.find(read);
      return component_name(operands[at],
                            from == kNone || own == kNone ? kNone : operands[at].moves.target(from, own));
    };
    return filled("δ'({}, {}) = {} = {}", dfa.states[state], read, tuple_text(count, term),
                  tuple_text(count, value));
  });

  document.heading(tr("The result"), 2);
  document.paragraph(say(acceptance_rule(count, options.op),
                         {math(product_language(count, options.op)),
                          math("F' = " + finite_text::set_of(members(dfa.accepting), dfa.states))}));
  finite_text::show_result(document, construction);
  return dfa;
}

}  // namespace af
