#include "tools/commands/algebra.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afalg", "[FILE...]",
                     msg("Show the properties of a relation, a function or an operation table, or the monoid "
                         "of an automaton."));
  tool.describe(
      msg("Each 'no' comes with the elements that show it. With two files and no option, it looks for an "
          "isomorphism."));
  const auto& require = tool.text("require", "LIST", msg("check these properties, separated by commas"));
  const auto& closure =
      tool.choice("closure", {"transitive", "reflexive", "symmetric", "reflexive-transitive", "equivalence"},
                  msg("write this closure of a relation"));
  tool.flag("inverse", msg("write the inverse of a relation"));
  tool.flag("compose", msg("write the relation that is the first file followed by the second"));
  tool.flag("hasse",
            msg("write the lines of a partial order's Hasse diagram; -t or -o can ask for the picture"));
  tool.flag("isomorphic", msg("look for an isomorphism between two tables or two relations"));
  const auto& monoid = tool.choice("monoid", {"transition", "syntactic"},
                                   msg("write this monoid of an automaton as an operation table"));
  tool.example("afalg examples/algebra/divisors.yaml", msg("The properties of a partial order"));
  tool.example("afalg --monoid syntactic -e '(aa)*' | afalg --require group",
               msg("Is the monoid of a language a group?"));
  return tool.run(argc, argv, [&] { return af::cli::do_algebra(tool, require, closure, monoid); });
}
