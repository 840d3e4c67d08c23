#include "tools/kinds/commands.hpp"

namespace {

af::MinimizeMethod method_named(std::string_view name) {
  if (name == "moore") return af::MinimizeMethod::kMoore;
  if (name == "table") return af::MinimizeMethod::kTable;
  return name == "brzozowski" ? af::MinimizeMethod::kBrzozowski : af::MinimizeMethod::kHopcroft;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("dfamin", "[FILE]", msg("Minimise a DFA, or reduce a Mealy or Moore machine."));
  tool.describe(msg("The result is canonical: equal languages over one alphabet give equal bytes."));
  const auto& partial = tool.flag("partial", msg("leave out the dead state"));
  const auto& method = tool.choice("method", {"hopcroft", "moore", "table", "brzozowski"},
                                   msg("the algorithm; all give the same result"));
  tool.example("dfamin -e '(a+b)*abb' -t table", msg("The minimal DFA of an expression"));
  tool.example("nfa2dfa -e '(a+b)*abb' --names letters | dfamin --method table --steps",
               msg("Minimise by the table of pairs, and show it"));
  return tool.run(argc, argv, [&] {
    af::cli::Loaded input = tool.read();
    const auto minimize = af::cli::commands_for(input.object, true).minimize;
    // A grammar that is not regular is refused by the conversion, which points at the rule in the way.
    const bool is_grammar = af::kind_of(input.object) == af::Kind::kGrammar;
    if (minimize == nullptr && !is_grammar)
      throw af::cli::wrong_kind(input, msg("a regular language, or a Mealy or Moore machine"));
    tool.write((is_grammar ? af::cli::kRegularCommands.minimize : minimize)(
        tool, std::move(input), {!partial, method_named(method), tool.naming()}));
  });
}
