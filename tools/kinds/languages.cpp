#include "tools/kinds/languages.hpp"

#include <algorithm>

#include "libauto/explain/language_steps.hpp"
#include "libauto/object/language_compare.hpp"
#include "libauto/parsing/word_counts.hpp"
#include "tools/kinds/word_printer.hpp"

namespace af::cli {
namespace {

Language language_of(Tool& tool, Loaded loaded) {
  if (!describes_language(loaded.object)) throw wrong_kind(loaded, msg("a language"));
  return {std::move(loaded.object), tool.budget()};
}

LanguageRelation language_relation(Comparison relation) {
  switch (relation) {
    case Comparison::kEqual: return LanguageRelation::kEqual;
    case Comparison::kSubset: return LanguageRelation::kSubset;
    case Comparison::kDisjoint: return LanguageRelation::kDisjoint;
    case Comparison::kIsomorphic: break;
  }
  throw Error(tr("only finite automata can be checked for isomorphism"),
              tr("--relation equal finds grammars that are the same but for their names"));
}

std::vector<std::string> lines_of_agreement(const LanguageComparison& comparison, LanguageRelation relation,
                                            const Alphabet& alphabet) {
  const std::optional<std::uint64_t> covered = comparison.covered();
  std::vector<std::string> lines = {
      "undecided: " + (covered ? tr("there is no counterexample up to length {}, which is no proof", *covered)
                               : tr("not even the empty word could be settled"))};
  if (comparison.samples > 0) {
    lines.push_back(trn("{} longer word, drawn at random, showed none either",
                        "{} longer words, drawn at random, showed none either", comparison.samples));
  }
  for (const int side : {0, 1}) {
    if (relation != LanguageRelation::kEqual || comparison.sides[side].clear_below != kNoLength) continue;
    lines.push_back(side == 0 ? tr("every word of the first is in the second")
                              : tr("every word of the second is in the first"));
  }
  if (comparison.undecided) {
    lines.push_back(
        tr("the budget ran out on {}; --max-steps raises it", show_word(*comparison.undecided, alphabet)));
  } else if (comparison.has_undecided_words || comparison.cut_short) {
    lines.push_back(tr("the budget ran out; --max-steps and --max-states raise it"));
  } else {
    lines.push_back(tr("--max-length tries longer words"));
  }
  return lines;
}

/// Words that could not be decided make the answer undecided, after those that could have been printed.
Exit note_gap(Tool& tool, const WordCursor& cursor, const Alphabet& alphabet) {
  if (!cursor.gap()) return Exit::kYes;
  const WordCursor::Gap& gap = *cursor.gap();
  tool.note(gap.word
                ? tr("words may be missing: the budget ran out on {}; --max-steps raises it",
                     show_word(*gap.word, alphabet))
                : tr("words of length {} or more may be missing: the budget ran out; --max-steps raises it",
                     gap.length));
  return Exit::kUndecided;
}

void print_language_sample(Tool& tool, const Language& language, const WordsRequest& request,
                           WordPrinter& printer) {
  constexpr std::uint64_t kLengthsPastShortest = 10;
  const std::uint64_t shortest = request.rejected ? 0 : language.shortest_length();
  const std::uint64_t max_length = request.max_length.value_or(shortest + kLengthsPastShortest);
  if (!request.max_length && shortest != kNoLength) {
    tool.note(tr("drawing from the words up to length {}; --max-length changes that", max_length));
  }
  Random random(request.seed);
  const std::vector<Word> words =
      shortest == kNoLength
          ? std::vector<Word>()
          : language.sample(request.sample.value_or(0), 0, max_length, random, tool.budget(),
                            request.rejected ? Membership::kNo : Membership::kYes);
  if (words.size() != request.sample)
    tool.note(words.empty() ? tr("no word was found to draw") : tr("no more words were found to draw"));
  for (const Word& word : words) {
    if (!printer.print(word)) return;
  }
}

void print_language_count(WordCursor& cursor, const WordsRequest& request, WordPrinter& printer,
                          Budget& budget) {
  std::vector<std::uint64_t> counts;
  std::uint64_t total = 0;
  for (; total != request.first; ++total) {
    const Word* word = cursor.next(request.max_length.value_or(kNoLength), budget);
    if (word == nullptr) break;
    counts.resize(word->size() + 1);
    ++counts.back();
  }
  if (printer.wants_lengths() && request.max_length && cursor.next_length() != kNoLength) {
    budget.hold(*request.max_length);
    counts.resize(*request.max_length + 1);
  }
  std::vector<std::string> by_length;
  by_length.reserve(counts.size());
  for (const std::uint64_t count : counts) by_length.push_back(std::to_string(count));
  printer.print_count(std::to_string(total), by_length);
}

}  // namespace

CompareAnswer compare_any_languages(Tool& tool, Loaded first, Loaded second, const CompareRequest& request) {
  const LanguageRelation relation = language_relation(request.relation);
  const Alphabet alphabet = merged(alphabet_of(first.object), alphabet_of(second.object));
  for (Object* object : {&first.object, &second.object}) {
    auto* machine = std::get_if<TuringMachine>(object);
    if (machine != nullptr && machine->other != kNone) add_input_symbols(*machine, alphabet);
  }
  const Language one = language_of(tool, std::move(first));
  const Language other = language_of(tool, std::move(second));
  Budget for_steps = tool.budget();
  const LanguageComparison comparison =
      compare_languages(one, other, {relation, request.max_length, request.seed}, tool.budget());
  if (Document* steps = tool.steps()) explain_comparison(*steps, one, other, relation, comparison, for_steps);

  CompareAnswer answer{comparison.holds};
  if (std::optional<Witness> witness = comparison.witness()) {
    answer.witness = std::move(witness->word);
    answer.accepted_by = relation == LanguageRelation::kDisjoint ? 1 : witness->accepted_by;
    answer.more = {{"shortest", comparison.witness_is_shortest()}};
    if (!comparison.witness_is_shortest() && !tool.json())
      tool.note(tr("there may be a shorter counterexample"));
  } else if (!comparison.holds) {
    answer.lines = lines_of_agreement(comparison, relation, alphabet);
    answer.more = {{"max_length", comparison.covered()}, {"samples", comparison.samples}};
  }
  return answer;
}

Exit list_language_words(Tool& tool, Loaded loaded, const WordsRequest& request) {
  const Language language = language_of(tool, std::move(loaded));
  const bool finite = !request.rejected && language.is_known_finite(tool.budget());
  WordPrinter printer(tool, request, language.alphabet(), finite);
  if (request.sample) {
    print_language_sample(tool, language, request, printer);
    return Exit::kYes;
  }
  if (request.count && request.max_length && !request.first && !request.rejected && !finite &&
      language.is_context_free() && language.grammar() != nullptr) {
    if (const auto counts = count_words_by_trees(*language.grammar(), *request.max_length, tool.budget())) {
      printer.print_count(counts->total, counts->by_length);
      return Exit::kYes;
    }
  }
  const auto cursor =
      request.rejected ? language.rejected_words(tool.budget()) : language.words(tool.budget());
  if (!request.count) {
    while (const Word* word = cursor->next(request.max_length.value_or(kNoLength), tool.budget())) {
      if (!printer.print(*word)) break;
    }
  } else if (!finite && !request.max_length && !request.rejected && language.is_context_free()) {
    printer.print_infinite_count();
  } else if (finite || request.max_length || request.first) {
    print_language_count(*cursor, request, printer, tool.budget());
  } else {
    throw Error::undecided(tr("whether there are finitely many such words cannot be decided"),
                           tr("add --max-length"));
  }
  return note_gap(tool, *cursor, language.alphabet());
}

}  // namespace af::cli
