#include "libauto/object/language_search.hpp"

#include <algorithm>
#include <set>

#include "libauto/parsing/attempt.hpp"

namespace af::language {
namespace {

using Method = LanguageComparison::Method;

class WitnessSearch {
 public:
  WitnessSearch(const Language& first, const Language& second, const ComparisonOptions& options,
                LanguageComparison& result, const Budget& budget)
      : options_(options),
        result_(result),
        alphabet_(merged(first.alphabet(), second.alphabet())),
        breaking_(options.relation == LanguageRelation::kDisjoint ? Membership::kYes : Membership::kNo),
        operands_{operand_of(first, budget), operand_of(second, budget)} {}

  void list_words(Budget& budget) {
    constexpr std::size_t kLengthsWithWords = 32;
    const std::uint64_t steps_at_start = budget.steps_left();
    while (true) {
      std::uint64_t length = kNoLength;
      for (const int side : {0, 1}) {
        if (is_open(side)) length = std::min(length, operands_[side].cursor->next_length());
      }
      if (length == kNoLength || length > options_.max_length.value_or(kNoLength) || is_enough_below(length))
        return;
      if (!options_.max_length && (result_.levels.size() > kLengthsWithWords ||
                                   steps_at_start - budget.steps_left() > options_.effort)) {
        return;
      }
      result_.levels.push_back({length});
      for (const int side : {0, 1}) {
        while (is_open(side) && try_next_word(side, budget)) ++result_.levels.back().words[side];
      }
    }
  }

  // Says of each side how far its words were covered.
  void take_stock() {
    for (const int index : {0, 1}) {
      LanguageComparison::Side& side = result_.sides[index];
      if (!side.needed || side.method == Method::kProduct) continue;
      Operand& own = operands_[index];
      if (const auto& gap = own.cursor->gap()) note_undecided(own, gap->length, gap->word);
      side.clear_below = std::min(own.cursor->next_length(), own.undecided_length);
      if (side.clear_below == kNoLength) {
        side.method = Method::kListed;
      } else if (options_.max_length && side.clear_below > *options_.max_length) {
        side.clear_below = *options_.max_length + 1;
      }
    }
  }

  // Words of both languages and near misses of them, the shorter first.
  void try_samples(Budget& budget) {
    constexpr std::uint64_t kDraws = 240;
    constexpr std::uint64_t kLengths = 40;
    Random random(options_.seed);
    const std::uint64_t shortest = result_.covered().value_or(0) + 1;
    std::set<Word> tried;
    for (std::uint64_t draw = 0; draw < kDraws && (is_open(0) || is_open(1)) && !is_enough_below(kNoLength);
         ++draw) {
      Operand& own = operands_[draw % 2];
      Word word = renumbered(
          random_walk(*own.recognizer, shortest + draw * kLengths / kDraws, random, budget), own.to_both);
      for (int misses = 0; misses < 2; ++misses) {
        if (word.size() >= shortest && tried.insert(word).second) try_sample(word, budget);
        word = near_miss(std::move(word), alphabet_.size(), random);
      }
    }
  }

 private:
  struct Operand {
    std::unique_ptr<WordCursor> cursor;
    std::unique_ptr<Recognizer> recognizer;
    std::vector<Symbol> to_both;  // between its own symbols and those of both alphabets
    std::vector<Symbol> from_both;
    std::uint64_t undecided_length = kNoLength;
  };

  Operand operand_of(const Language& language, const Budget& budget) const {
    return {language.words(budget), language.recognizer(budget), translation(language.alphabet(), alphabet_),
            translation(alphabet_, language.alphabet())};
  }

  static Word renumbered(Word word, const std::vector<Symbol>& numbers) {
    for (Symbol& symbol : word) symbol = numbers[symbol];
    return word;
  }

  bool is_open(int side) const {
    return result_.sides[side].needed && result_.sides[side].method == Method::kOpen;
  }

  // Whether a witness has been found that makes it pointless to look at words of this length.
  bool is_enough_below(std::uint64_t length) const {
    const std::optional<Witness> found = options_.both_sides ? std::nullopt : result_.witness();
    return found && found->word.size() <= length;
  }

  Membership test(int side, const Word& word, Budget& budget) {
    budget.spend(1 + word.size() / 4);
    return operands_[side].recognizer->test(renumbered(word, operands_[side].from_both), budget);
  }

  void note_undecided(Operand& own, std::uint64_t length, const std::optional<Word>& word) {
    own.undecided_length = std::min(own.undecided_length, length);
    result_.has_undecided_words = true;
    if (word && (!result_.undecided || length < result_.undecided->size())) {
      result_.undecided = spell(renumbered(*word, own.to_both), alphabet_);
    }
  }

  void found(int side, Method method, const Word& word) {
    result_.sides[side].method = method;
    result_.sides[side].witness = spell(word, alphabet_);
  }

  // The cursor stays at the word's length until it is asked again, so a budget that runs out here covers
  // nothing.
  bool try_next_word(int side, Budget& budget) {
    Operand& own = operands_[side];
    const Word* next = own.cursor->next(result_.levels.back().length, budget);
    if (next == nullptr) return false;
    const Word word = renumbered(*next, own.to_both);
    const Membership in_other = test(1 - side, word, budget);
    if (in_other == breaking_) found(side, Method::kListed, word);
    if (in_other == Membership::kUndecided) note_undecided(own, word.size(), *next);
    return true;
  }

  void try_sample(const Word& word, Budget& budget) {
    const std::array<Membership, 2> in = {test(0, word, budget), test(1, word, budget)};
    if (in[0] != Membership::kUndecided && in[1] != Membership::kUndecided) ++result_.samples;
    for (const int side : {0, 1}) {
      if (is_open(side) && in[side] == Membership::kYes && in[1 - side] == breaking_)
        found(side, Method::kSampled, word);
    }
  }

  const ComparisonOptions& options_;
  LanguageComparison& result_;
  Alphabet alphabet_;
  Membership breaking_;  // what the other language says of a witness
  std::array<Operand, 2> operands_;
};

}  // namespace

void search_for_witnesses(const Language& first, const Language& second, const ComparisonOptions& options,
                          LanguageComparison& result, Budget& budget) {
  WitnessSearch search(first, second, options, result, budget);
  const auto list = [&](Budget& part) { search.list_words(part); };
  if (options.max_length) {
    result.cut_short = !finishes(list, budget);
  } else {
    finishes_within(4 * options.effort, list, budget);
  }
  search.take_stock();
  Budget for_samples(budget.max_states(), std::min(budget.max_steps(), 4 * options.effort));
  finishes([&](Budget& part) { search.try_samples(part); }, for_samples);
}

}  // namespace af::language
