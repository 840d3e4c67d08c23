#include "libauto/finite/counting.hpp"
#include "libauto/finite/operations.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/finite/words.hpp"
#include "libauto/object/regular.hpp"
#include "tools/kinds/regular.hpp"
#include "tools/kinds/word_printer.hpp"

namespace af::cli {
namespace {

void print_regular_sample(Tool& tool, const Dfa& dfa, bool finite, const WordsRequest& request,
                          WordPrinter& printer) {
  constexpr std::uint64_t kLengthsPastShortest = 10;
  std::optional<std::uint64_t> max_length = request.max_length;
  if (!finite && !max_length) {
    max_length = shortest_word(as_nfa(dfa)).value_or(Word{}).size() + kLengthsPastShortest;
    tool.note(
        tr("the language is infinite: drawing from its words up to length {}; --max-length changes that",
           *max_length));
  }
  const WordSampler sampler(dfa, 0, max_length, tool.budget());
  if (sampler.empty()) return tool.note(tr("there is no word to draw"));
  Random random(request.seed);
  for (std::uint64_t left = request.sample.value_or(0); left > 0; --left) {
    const Word word = sampler.draw(random);
    tool.budget().spend(1 + word.size());
    if (!printer.print(word)) return;
  }
}

}  // namespace

Exit list_regular_words(Tool& tool, Loaded loaded, const WordsRequest& request) {
  Nfa nfa = request.rejected ? as_nfa(complement(tool.dfa_of(std::move(loaded)), tool.budget()))
                             : tool.nfa_of(std::move(loaded));
  const Alphabet alphabet = sorted(nfa.alphabet);
  nfa = with_alphabet(std::move(nfa), alphabet);
  const bool finite = has_finite_language(nfa);
  WordPrinter printer(tool, request, alphabet, finite);
  if (request.sample) {
    print_regular_sample(tool, to_dfa(std::move(nfa), tool.budget()), finite, request, printer);
  } else if (!request.count) {
    for_each_word(nfa, request.max_length, tool.budget(),
                  [&](const Word& word) { return printer.print(word); });
  } else if (finite || request.max_length) {
    const WordCounts counts = count_words(to_dfa(std::move(nfa), tool.budget()), request.max_length,
                                          printer.wants_lengths(), tool.budget());
    printer.print_count(counts.total, counts.by_length);
  } else {
    printer.print_infinite_count();
  }
  return Exit::kYes;
}

}  // namespace af::cli
