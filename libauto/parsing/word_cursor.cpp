#include "libauto/parsing/word_cursor.hpp"

#include <algorithm>
#include <unordered_map>

#include "libauto/parsing/attempt.hpp"

namespace af {
namespace {

// Iterative deepening: a depth-first walk for each length, which also finds the next length to try. The first
// prefixes met remember the length of their next word, so that later walks do not enter them in vain.
class PrefixCursor final : public WordCursor {
 public:
  PrefixCursor(std::unique_ptr<Recognizer> recognizer, const Alphabet& alphabet)
      : recognizer_(std::move(recognizer)), rank_(translation(alphabet, sorted(alphabet))) {}

  std::uint64_t next_length() const override { return length_; }

  const Word* next(std::uint64_t max_length, Budget& budget) override {
    while (length_ <= max_length && length_ != kNoLength) {
      if (path_.empty()) {
        if (enter(0, budget)) return &word_;
        continue;
      }
      Frame& frame = path_.back();
      if (frame.taken == frame.choices.size()) {
        leave();
        continue;
      }
      const Recognizer::Choice choice = frame.choices[frame.taken++];
      std::uint64_t bound = add_lengths(word_.size() + 1, choice.rest);
      const std::uint32_t node = bound <= length_ ? child_of(frame.node, choice.symbol) : kNone;
      if (node != kNone) bound = std::max(bound, bounds_[node]);
      if (bound > length_) {
        frame.bound = std::min(frame.bound, bound);
        continue;
      }
      word_.push_back(choice.symbol);
      if (enter(node, budget)) return &word_;
    }
    return nullptr;
  }

 private:
  static constexpr std::size_t kMostRemembered = 1 << 20;

  struct Frame {
    std::uint32_t node;
    std::vector<Recognizer::Choice> choices;
    std::size_t taken = 0;
    std::uint64_t bound = kNoLength;  // of the longer words below it
  };

  std::uint32_t child_of(std::uint32_t node, Symbol symbol) {
    if (node == kNone) return kNone;
    const std::uint64_t key = std::uint64_t{node} << 32 | symbol;
    if (const auto found = children_.find(key); found != children_.end()) return found->second;
    if (bounds_.size() == kMostRemembered) return kNone;
    bounds_.push_back(0);
    return children_[key] = static_cast<std::uint32_t>(bounds_.size() - 1);
  }

  // Returns whether the prefix is a word to give out.
  bool enter(std::uint32_t node, Budget& budget) {
    budget.spend(8);
    budget.hold(4 * path_.size());
    std::vector<Recognizer::Choice> choices = recognizer_->choices(word_, budget);
    std::sort(choices.begin(), choices.end(),
              [&](const auto& a, const auto& b) { return rank_[a.symbol] < rank_[b.symbol]; });
    path_.push_back({node, std::move(choices)});
    if (word_.size() < length_) return false;
    const Membership membership = recognizer_->test(word_, budget);
    if (membership == Membership::kUndecided && !gap_) gap_ = Gap{length_, word_};
    return membership == Membership::kYes;
  }

  void leave() {
    const std::uint64_t bound = path_.back().bound;
    if (path_.back().node != kNone) bounds_[path_.back().node] = bound;
    path_.pop_back();
    if (path_.empty()) {
      length_ = bound;
    } else {
      word_.pop_back();
      path_.back().bound = std::min(path_.back().bound, bound);
    }
  }

  std::unique_ptr<Recognizer> recognizer_;
  std::vector<Symbol> rank_;
  std::uint64_t length_ = 0;
  Word word_;
  std::vector<Frame> path_;
  std::unordered_map<std::uint64_t, std::uint32_t> children_;
  std::vector<std::uint64_t> bounds_{0};
};

class RewritingCursor final : public WordCursor {
 public:
  RewritingCursor(const Rewriting& rewriting, const Alphabet& alphabet, std::uint64_t search_steps)
      : rewriting_(rewriting), rank_(translation(alphabet, sorted(alphabet))), search_steps_(search_steps) {}

  std::uint64_t next_length() const override { return words_.empty() ? length_ : words_.front().size(); }

  const Word* next(std::uint64_t max_length, Budget& budget) override {
    while (next_length() <= max_length && next_length() != kNoLength) {
      if (given_ < words_.size()) return &words_[given_++];
      if (words_.empty()) {
        search_next_length(budget);
      } else {
        words_.clear();
      }
    }
    return nullptr;
  }

 private:
  void search_next_length(Budget& budget) {
    std::vector<Word> words;
    bool longer = true;
    const auto search = [&](Budget& part) { longer = rewriting_.words_of_length(length_, words, part); };
    if (rewriting_.always_ends()) {
      search(budget);
    } else if (!finishes_within(search_steps_, search, budget) && !gap_) {
      gap_ = Gap{length_};
    }
    budget.spend();
    std::sort(words.begin(), words.end(), [&](const Word& a, const Word& b) {
      return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(),
                                          [&](Symbol x, Symbol y) { return rank_[x] < rank_[y]; });
    });
    words_ = std::move(words);
    given_ = 0;
    length_ = longer ? length_ + 1 : kNoLength;
  }

  const Rewriting& rewriting_;
  std::vector<Symbol> rank_;
  std::uint64_t search_steps_;
  std::uint64_t length_ = 0;  // the first not yet searched
  std::vector<Word> words_;
  std::size_t given_ = 0;
};

}  // namespace

std::unique_ptr<WordCursor> recognized_words(std::unique_ptr<Recognizer> recognizer,
                                             const Alphabet& alphabet) {
  return std::make_unique<PrefixCursor>(std::move(recognizer), alphabet);
}

std::unique_ptr<WordCursor> rewritten_words(const Rewriting& rewriting, const Alphabet& alphabet,
                                            std::uint64_t search_steps) {
  return std::make_unique<RewritingCursor>(rewriting, alphabet, search_steps);
}

// Each walk has its own liking for repeating a symbol: without long runs, aⁿbⁿc* would rarely get a large n.
Word random_walk(Recognizer& recognizer, std::uint64_t length, Random& random, Budget& budget) {
  const std::uint32_t percent_repeated = random.chance(40) ? 0 : random.between(30, 95);
  Word word;
  while (word.size() < length) {
    std::vector<Recognizer::Choice> choices = recognizer.choices(word, budget);
    std::erase_if(choices, [&](const auto& choice) { return choice.rest >= length - word.size(); });
    if (choices.empty()) break;
    const bool can_repeat =
        !word.empty() && std::any_of(choices.begin(), choices.end(),
                                     [&](const auto& choice) { return choice.symbol == word.back(); });
    const Symbol next = can_repeat && random.chance(percent_repeated)
                            ? word.back()
                            : choices[random.below(choices.size())].symbol;
    word.push_back(next);
    budget.hold(word.size());
  }
  return word;
}

}  // namespace af
