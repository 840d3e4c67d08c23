#include <filesystem>

#include "libauto/explain/regex_to_nfa.hpp"
#include "libauto/regex/print.hpp"
#include "libauto/regex/to_regex.hpp"
#include "tools/kinds/commands.hpp"

namespace {

/// An operand is an expression, unless its extension makes it a file.
void classify(af::cli::Operand& operand) {
  if (operand.is_expression || operand.text == "-") return;
  if (!af::format_for_path(operand.text, af::Kind::kRegex).empty()) return;
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::status(operand.text, ignored);
  // A pipe, as in `re2nfa <(…)`, is never meant as an expression.
  if (std::filesystem::is_fifo(status) || operand.text == "/dev/stdin") return;
  if (std::filesystem::exists(status) && !std::filesystem::is_directory(status)) {
    throw af::Error(
        af::tr("'{}' is both an expression and the name of a file", operand.text),
        af::tr("write 're2nfa -e {0}' for the expression, or 're2nfa < {0}' for the file", operand.text));
  }
  operand.is_expression = true;
}

/// `--names sets` calls a state by its derivative.
af::Names derivative_names(const af::Regex& regex, const af::DerivativeSteps& steps) {
  af::RegexPrinter printer(regex.alphabet);
  printer.most_bytes = 200;
  af::Names names;
  for (const std::uint32_t root : steps.roots) {
    names.add_fresh("(" + printer.print(steps.nodes, root, af::RegexPrinter::Place::kAlone) + ")");
  }
  return names;
}

template <class Steps, class Explain>
af::Nfa construct(af::cli::Tool& tool, const af::Regex& regex,
                  af::Nfa (*build)(const af::Regex&, af::Budget&, Steps*), Explain explain) {
  Steps steps;
  const bool records = tool.steps() != nullptr || tool.naming().wants_sets();
  af::Nfa nfa = build(regex, tool.budget(), records ? &steps : nullptr);
  nfa.states = tool.naming().make(nfa.states.size());
  if constexpr (std::is_same_v<Steps, af::DerivativeSteps>) {
    if (tool.naming().wants_sets()) nfa.states = derivative_names(regex, steps);
  }
  if (tool.steps() != nullptr) explain(*tool.steps(), regex, steps, nfa);
  return nfa;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("re2nfa", "[REGEX]", msg("Turn a regular expression into an NFA."));
  tool.describe(
      msg("The operand is the expression itself, or a file if it ends in a known extension such as .re or "
          ".txt."));
  const auto& method =
      tool.choice("method", {"thompson", "glushkov", "derivatives"}, msg("the construction"));
  tool.example("re2nfa '(a+b)*abb' | nfa2dfa | dfamin", msg("the minimal DFA of an expression"));
  tool.example("re2nfa --method glushkov --steps '(0|1)*01'",
               msg("the position automaton, with its working"));
  return tool.run(argc, argv, [&] {
    for (af::cli::Operand& operand : tool.operands()) classify(operand);
    af::cli::Loaded loaded = tool.read();
    if (!std::holds_alternative<af::Regex>(loaded.object)) {
      af::Nfa nfa = tool.nfa_of(std::move(loaded));
      if (!tool.given("method")) return tool.write(af::Object(std::move(nfa)));
      loaded = {af::to_regex(nfa, {}, tool.budget()), {}};
    }
    const auto& regex = std::get<af::Regex>(loaded.object);
    tool.write(method == "thompson" ? construct(tool, regex, af::thompson, af::explain_thompson)
               : method == "glushkov"
                   ? construct(tool, regex, af::glushkov, af::explain_glushkov)
                   : construct(tool, regex, af::derivative_automaton, af::explain_derivatives));
  });
}
