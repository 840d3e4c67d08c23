#include <cmath>
#include <gtest/gtest.h>

#include "formats/picture/graphviz.hpp"
#include "formats/picture/ranks.hpp"
#include "formats/picture/routing.hpp"
#include "libauto/explain/machine_diagram.hpp"
#include "tests/pictures/support.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af::test {
namespace {

TEST(Dot, RandomAutomataReadBack) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const Object nfa = random_nfa(random, random.between(1, 6), random.between(1, 3));
    const Object dfa = random_dfa(random, random.between(1, 6), random.between(1, 3), 50);
    EXPECT_TRUE(read_object(write_object(nfa, "dot")) == nfa) << write_object(nfa, "dot");
    EXPECT_TRUE(read_object(write_object(dfa, "dot")) == dfa) << write_object(dfa, "dot");
  }
}

TEST(Dot, AwkwardNamesReadBack) {
  for (const std::string& name : awkward_names()) {
    Dfa dfa = named_cycle({name, "other"});
    EXPECT_EQ(read_as<Dfa>(write_object(dfa, "dot")), dfa) << name;
    EXPECT_EQ(read_as<Dfa>(write_object(dfa, "dot", {.epsilon = name})), dfa) << name;
    dfa.alphabet = {"a", "b"};
    EXPECT_EQ(read_as<Dfa>(write_object(dfa, "dot")), dfa) << name;
    const Moore moore{dfa.alphabet, {"x"}, dfa.states, 0, dfa.moves, {0, kEpsilon}};
    EXPECT_EQ(read_as<Moore>(write_object(moore, "dot")), moore) << name;
    const Mealy mealy{dfa.states, dfa.states, {"p", "q"}, 1, dfa.moves, {0, kEpsilon}};
    EXPECT_EQ(read_as<Mealy>(write_object(mealy, "dot")), mealy) << name;
  }
}

TEST(Dot, EveryKindReadsBack) {
  for (const char* yaml :
       {"{kind: pda, start: p, accept: [p], stack_start: Z, transitions: {p: [{read: a, pop: Z, push: [A, "
        "Z], to: p}]}}",
        "{kind: tm, tapes: 2, start: p, reject: [r], transitions: {p: [{read: [a, _], move: [R, S], to: "
        "r}]}}",
        "{kind: weighted, semiring: natural, start: {p: 2}, accept: {p: 3}, transitions: {p: [{read: a, "
        "weight: 4, to: p}]}}",
        "{kind: buchi, alphabet: [a, b], start: [p, q], accept: [q], transitions: {p: {a: q}, q: {}}}"}) {
    const Object object = read_object(yaml);
    EXPECT_TRUE(read_object(write_object(object, "dot")) == object) << yaml;
  }
}

TEST(Dot, AnEditedGraphIsNotReadFromItsStaleDescription) {
  std::string text = write_object(named_cycle({"a,b", "c"}), "dot");
  text.replace(text.find("rankdir=LR"), 10, "rankdir=TB");
  EXPECT_EQ(read_error(text), "");
  text.replace(text.find("s1 -> s0"), 8, "s1 -> s1");
  EXPECT_TRUE(holds(read_error(text), "the graph is no longer the one that these comments describe"));
}

TEST(Diagram, TheEmptyWordIsNeverShownAsASymbol) {
  const Nfa nfa{{"ε"}, {"p"}, {0}, {true}, MoveTable(1, {{0, 0, 0}, {0, kEpsilon, 0}})};
  const Diagram diagram = diagram_of(nfa);
  ASSERT_EQ(diagram.arrows.size(), 1U);
  EXPECT_EQ(diagram.arrows[0].labels, (std::vector<std::string>{"ε", "λ"}));
}

Diagram chain_diagram(std::uint32_t nodes, Diagram::Style style) {
  Diagram diagram{.style = style};
  diagram.nodes.assign(nodes, {"x"});
  for (std::uint32_t node = 1; node < nodes; ++node) diagram.arrows.push_back({node - 1, node});
  return diagram;
}

TEST(Diagram, ADeepTreeIsLinearAsTextAndTooLargeAsAPicture) {
  const Diagram tree = chain_diagram(5000, Diagram::Style::kTree);
  EXPECT_LT(drawn(tree, "text").size(), 5000U * 220);
  EXPECT_THROW(drawn(tree, "svg"), Error);
  EXPECT_THROW(drawn(tree, "tikz"), Error);
}

TEST(Diagram, ATreeAsText) {
  const Diagram tree{
      Diagram::Style::kTree, false, {{"S"}, {"A"}, {"a", "ok"}, {"B"}}, {{0, 1}, {1, 2}, {0, 3, {"b"}}}};
  EXPECT_EQ(drawn(tree, "text"), "S\n├─ A\n│  └─ a  (ok)\n└─ b → B\n");
}

TEST(Diagram, SpanCountsTheColumnsCrossed) {
  Diagram chain = chain_diagram(10, Diagram::Style::kMachine);
  chain.arrows.push_back({9, 0});
  EXPECT_EQ(total_span(chain), 18U);
}

TEST(Routing, ArrowsKeepClearOfNodesAndOfEachOther) {
  Diagram diagram = chain_diagram(3, Diagram::Style::kMachine);
  diagram.arrows.push_back({1, 0});
  diagram.arrows.push_back({0, 2});
  diagram.arrows.push_back({1, 1});
  const std::vector<routing::Box> nodes{{{0, 0}, {12, 12}}, {{70, 0}, {12, 12}}, {{140, 0}, {12, 12}}};
  const auto routes = routing::route_arrows(diagram, nodes, std::vector<Point>(5, {3, 4}));
  const auto middle = [&](std::size_t arrow) { return routes[arrow].path[routes[arrow].path.size() / 2]; };
  EXPECT_EQ(routes[1].bend, 0);
  EXPECT_GT(std::abs(middle(0).y - middle(2).y), 10);
  EXPECT_GT(std::abs(middle(3).y), 14);
  EXPECT_LT(middle(3).y * middle(4).y, 0) << "the loop takes the side that the long arrow leaves free";
}

TEST(Graphviz, MoreThanAPipeHoldsPassesBothWays) {
  std::string graph = "digraph {\n";
  for (int node = 0; node < 4000; ++node)
    graph += filled("n{} [label=\"{}\"];\n", node, std::string(100, 'x'));
  const auto echoed = graphviz::run({"-Tcanon"}, graph + "}\n");
  if (!echoed) GTEST_SKIP() << "Graphviz is not installed";
  EXPECT_GT(echoed.value_or("").size(), 400'000U);
  // It stops before it reads anything.
  EXPECT_THROW(graphviz::run({"-Tnothing"}, graph), Error);
}

}  // namespace
}  // namespace af::test
