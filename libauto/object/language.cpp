#include "libauto/object/language.hpp"

#include <algorithm>

#include "libauto/finite/properties.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/object/language_recognizers.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/pushdown/to_grammar.hpp"
#include "libauto/turing/run.hpp"

namespace af {
namespace {

constexpr std::uint64_t kStepsToStartMachine = 64;

std::uint64_t steps_for_endless_run(const Budget& budget) {
  constexpr std::uint64_t kAtLeast = 10'000;
  return std::max(budget.max_steps() / 1000, kAtLeast);
}

Membership membership_of(TmResult result) {
  if (result == TmResult::kUndecided) return Membership::kUndecided;
  return result == TmResult::kAccept || result == TmResult::kHalt ? Membership::kYes : Membership::kNo;
}

/// A run that had fewer than its `steps` says nothing of its word: it is the whole budget that ran out.
Membership unless_cut_short(Membership membership, std::uint64_t steps, std::uint64_t steps_there,
                            Budget& budget) {
  if (membership == Membership::kUndecided && steps_there < steps) budget.spend(budget.steps_left() + 1);
  return membership;
}

}  // namespace

struct Language::Parts {
  Object object;
  std::optional<Nfa> nfa = {};
  std::vector<std::uint64_t> distances = {};
  std::optional<Grammar> converted = {};
  std::optional<DottedGrammar> dotted = {};
  std::optional<Rewriting> rewriting = {};
  std::optional<TmRunner> machine = {};

  /// A run that may never end gets `steps`.
  std::unique_ptr<Recognizer> recognizer(std::uint64_t steps) const {
    if (nfa) return language::automaton_recognizer(*nfa, distances);
    if (dotted) return context_free_recognizer(*dotted);
    return language::blind_recognizer(alphabet_of(object).size(), rewriting ? deriver(steps) : runner(steps));
  }

  language::Decider deriver(std::uint64_t steps) const {
    return [this, steps](const Word& word, Budget& budget) {
      Membership membership = Membership::kUndecided;
      const auto derive = [&](Budget& part) {
        membership = rewriting->derive(word, part) ? Membership::kYes : Membership::kNo;
      };
      const std::uint64_t steps_there = budget.steps_left();
      if (rewriting->always_ends()) {
        derive(budget);
      } else {
        finishes_within(steps, derive, budget);
      }
      return unless_cut_short(membership, steps, steps_there, budget);
    };
  }

