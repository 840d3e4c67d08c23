#include "tools/kinds/commands.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afwords", "[FILE]", msg("List, count or sample the words of a language."));
  tool.describe(
      msg("Words come shortest first, and then by code point. Of an infinite language it lists the first "
          "100, unless "
          "--first or --max-length says otherwise."));
  const auto& max_length = tool.number("max-length", msg("only words of at most N symbols"));
  const auto& first = tool.number("first", msg("stop after N words"));
  const auto& count = tool.flag("count", msg("print how many words there are, exactly"));
  const auto& by_length = tool.flag("by-length", msg("print each length and how many words have it"));
  const auto& sample = tool.number("sample", msg("draw N words at random, with replacement"));
  const auto& seed = tool.text("seed", "TEXT", msg("any text; the same seed draws the same words"));
  const auto& rejected =
      tool.flag("rejected", msg("the words over the alphabet that are not in the language"));
  tool.example("afwords -e '(a+b)*abb' --first 5", msg("The five shortest words"));
  tool.example("afwords -e '(a+b)*abb' --count --max-length 100", msg("How many have up to 100 symbols"));
  tool.example("afwords -e '(a+b)*abb' --rejected --sample 5 --seed 1 --max-length 8",
               msg("Five words to test with"));
  return tool.run(argc, argv, [&] {
    if (sample && (count || by_length))
      throw af::Error(af::tr("--sample does not go with --count or --by-length"));
    if (first && by_length) throw af::Error(af::tr("--first does not go with --by-length"));
    af::cli::Loaded loaded = tool.read();
    const auto words = af::cli::commands_for(loaded.object, true).words;
    if (words == nullptr) throw af::cli::wrong_kind(loaded, msg("a language"));
    return words(tool, std::move(loaded),
                 {max_length, first, count || by_length, sample, seed.value_or(""), rejected});
  });
}
