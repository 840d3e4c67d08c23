#include "libauto/parsing/chart.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace af {
namespace {

using Waiters = std::span<const Chart::Waiter>;

Waiters waiting_for(Waiters all, Symbol symbol) {
  const Chart::Waiter* const end = all.data() + all.size();
  const Chart::Waiter* first =
      std::lower_bound(all.data(), end, symbol,
                       [](const Chart::Waiter& waiter, Symbol wanted) { return waiter.symbol < wanted; });
  const Chart::Waiter* last = first;
  while (last != end && last->symbol == symbol) ++last;
  return {first, last};
}

void sort_waiters(std::span<Chart::Waiter> waiters) {
  std::sort(waiters.begin(), waiters.end(), [](const Chart::Waiter& a, const Chart::Waiter& b) {
    return std::tie(a.symbol, a.dot, a.item) < std::tie(b.symbol, b.dot, b.item);
  });
}

}  // namespace

Chart::Chart(const DottedGrammar& grammar, Links links)
    : grammar_(grammar), keeps_all_links_(links == Links::kAll), is_seed_(grammar.symbol_count()) {
  seeds_ = {grammar.root()};
  sets_.push_back({0, 0, 0, 0, prediction_for_seeds()});
}

bool Chart::push(Symbol terminal, Budget& budget) {
  if (terminal >= grammar_.terminal_count()) return false;
  const std::size_t first = items_.size();
  ++round_;
  newest_links_.clear();
  advance(static_cast<std::uint32_t>(word_.size()), terminal, kScanned);
  if (items_.size() == first) return false;
  for (auto index = static_cast<std::uint32_t>(first); index < items_.size(); ++index) {
    const std::uint32_t dot = items_[index].dot;
    const std::uint32_t origin = items_[index].origin;
    if (grammar_.next(dot) == kNone) {
      advance(origin, grammar_.left(dot), index);
    } else if (grammar_.nullable(grammar_.next(dot))) {
      add(dot + 1, origin, {dot, index, kSkipped});
    }
    budget.spend(std::exchange(work_, 0) + 1);
    budget.hold(items_.size() + predicted_count_ + newest_links_.size());
  }
  end_set();
  word_.push_back(terminal);
  return true;
}

void Chart::truncate(std::size_t length) {
  word_.resize(length);
  sets_.resize(length + 1);
  items_.resize(sets_.back().end_item);
  waiters_.resize(sets_.back().end_waiter);
  if (keeps_all_links_) second_links_.resize(items_.size());
}

bool Chart::parse(const Word& word, Budget& budget) {
  truncate(std::mismatch(word_.begin(), word_.end(), word.begin(), word.end()).first - word_.begin());
  while (word_.size() < word.size()) {
    if (!push(word[word_.size()], budget)) return false;
  }
  return accepted();
}

// Moves over `symbol` every dot that waits for it in `set`.
void Chart::advance(std::uint32_t set, Symbol symbol, std::uint32_t child) {
  for (const Waiter& waiter : waiting_for(waiting(set), symbol)) {
    const Item& item = items_[waiter.item];
    const Item& moved = item.top == kNone ? item : items_[item.top];
    add(moved.dot + 1, moved.origin, {waiter.dot, waiter.item, child});
  }
  for (const Waiter& waiter : waiting_for(predicted(set), symbol))
    add(waiter.dot + 1, set, {waiter.dot, kNone, child});
}

void Chart::add(std::uint32_t dot, std::uint32_t origin, const Link& link) {
  ++work_;
  const std::uint32_t first = sets_.back().end_item;
  if (2 * (items_.size() - first) >= slots_.size()) {
    slots_.assign(4 * slots_.size(), {});
    for (std::uint32_t item = first; item < items_.size(); ++item) {
      slot_of(items_[item].dot, items_[item].origin) = {round_, item};
    }
  }
  Slot& slot = slot_of(dot, origin);
  if (slot.round != round_) {
    slot = {round_, static_cast<std::uint32_t>(items_.size())};
    items_.push_back({dot, origin, link});
    if (keeps_all_links_) second_links_.push_back({kNone, kNone, kNone});
  } else if (keeps_all_links_ && second_links_[slot.item].dot == kNone) {
    second_links_[slot.item] = link;
  }
  if (keeps_all_links_) newest_links_.push_back({slot.item, link});
}

Chart::Slot& Chart::slot_of(std::uint32_t dot, std::uint32_t origin) {
  const std::uint64_t hash = (dot * 0xC2B2AE3D27D4EB4FULL + origin) * 0x9E3779B97F4A7C15ULL;
  for (std::size_t at = hash >> 32;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.round != round_ || (items_[slot.item].dot == dot && items_[slot.item].origin == origin))
      return slot;
  }
}

