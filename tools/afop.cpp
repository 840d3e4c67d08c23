#include "tools/commands/operation.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afop", "OPERATION A [B]",
                     msg("Apply an operation to regular languages, or convert a machine with output."));
  tool.describe(
      msg("On one language: complement, star, plus, reverse, prefixes, suffixes. On two: union, concat, "
          "right-quotient (A without an ending from B), left-quotient (A without a beginning from B)."));
  tool.describe(
      msg("Keeping the language: remove-epsilon, complete, trim, accessible, coaccessible. self-loops makes "
          "every state pass over the new symbols of --alphabet or of B. to-mealy and to-moore turn one kind "
          "of machine into the other."));
  tool.example("afop complement -e '(a+b)*abb' -t table", msg("The words that do not end in abb"));
  tool.example("afop right-quotient -e '0*10*' -e '0*1' | af2re", msg("What can come before an ending"));
  tool.example("re2nfa 'a*b*' | afop remove-epsilon --steps", msg("Remove the ε-moves, and show how"));
  return tool.run(argc, argv, [&] { tool.write(af::cli::apply_operation(tool)); });
}
