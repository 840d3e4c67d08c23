#include "libauto/explain/finite_questions.hpp"
#include "libauto/explain/finite_steps.hpp"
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

void print_regular_words(Tool& tool, const Nfa& nfa, const WordsRequest& request, WordPrinter& printer) {
  Document* const steps = tool.steps();
  std::vector<Word> explained;
  std::size_t listed = 0;
  for_each_word(nfa, request.max_length, tool.budget(), [&](const Word& word) {
    const std::uint64_t before = printer.printed();
    const bool goes_on = printer.print(word);
    if (steps != nullptr && printer.printed() > before && ++listed <= Document::kMostRows)
      explained.push_back(word);
    return goes_on;
  });
  if (steps != nullptr) explain_listed_words(*steps, nfa, explained, listed, tool.budget());
}

void print_regular_count(Tool& tool, Nfa nfa, const WordsRequest& request, WordPrinter& printer) {
  Document* const steps = tool.steps();
  const Dfa dfa =
      steps != nullptr ? explain_to_dfa(*steps, nfa, tool.budget()) : to_dfa(std::move(nfa), tool.budget());
  const WordCounts counts = count_words(dfa, request.max_length, printer.wants_lengths(), tool.budget());
  if (steps != nullptr) explain_counting(*steps, dfa, request.max_length, tool.budget());
  printer.print_count(counts.total, counts.by_length);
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
    print_regular_words(tool, nfa, request, printer);
  } else if (finite || request.max_length) {
    print_regular_count(tool, std::move(nfa), request, printer);
  } else {
    if (Document* steps = tool.steps()) explain_useful_states(*steps, nfa);
    printer.print_infinite_count();
  }
  return Exit::kYes;
}

}  // namespace af::cli
