#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "libauto/core/lists.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af {

/// Numbers distinct forms 0, 1, 2, … in the order they first appear.
class FormIndex {
 public:
  ListIndex::Entry intern(std::span<const GrammarSymbol> form) { return index_.intern(key_of(form)); }
  /// The number of `form`, or kNone.
  std::uint32_t find(std::span<const GrammarSymbol> form) { return index_.find(key_of(form)); }
  /// The same for rules, in an index that holds only rules.
  ListIndex::Entry intern(const Rule& rule) { return index_.intern(key_of(rule)); }
  std::uint32_t find(const Rule& rule) { return index_.find(key_of(rule)); }
  std::uint32_t size() const { return index_.size(); }

 private:
  void append(std::span<const GrammarSymbol> form) {
    for (const GrammarSymbol symbol : form) key_.push_back(2 * symbol.index + (symbol.is_terminal ? 1 : 0));
  }
  Lists::List key_of(std::span<const GrammarSymbol> form) {
    key_.clear();
    append(form);
    return key_;
  }
  Lists::List key_of(const Rule& rule) {
    key_.assign(1, static_cast<std::uint32_t>(rule.left.size()));
    append(rule.left);
    append(rule.right);
    return key_;
  }

  ListIndex index_;
  std::vector<std::uint32_t> key_;
};

}  // namespace af