// Indexes the new items by the symbol that they wait for, finds their chains, and predicts.
void Chart::end_set() {
  const std::uint32_t first_item = sets_.back().end_item;
  const std::uint32_t first_waiter = sets_.back().end_waiter;
  for (std::uint32_t index = first_item; index < items_.size(); ++index) {
    const std::uint32_t dot = items_[index].dot;
    const Symbol next = grammar_.next(dot);
    if (next == kNone) continue;
    waiters_.push_back({next, dot, index});
    if (!grammar_.is_nonterminal(next) || grammar_.next(dot + 1) != kNone) continue;
    const std::uint32_t above = item_above(index);
    if (above != kNone) items_[index].top = items_[above].top == kNone ? above : items_[above].top;
  }
  const std::span<Waiter> added = std::span(waiters_).subspan(first_waiter);
  sort_waiters(added);
  seeds_.clear();
  for (const Waiter& waiter : added) {
    if (grammar_.is_nonterminal(waiter.symbol) && (seeds_.empty() || seeds_.back() != waiter.symbol)) {
      seeds_.push_back(waiter.symbol);
    }
  }
  sets_.push_back({first_item, static_cast<std::uint32_t>(items_.size()), first_waiter,
                   static_cast<std::uint32_t>(waiters_.size()), prediction_for_seeds()});
}

// The loop ends: a cycle of predictions is entered from outside, so one of its symbols has two waiters.
std::uint32_t Chart::item_above(std::uint32_t item, std::vector<std::uint32_t>* passed) const {
  const std::uint32_t set = items_[item].origin;
  for (std::uint32_t dot = items_[item].dot;;) {
    const Waiters proper = waiting_for(waiting(set), grammar_.left(dot));
    if (proper.size() > 1) return kNone;
    const Waiters guessed = waiting_for(predicted(set), grammar_.left(dot));
    if (proper.size() + guessed.size() != 1) return kNone;
    dot = (proper.empty() ? guessed : proper).front().dot;
    if (grammar_.next(dot + 1) != kNone) return kNone;
    if (!proper.empty()) return proper.front().item;
    if (passed != nullptr) passed->push_back(dot);
  }
}

std::uint32_t Chart::prediction_for_seeds() {
  const auto entry = seed_sets_.intern(seeds_);
  if (!entry.is_new) return entry.index;
  std::vector<Waiter> waiters;
  for (const Symbol seed : seeds_) is_seed_[seed] = true;
  for (std::size_t at = 0; at < seeds_.size(); ++at) {  // NOLINT(modernize-loop-convert): the list grows
    grammar_.for_each_leading_dot(seeds_[at], [&](std::uint32_t dot) {
      const Symbol next = grammar_.next(dot);
      waiters.push_back({next, dot, kNone});
      if (!grammar_.is_nonterminal(next) || is_seed_[next]) return;
      is_seed_[next] = true;
      seeds_.push_back(next);
    });
  }
  for (const Symbol seed : seeds_) is_seed_[seed] = false;
  sort_waiters(waiters);
  predicted_count_ += waiters.size();
  work_ += waiters.size();
  predictions_.push_back(std::move(waiters));
  return entry.index;
}

bool Chart::accepted() const {
  return word_.empty() ? grammar_.nullable(grammar_.root()) : accepting_item() != kNone;
}

std::uint32_t Chart::accepting_item() const {
  for (std::uint32_t item = sets_.back().first_item; item < sets_.back().end_item; ++item) {
    if (items_[item].dot == DottedGrammar::kAcceptDot) return item;
  }
  return kNone;
}

std::vector<Symbol> Chart::expected() const {
  std::vector<Symbol> terminals;
  for (const Waiters waiters : {waiting(word_.size()), predicted(word_.size())}) {
    for (const Waiter& waiter : waiters) {
      if (!grammar_.is_nonterminal(waiter.symbol)) terminals.push_back(waiter.symbol);
    }
  }
  std::sort(terminals.begin(), terminals.end());
  terminals.erase(std::unique(terminals.begin(), terminals.end()), terminals.end());
  return terminals;
}

std::span<const Chart::Waiter> Chart::waiting(std::size_t set) const {
  return {waiters_.data() + sets_[set].first_waiter, waiters_.data() + sets_[set].end_waiter};
}

std::span<const Chart::Waiter> Chart::predicted(std::size_t set) const {
  return predictions_[sets_[set].prediction];
}

const Chart::Link* Chart::second_link(std::uint32_t item) const {
  return keeps_all_links_ && second_links_[item].dot != kNone ? &second_links_[item] : nullptr;
}

}  // namespace af
