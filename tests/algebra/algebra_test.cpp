#include <algorithm>
#include <bit>
#include <functional>
#include <gtest/gtest.h>
#include <numeric>
#include <set>
#include <utility>

#include "libauto/algebra/monoid.hpp"
#include "libauto/algebra/operation.hpp"
#include "libauto/algebra/relation.hpp"
#include "libauto/algebra/relation_laws.hpp"
#include "libauto/core/error.hpp"
#include "tests/support/automata.hpp"

namespace af::test {
namespace {

using Element = std::uint32_t;

Relation relation_where(Element size, const std::function<bool(Element, Element)>& related) {
  Relation relation{Names::numbered(size, ""), {}};
  for (Element cell = 0; cell < size * size; ++cell) {
    if (related(cell / size, cell % size)) relation.pairs.emplace_back(cell / size, cell % size);
  }
  return relation;
}

Operation table_where(Element size, const std::function<Element(Element, Element)>& result) {
  Operation operation{Names::numbered(size, ""), size, {}};
  for (Element cell = 0; cell < size * size; ++cell)
    operation.table.push_back(result(cell / size, cell % size));
  return operation;
}

bool for_all_triples(Element size, const std::function<bool(Element, Element, Element)>& holds) {
  for (Element at = 0; at < size * size * size; ++at) {
    if (!holds(at / size / size, at / size % size, at % size)) return false;
  }
  return true;
}

/// A "no" must come with elements that refute `claim`, which may ignore the last of its three.
void expect_law(const std::vector<Law>& laws, std::string_view name, Element size,
                const std::function<bool(Element, Element, Element)>& claim) {
  const Ruling ruling =
      std::find_if(laws.begin(), laws.end(), [&](const Law& law) { return law.name == name; })->ruling;
  ASSERT_EQ(ruling.holds, for_all_triples(size, claim)) << name;
  if (ruling.holds == true) return;
  Spelling witness = ruling.witness;
  witness.resize(3, "0");
  EXPECT_FALSE(claim(std::stoi(witness[0]), std::stoi(witness[1]), std::stoi(witness[2]))) << name;
}

TEST(Relation, LawsOfEveryRelationOnThreeElements) {
  Budget budget;
  int orders = 0;
  int equivalences = 0;
  int bijections = 0;
  for (unsigned bits = 0; bits < 512; ++bits) {
    const auto has = [&](Element a, Element b) { return (bits >> (3 * a + b) & 1U) != 0; };
    const std::vector<Law> laws = laws_of(relation_where(3, has), budget);
    expect_law(laws, "reflexive", 3, [&](Element a, Element, Element) { return has(a, a); });
    expect_law(laws, "symmetric", 3, [&](Element a, Element b, Element) { return has(a, b) == has(b, a); });
    expect_law(laws, "antisymmetric", 3,
               [&](Element a, Element b, Element) { return a == b || !has(a, b) || !has(b, a); });
    expect_law(laws, "transitive", 3,
               [&](Element a, Element b, Element c) { return !has(a, b) || !has(b, c) || has(a, c); });
    expect_law(laws, "partial-function", 3,
               [&](Element a, Element b, Element c) { return b == c || !has(a, b) || !has(a, c); });
    orders += obeys(laws, "partial-order") ? 1 : 0;
    equivalences += obeys(laws, "equivalence") ? 1 : 0;
    bijections += obeys(laws, "bijective") ? 1 : 0;
  }
  EXPECT_EQ(orders, 19);
  EXPECT_EQ(equivalences, 5);
  EXPECT_EQ(bijections, 6);
}

TEST(Relation, TheTransitiveClosureIsTheUnionOfThePowers) {
  Random random(1);
  Budget budget;
  for (int round = 0; round < 100; ++round) {
    const Relation relation = relation_where(6, [&](Element, Element) { return random.chance(18); });
    std::set<std::pair<Element, Element>> pairs;
    Relation power = relation;
    for (int exponent = 1; exponent <= 6; ++exponent, power = compose(power, relation, budget)) {
      pairs.insert(power.pairs.begin(), power.pairs.end());
    }
    EXPECT_EQ(closure(relation, {.transitive = true}, budget).pairs, std::vector(pairs.begin(), pairs.end()));
    EXPECT_TRUE(obeys(laws_of(closure(relation, {true, true, true}, budget), budget), "equivalence"));
  }
}

TEST(Relation, ComposesAcrossDifferentSets) {
  Budget budget;
  const Relation f{{"1", "2", "a", "b"}, {{0, 2}, {1, 2}}, {0, 1}, {2, 3}};
  const Relation g{{"x", "b", "a"}, {{2, 0}}, {1, 2}, {0}};
  EXPECT_EQ(compose(f, g, budget), (Relation{{"1", "2", "x"}, {{0, 2}, {1, 2}}, {0, 1}, {2}}));
  const std::vector<Law> laws = laws_of(f, budget);
  EXPECT_TRUE(obeys(laws, "function"));
  EXPECT_FALSE(obeys(laws, "injective") || obeys(laws, "surjective") || obeys(laws, "transitive"));
  EXPECT_EQ(inverse(inverse(f)), f);
  EXPECT_THROW(closure(f, {.reflexive = true}, budget), Error);
}

TEST(Relation, SubsetsFormACube) {
  Budget budget;
  const Relation subsets = relation_where(8, [](Element a, Element b) { return (a & b) == a; });
  EXPECT_EQ(covers(subsets, budget),
            relation_where(8, [](Element a, Element b) { return a < b && std::popcount(a ^ b) == 1; }));
  EXPECT_EQ(extremes(subsets).minimal, std::vector<Element>{0});
  EXPECT_EQ(extremes(subsets).maximal, std::vector<Element>{7});
  EXPECT_EQ(equivalence_classes(relation_where(5, [](Element a, Element b) { return a % 2 == b % 2; })),
            (std::vector<std::vector<Element>>{{0, 2, 4}, {1, 3}}));
}

TEST(Operation, ThereAre113SemigroupsOnThreeElementsIn24Classes) {
  Budget budget;
  int semigroups = 0;
  int groups = 0;
  std::vector<Operation> classes;
  for (Element code = 0; code < 19683; ++code) {
    Element rest = code;
    const Operation op = table_where(3, [&](Element, Element) { return std::exchange(rest, rest / 3) % 3; });
    const auto associates = [&](Element a, Element b, Element c) {
      return op.apply(op.apply(a, b), c) == op.apply(a, op.apply(b, c));
    };
    const bool is_semigroup = for_all_triples(3, associates);
    if (!is_semigroup && code % 11 != 0) continue;
    const std::vector<Law> laws = laws_of(op, budget);
    expect_law(laws, "associative", 3, associates);
    expect_law(laws, "commutative", 3,
               [&](Element a, Element b, Element) { return op.apply(a, b) == op.apply(b, a); });
    if (!obeys(laws, "semigroup")) continue;
    ++semigroups;
    groups += obeys(laws, "group") ? 1 : 0;
    const auto is_like = [&](const Operation& known) {
      return find_isomorphism(op, known, budget).ruling.holds == true;
    };
    if (std::none_of(classes.begin(), classes.end(), is_like)) classes.push_back(op);
  }
  EXPECT_EQ(semigroups, 113);
  EXPECT_EQ(classes.size(), 24U);
  EXPECT_EQ(groups, 3);
}

TEST(Operation, FindsTheShufflingOfATable) {
  Random random(2);
  Budget budget;
  for (int round = 0; round < 100; ++round) {
    const Element size = random.between(1, 7);
    const Operation first = table_where(
        size, [&](Element a, Element b) { return round % 2 == 0 ? random.below(size) : a * b % size; });
    std::vector<Element> shuffled(size);
    std::iota(shuffled.begin(), shuffled.end(), 0);
    random.shuffle(shuffled);
    Operation second = first;
    for (Element cell = 0; cell < size * size; ++cell) {
      second.table[shuffled[cell / size] * size + shuffled[cell % size]] = shuffled[first.table[cell]];
    }
    const std::vector<Element> f = find_isomorphism(first, second, budget).image;
    ASSERT_EQ(std::set(f.begin(), f.end()).size(), size);
    EXPECT_TRUE(for_all_triples(size, [&](Element a, Element b, Element) {
      return f[first.apply(a, b)] == second.apply(f[a], f[b]);
    }));
  }
}

TEST(Operation, TellsApartGroupsWhoseElementsLookAlike) {
  Budget budget;
  const Operation cyclic = table_where(4, [](Element a, Element b) { return (a + b) % 4; });
  const Operation klein = table_where(4, [](Element a, Element b) { return a ^ b; });
  EXPECT_EQ(find_isomorphism(cyclic, klein, budget).ruling.witness, (Spelling{"1", "3"}));
  // x * y = f(x), where f is one cycle of six or two of three.
  const Operation one_cycle = table_where(6, [](Element a, Element) { return (a + 1) % 6; });
  const Operation two_cycles = table_where(6, [](Element a, Element) { return (a + 2) % 6; });
  EXPECT_EQ(find_isomorphism(one_cycle, two_cycles, budget).ruling.holds, false);
  const Operation open{{"1", "2"}, 1, {1}};
  EXPECT_EQ(laws_of(open, budget).front().ruling.reason, "1 * 1 = 2, which is not in the set");
  EXPECT_THROW(find_isomorphism(open, open, budget), Error);
}

TEST(Monoid, ProductsAreConcatenatedWords) {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 25; ++round) {
    Nfa nfa = round % 2 == 0 ? random_nfa(random, 2, 2) : as_nfa(random_dfa(random, 3, 2, 90));
    const auto action = [&](const Word& word) {
      std::vector<bool> leads;
      for (State cell = 0; cell < nfa.states.size() * nfa.states.size(); ++cell) {
        nfa.starts = {cell / nfa.states.size()};
        nfa.accepting.assign(nfa.states.size(), false);
        nfa.accepting[cell % nfa.states.size()] = true;
        leads.push_back(plainly_accepts(nfa, spell(word, nfa.alphabet)));
      }
      return leads;
    };
    const TransitionMonoid monoid = transition_monoid(nfa, std::nullopt, budget);
    const Operation& op = monoid.operation;
    EXPECT_TRUE(obeys(laws_of(op, budget), "monoid"));
    std::set<std::vector<bool>> actions;
    for (Element x = 0; x < op.size; ++x) {
      actions.insert(action(monoid.word(x)));
      const Element y = random.below(op.size);
      Word both = monoid.word(x);
      for (const Symbol symbol : monoid.word(y)) both.push_back(symbol);
      EXPECT_EQ(action(monoid.word(op.apply(x, y))), action(both));
    }
    EXPECT_EQ(actions.size(), op.size);
  }
}

TEST(Monoid, ThreeMapsGenerateAllOnFourStates) {
  const MoveTable moves(4, {{0, 0, 1},
                            {1, 0, 2},
                            {2, 0, 3},
                            {3, 0, 0},
                            {0, 1, 1},
                            {1, 1, 0},
                            {2, 1, 2},
                            {3, 1, 3},
                            {0, 2, 1},
                            {1, 2, 1},
                            {2, 2, 2},
                            {3, 2, 3}});
  const Nfa nfa{letters(3), Names::numbered(4), {0}, std::vector<bool>(4), moves};
  Budget budget;
  EXPECT_EQ(transition_monoid(nfa, std::nullopt, budget).operation.size, 256U);
  Budget little(1000);
  EXPECT_THROW(transition_monoid(nfa, std::nullopt, little), Error);
}

}  // namespace
}  // namespace af::test
