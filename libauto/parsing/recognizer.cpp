#include "libauto/parsing/recognizer.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "libauto/parsing/chart.hpp"

namespace af {
namespace {

// For each Earley set, and each symbol that it waits for, the fewest terminals that finish a word after that
// symbol. The items take this from earlier sets, and Dijkstra's algorithm carries it to the predictions.
class EarleyRecognizer final : public Recognizer {
 public:
  explicit EarleyRecognizer(const DottedGrammar& grammar)
      : grammar_(grammar), chart_(grammar), best_(grammar.symbol_count(), kNoLength) {}

  Membership test(const Word& word, Budget& budget) override {
    const Word& last = chart_.word();
    const std::size_t shared =
        std::mismatch(last.begin(), last.end(), word.begin(), word.end()).first - last.begin();
    if (first_rest_.size() > shared + 2) first_rest_.resize(shared + 2);
    budget.spend(1 + shared / 16);
    return chart_.parse(word, budget) ? Membership::kYes : Membership::kNo;
  }

  std::vector<Choice> choices(const Word& prefix, Budget& budget) override {
    test(prefix, budget);
    if (chart_.word().size() < prefix.size()) return {};
    while (first_rest_.size() < prefix.size() + 2) budget.spend(measure_next_set());
    const auto rests = rests_of(prefix.size());
    return {rests.begin(), std::partition_point(rests.begin(), rests.end(), [&](const Choice& choice) {
              return !grammar_.is_nonterminal(choice.symbol);
            })};
  }

 private:
  std::span<const Choice> rests_of(std::size_t set) const {
    return {rests_.data() + first_rest_[set], rests_.data() + first_rest_[set + 1]};
  }

  std::uint64_t rest_after(std::size_t set, Symbol symbol) const {
    const auto rests = rests_of(set);
    return std::partition_point(rests.begin(), rests.end(),
                                [&](const Choice& choice) { return choice.symbol < symbol; })
        ->rest;
  }

  void offer(Symbol symbol, std::uint64_t rest) {
    if (rest >= best_[symbol]) return;
    if (best_[symbol] == kNoLength) rests_.push_back({symbol, 0});
    best_[symbol] = rest;
    if (grammar_.is_nonterminal(symbol)) queue_.emplace(rest, symbol);
  }

  // Returns the steps that it took.
  std::size_t measure_next_set() {
    const std::size_t set = first_rest_.size() - 1;
    rests_.resize(first_rest_.back());
    if (set == 0) offer(grammar_.root(), 0);
    for (const Chart::Waiter& waiter : chart_.waiting(set)) {
      const std::uint64_t above = rest_after(chart_.items()[waiter.item].origin, grammar_.left(waiter.dot));
      offer(waiter.symbol, add_lengths(grammar_.shortest_after(waiter.dot + 1), above));
    }
    while (!queue_.empty()) {
      const auto nearest = queue_.top();
      queue_.pop();
      if (nearest.first != best_[nearest.second]) continue;
      grammar_.for_each_leading_dot(nearest.second, [&](std::uint32_t dot) {
        offer(grammar_.next(dot), add_lengths(grammar_.shortest_after(dot + 1), nearest.first));
      });
    }
    const auto added = std::span(rests_).subspan(first_rest_.back());
    for (Choice& choice : added) choice.rest = std::exchange(best_[choice.symbol], kNoLength);
    std::sort(added.begin(), added.end(),
              [](const Choice& a, const Choice& b) { return a.symbol < b.symbol; });
    first_rest_.push_back(rests_.size());
    return chart_.waiting(set).size() + chart_.predicted(set).size();
  }

  using Offer = std::pair<std::uint64_t, Symbol>;

  const DottedGrammar& grammar_;
  Chart chart_;
  std::vector<Choice> rests_;
  std::vector<std::size_t> first_rest_{0};
  std::vector<std::uint64_t> best_;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> queue_;
};

}  // namespace

std::unique_ptr<Recognizer> context_free_recognizer(const DottedGrammar& grammar) {
  return std::make_unique<EarleyRecognizer>(grammar);
}

}  // namespace af
