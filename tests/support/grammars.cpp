#include "tests/support/grammars.hpp"

#include <algorithm>
#include <vector>

#include "libauto/core/text.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

/// Words with a byte for each symbol's index.
using ByteWords = std::set<std::string>;

ByteWords concatenated(const ByteWords& heads, const ByteWords& tails, std::size_t max_length) {
  ByteWords words;
  for (const std::string& head : heads) {
    for (const std::string& tail : tails) {
      if (head.size() + tail.size() <= max_length) words.insert(head + tail);
    }
  }
  return words;
}

}  // namespace

Grammar random_grammar(Random& random, std::uint32_t nonterminals, std::uint32_t terminals,
                       std::uint32_t rules) {
  Grammar grammar{.alphabet = letters(terminals), .nonterminals = {"S"}};
  for (char name = 'A'; grammar.nonterminals.size() < nonterminals; ++name) {
    grammar.nonterminals.intern(std::string(1, name));
  }
  for (std::uint32_t head = 0; head < nonterminals; ++head) {
    for (std::uint32_t left = random.between(head == 0 ? 1 : 0, 2 * rules - 1); left > 0; --left) {
      Rule rule{{GrammarSymbol::nonterminal(head)}, {}};
      for (std::uint32_t length = random.chance(12) ? 0 : random.between(1, random.chance(20) ? 4 : 2);
           length > 0; --length) {
        rule.right.push_back(random.chance(45) ? GrammarSymbol::terminal(random.below(terminals))
                                               : GrammarSymbol::nonterminal(random.below(nonterminals)));
      }
      if (std::ranges::count(grammar.rules, rule) == 0) grammar.rules.push_back(rule);
    }
  }
  return grammar;
}

Grammar tiny_grammar(std::string_view rules) {
  Grammar grammar;
  const auto form = [&](std::string_view text) {
    Form symbols;
    for (const std::string_view name : characters(text)) {
      const bool is_capital = name[0] >= 'A' && name[0] <= 'Z';
      symbols.push_back({!is_capital, (is_capital ? grammar.nonterminals : grammar.alphabet).intern(name)});
    }
    return symbols;
  };
  for (const std::string_view line : split(rules, ';')) {
    const std::size_t arrow = line.find('>');
    const Form left = form(line.substr(0, arrow));
    for (const std::string_view right : split(line.substr(arrow + 1), '|')) {
      grammar.rules.push_back({left, form(right)});
    }
  }
  return grammar;
}

std::set<Spelling> words_up_to(const Grammar& grammar, std::size_t max_length) {
  std::vector<ByteWords> derived(grammar.nonterminals.size());
  for (bool grew = true; grew;) {
    grew = false;
    for (const Rule& rule : grammar.rules) {
      ByteWords words{""};
      for (const GrammarSymbol symbol : rule.right) {
        words = symbol.is_terminal
                    ? concatenated(words, {std::string(1, static_cast<char>(symbol.index))}, max_length)
                    : concatenated(words, derived[symbol.index], max_length);
      }
      for (const std::string& word : words) grew |= derived[rule.left[0].index].insert(word).second;
    }
  }
  std::set<Spelling> words;
  for (const std::string& bytes : derived[grammar.start]) {
    Spelling word;
    for (const char byte : bytes) word.push_back(grammar.alphabet[static_cast<unsigned char>(byte)]);
    words.insert(word);
  }
  return words;
}

std::set<std::string> joined_words_up_to(const Grammar& grammar, std::size_t max_length) {
  std::set<std::string> words;
  for (const Spelling& word : words_up_to(grammar, max_length)) words.insert(joined(word, ""));
  return words;
}

}  // namespace af::test
