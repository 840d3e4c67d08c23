#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/parsing/dotted.hpp"

// Earley's parser, on any context-free grammar as it is written. After j symbols, set j holds an item
// (A → α·β, i) if α derives the symbols from i to j and the first i symbols can be followed by an A.
// It departs from the book in three ways:
//  - A dot steps over a nullable symbol at once (Aycock and Horspool), so nothing is completed in the set
//    where it began.
//  - The items that a set predicts depend only on the nonterminals that its other items wait for. They are
//    worked out once and shared, so the items proper all have an earlier origin.
//  - Where finishing an item can do nothing but finish another, and so on up, only the top of that chain is
//    added (Leo, 1991). Right recursion then takes linear time, as left recursion does.
// The time is O(n³) at worst, O(n²) for an unambiguous grammar and O(n) for the usual LL and LR ones.
namespace af {

/// The Earley sets of a word that grows and shrinks at its end. The grammar must outlive the chart.
class Chart {
 public:
  static constexpr std::uint32_t kScanned = kNone;
  static constexpr std::uint32_t kSkipped = kNone - 1;

  /// One way in which an item came about.
  struct Link {
    std::uint32_t dot;       ///< the dot that moved; that at the bottom, if the link goes up a chain
    std::uint32_t previous;  ///< the item that had it; kNone for a predicted one
    std::uint32_t child;     ///< the finished item that it moved over, kScanned, or kSkipped (nullable)
  };
  struct Item {
    std::uint32_t dot;
    std::uint32_t origin;
    Link link;                  ///< the first one, which refers to earlier items only
    std::uint32_t top = kNone;  ///< the last item of the chain that finishing this one sets off, if any
  };
  /// A dot before `symbol`, of an item or (kNone) of a prediction.
  struct Waiter {
    Symbol symbol;
    std::uint32_t dot;
    std::uint32_t item;
  };
  struct LinkTo {
    std::uint32_t item;
    Link link;
  };
  enum class Links { kFirst, kAll };

  explicit Chart(const DottedGrammar& grammar, Links links = Links::kFirst);

  /// Reads one more symbol. Returns false, and stays as it was, if no word goes on with it.
  bool push(Symbol terminal, Budget& budget);
  /// Goes back to the first `length` symbols, which also mends a chart whose budget ran out.
  void truncate(std::size_t length);
  /// Goes back to what `word` shares with the symbols read, and reads as much of the rest as can begin a
  /// word. Returns whether `word` is accepted. A symbol that is no terminal, such as kNone, fits nowhere.
  bool parse(const Word& word, Budget& budget);

  const Word& word() const { return word_; }
  bool accepted() const;
  /// The terminals that can come next.
  std::vector<Symbol> expected() const;

  const DottedGrammar& grammar() const { return grammar_; }
  const std::vector<Item>& items() const { return items_; }
  /// The items of a set are those from here to the first of the next set.
  std::uint32_t first_item(std::size_t set) const { return sets_[set].first_item; }
  /// The finished item of the root in the last set; kNone for a rejected word and for the empty word.
  std::uint32_t accepting_item() const;
  /// Sorted by symbol.
  std::span<const Waiter> waiting(std::size_t set) const;
  std::span<const Waiter> predicted(std::size_t set) const;

  bool goes_up_chain(const Link& link) const {
    return link.child < kSkipped && link.previous != kNone && items_[link.previous].top != kNone;
  }
  /// Follows the chain above `item` through predictions, which `passed` receives, to the next item or kNone.
  std::uint32_t item_above(std::uint32_t item, std::vector<std::uint32_t>* passed = nullptr) const;

  /// With Links::kAll: all the links of the set made last, and an item's second link (or null).
  const std::vector<LinkTo>& newest_links() const { return newest_links_; }
  const Link* second_link(std::uint32_t item) const;

 private:
  struct Set {
    std::uint32_t first_item;
    std::uint32_t end_item;
    std::uint32_t first_waiter;
    std::uint32_t end_waiter;
    std::uint32_t prediction;
  };
  struct Slot {
    std::uint64_t round = 0;
    std::uint32_t item = 0;
  };

  void advance(std::uint32_t set, Symbol symbol, std::uint32_t child);
  void add(std::uint32_t dot, std::uint32_t origin, const Link& link);
  Slot& slot_of(std::uint32_t dot, std::uint32_t origin);
  void end_set();
  std::uint32_t prediction_for_seeds();

  const DottedGrammar& grammar_;
  bool keeps_all_links_;
  Word word_;
  std::vector<Set> sets_;
  std::vector<Item> items_;
  std::vector<Waiter> waiters_;
  std::vector<Link> second_links_;
  std::vector<LinkTo> newest_links_;

  ListIndex seed_sets_;
  std::vector<std::vector<Waiter>> predictions_;
  std::size_t predicted_count_ = 0;
  std::vector<Symbol> seeds_;
  std::vector<bool> is_seed_;

  /// A hash table of the items of the set being made; a slot of an earlier round is free.
  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::uint64_t round_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace af