  language::Decider runner(std::uint64_t steps) const {
    return [this, steps](const Word& word, Budget& budget) {
      budget.spend(kStepsToStartMachine);
      const std::uint64_t steps_there = budget.steps_left();
      TmResult result = TmResult::kUndecided;
      finishes_within(
          steps, [&](Budget& part) { result = machine->decide(spell(word, alphabet_of(object)), part); },
          budget);
      return unless_cut_short(membership_of(result), steps, steps_there, budget);
    };
  }
};

bool describes_language(const Object& object) {
  const Kind kind = kind_of(object);
  return kind == Kind::kGrammar || kind == Kind::kPda || kind == Kind::kTm || is_regular(object);
}

Language::Language(Object object, Budget& budget) {
  if (!describes_language(object)) throw wrong_kind(kind_of(object), msg("a language"));
  const auto parts = std::make_shared<Parts>(Parts{std::move(object)});
  parts_ = parts;
  if (const Pda* pda = std::get_if<Pda>(&parts->object)) parts->converted = pda_to_grammar(*pda, budget);
  if (is_regular(parts->object)) {
    parts->nfa = with_alphabet(to_nfa(parts->object, budget), alphabet());
    parts->distances = language::distances_to_acceptance(*parts->nfa);
  } else if (grammar() != nullptr && af::is_context_free(*grammar())) {
    parts->dotted.emplace(*grammar());
  } else if (grammar() != nullptr) {
    parts->rewriting.emplace(*grammar());
  } else {
    parts->machine.emplace(std::get<TuringMachine>(parts->object));
  }
}

const Object& Language::object() const { return parts_->object; }
const Nfa* Language::automaton() const { return parts_->nfa ? &*parts_->nfa : nullptr; }
const Grammar* Language::grammar() const {
  return parts_->converted ? &*parts_->converted : std::get_if<Grammar>(&parts_->object);
}
bool Language::is_context_free() const { return parts_->nfa || parts_->dotted; }

bool Language::is_known_finite(Budget& budget) const {
  if (parts_->nfa) return has_finite_language(*parts_->nfa);
  return parts_->dotted && check(*grammar(), Property::kFinite, budget).holds == true;
}

std::uint64_t Language::shortest_length() const {
  if (parts_->dotted) return parts_->dotted->shortest(parts_->dotted->root());
  if (!parts_->nfa) return 0;
  std::uint64_t shortest = kNoLength;
  for (const State start : parts_->nfa->starts) shortest = std::min(shortest, parts_->distances[start]);
  return shortest;
}

Membership Language::contains(const Spelling& word, Budget& budget) const {
  if (parts_->machine) return membership_of(parts_->machine->decide(word, budget));
  const std::optional<Word> encoded = encode(word, alphabet());
  if (!encoded) return Membership::kNo;
  Membership membership = Membership::kUndecided;
  finishes([&](Budget& all) { membership = parts_->recognizer(all.max_steps())->test(*encoded, all); },
           budget);
  return membership;
}

std::unique_ptr<Recognizer> Language::recognizer(const Budget& budget) const {
  return parts_->recognizer(steps_for_endless_run(budget));
}

std::unique_ptr<WordCursor> Language::words(const Budget& budget) const {
  if (parts_->rewriting)
    return rewritten_words(*parts_->rewriting, alphabet(), steps_for_endless_run(budget));
  return recognized_words(recognizer(budget), alphabet());
}

std::unique_ptr<WordCursor> Language::rejected_words(const Budget& budget) const {
  const std::shared_ptr<Recognizer> own = recognizer(budget);
  const auto opposite = [own](const Word& word, Budget& part) {
    const Membership membership = own->test(word, part);
    if (membership == Membership::kUndecided) return membership;
    return membership == Membership::kYes ? Membership::kNo : Membership::kYes;
  };
  return recognized_words(language::blind_recognizer(alphabet().size(), opposite), alphabet());
}

// Random walks, and for rejected words near misses of them. Where nothing guides the walks, most are
// rejected, so accepted words are drawn from the first that the language lists.
std::vector<Word> Language::sample(std::size_t count, std::uint64_t min_length, std::uint64_t max_length,
                                   Random& random, Budget& budget, Membership wanted) const {
  constexpr std::size_t kMissesInARow = 1000;
  constexpr std::uint64_t kListingSteps = 20'000'000;
  std::vector<Word> found;
  if (wanted == Membership::kYes && !is_context_free()) {
    std::vector<Word> listed;
    const std::unique_ptr<WordCursor> cursor = words(budget);
    const auto list = [&](Budget& part) {
      while (const Word* word = cursor->next(max_length, part)) {
        if (word->size() >= min_length) listed.push_back(*word);
      }
    };
    finishes_within(kListingSteps, list, budget);
    while (!listed.empty() && found.size() < count) {
      found.push_back(listed[random.below(listed.size())]);
      budget.hold(found.size());
    }
    return found;
  }
  if (wanted == Membership::kYes) min_length = std::max(min_length, shortest_length());
  const std::unique_ptr<Recognizer> tester = recognizer(budget);
  for (std::size_t misses = 0; min_length <= max_length && found.size() < count && misses < kMissesInARow;) {
    const std::uint64_t length =
        min_length + random.below(std::min<std::uint64_t>(max_length - min_length, kEpsilon) + 1);
    Word word = random_walk(*tester, length, random, budget);
    for (bool change = wanted == Membership::kNo; change; change = random.chance(50)) {
      word = near_miss(std::move(word), alphabet().size(), random);
    }
    ++misses;
    if (word.size() < min_length || word.size() > max_length || tester->test(word, budget) != wanted)
      continue;
    found.push_back(std::move(word));
    budget.hold(found.size());
    misses = 0;
  }
  return found;
}

Word near_miss(Word word, std::uint32_t symbols, Random& random) {
  if (symbols == 0) return word;
  enum Change { kAdd, kDrop, kReplace, kSwap };
  const auto change = word.empty() ? kAdd : static_cast<Change>(random.below(4));
  const auto place = word.begin() + random.below(word.size() + (change == kAdd ? 1 : 0));
  switch (change) {
    case kAdd: word.insert(place, random.below(symbols)); break;
    case kDrop: word.erase(place); break;
    case kReplace: *place = random.below(symbols); break;
    case kSwap: std::swap(*place, word[random.below(word.size())]); break;
  }
  return word;
}

}  // namespace af
