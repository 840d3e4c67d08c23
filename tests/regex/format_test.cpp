#include <gtest/gtest.h>

#include "formats/regex/expression.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/object/regular.hpp"
#include "tests/regex/expressions.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af {
namespace {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

ReadOptions expression_in(std::optional<RegexSyntax> syntax = {}) {
  ReadOptions options;
  options.format = "regex";
  options.syntax = syntax;
  return options;
}

void expect_readings(const TextPairs& cases, const ReadOptions& options) {
  for (const auto& pair : cases) {
    ASSERT_EQ(test::read_error(pair.first, options), "");
    EXPECT_EQ(regex_text(test::read_as<Regex>(pair.first, options)), pair.second) << pair.first;
    EXPECT_EQ(test::read_warnings(pair.first, options), "");
  }
}

void expect_errors(const TextPairs& cases, const ReadOptions& options) {
  for (const auto& pair : cases) {
    const std::string error = test::read_error(pair.first, options);
    EXPECT_NE(error.find(pair.second), std::string::npos) << pair.first << " gave " << error;
  }
}

void expect_reads_back(const Object& object, std::string_view format, const WriteOptions& options = {}) {
  const std::string text = write_object(object, format, options);
  ASSERT_EQ(test::read_error(text), "") << text;
  ASSERT_EQ(test::read_warnings(text), "") << text;
  const Object back = read_object(text);
  Budget budget;
  ASSERT_EQ(kind_name(kind_of(back)), format) << text;
  ASSERT_EQ(sorted(alphabet_of(back)).list(), sorted(alphabet_of(object)).list()) << text;
  ASSERT_FALSE(find_difference(to_nfa(back, budget), to_nfa(object, budget), budget)) << text;
}

TEST(RegexFormat, TheExpressionShowsItsSyntax) {
  expect_readings({{"(a+b)*abb", "(a+b)*abb"},
                   {"(a + b)^* . a", "(a+b)*a"},
                   {"(a|b)*abb", "(a+b)*abb"},
                   {"(a∪b)*", "(a+b)*"},
                   {"a+|b", "a^++b"},
                   {"(a|b)+c", "(a+b)^+c"},
                   {"[0-2]+x", "(0+1+2)^+x"},
                   {"a+", "a^+"},
                   {"(ab+)*", "(ab^+)*"},
                   {"a^+", "a^+"},
                   {"a⁺+b", "a^++b"},
                   {"a^{+}", "a^+"},
                   {"a^3", "a^{3}"},
                   {"a²", "a^{2}"},
                   {"a{2,3}", "a^{2,3}"},
                   {"a{2,}", "a^{2,}"},
                   {"(0+1){10}", "(0+1)^{10}"},
                   {"[01]{1,2}", "(0+1)^{1,2}"},
                   {"a?", "a?"},
                   {"a.b", "ab"},
                   {"a·b", "ab"},
                   {"a.b|c", "ab+c"},
                   {".*abb", "Σ*abb"},
                   {"Σ*abb", "Σ*abb"},
                   {".*a.*", "Σ*aΣ*"},
                   {"λ+a", "ε+a"},
                   {"∅*", "∅*"},
                   {"()", "ε"},
                   {"{}", "∅"},
                   {"a + Eps", "a+ε"},
                   {"a + épsilon", "a+ε"},
                   {"((a|b)+c)*", "((a+b)^+c)*"},
                   {"([ab]+c)*", "((a+b)^+c)*"},
                   {"steps", "st\"e\"ps"},
                   {R"("if" "then")", R"("if""then")"},
                   {"\\+", R"("+")"},
                   {"{a,b}*c", "(a+b)*c"},
                   {"{0,1}*1", "(0+1)*1"},
                   {"^ab*$", "ab*"},
                   {"[^a]b", "bb"},
                   {"#a", "\"#\"a"},
                   {"(a+\n b)*", "(a+b)*"}},
                  expression_in());
}

TEST(RegexFormat, ShedsMarkup) {
  expect_readings({{R"($(0 + 1)^* \cdot 0 \cdot 1$)", "(0+1)*01"},
                   {R"(\left(a \cup \varepsilon\right)^{\ast})", "(a+ε)*"},
                   {R"(\{a,b\}^*)", "(a+b)*"},
                   {R"($\mathtt{a}\{2,3\}$)", "a(2+3)"},
                   {"`a*b`", "a*b"},
                   {"**a+b**", "a+b"},
                   {"```\na*\n```\n", "a*"},
                   {"(a+b)\\*abb", "(a+b)*abb"},
                   {R"((a\|b)\*)", "(a+b)*"},
                   {"## Exercise 3\n\na*", "a*"},
                   {"a₁a_2", R"("a1""a2")"}},
                  {});
}

TEST(RegexFormat, ADoubtShowsBothReadings) {
  expect_errors({{"a+b+", "reads a∪b⁺ and '--syntax posix' reads a⁺b⁺"},
                 {"(0+1)+", "reads (0∪1)⁺ and '--syntax posix' reads (0⁺1)⁺"},
                 {"[0-9]+.[0-9]+", "reads [0-9]⁺·[0-9]⁺ and '--syntax posix' reads [0-9]⁺Σ[0-9]⁺"},
                 {"1{0,1}*", "reads 1(0∪1)* and '--syntax posix' reads 1^{0,1}*"},
                 {"abb.", "reads abb and '--syntax posix' reads abbΣ"},
                 {"[(a+b)c]*", "a group, or a class"},
                 {"0^21+1", "write '^{21}' or '^{2}1'"}},
                expression_in());
  expect_readings({{"a+b+", "a+b^+"},
                   {"1{0,1}*", "1(0+1)*"},
                   {"abb.", "abb"},
                   {"[(a+b)c]*", "((a+b)c)*"},
                   {"a+b|c", "a+b+c"},
                   {"a{2,3}", "a^{2,3}"}},
                  expression_in(RegexSyntax::kTextbook));
  expect_readings({{"a+b+", "a^+b^+"},
                   {"1{0,1}*", "(1^{0,1})*"},
                   {"abb.", "abbΣ"},
                   {"a.b", "aΣb"},
                   {"(a|)", "a+ε"},
                   {"a_1", "a\"_\"1"}},
                  expression_in(RegexSyntax::kPosix));
}

TEST(RegexFormat, PointsAtMistakes) {
  expect_errors({{"a+*b", "1:3: error: '*' has nothing to repeat"},
                 {"(ab", "1:1: error: this '(' is never closed"},
                 {"*a", "1:1: error: '*' has nothing to repeat"},
                 {"ab)", "1:3: error: this ')' closes nothing"},
                 {"(a}", "1:3: error: this '}' does not match"},
                 {"+a", "1:1: error: '+' has nothing to its left"},
                 {"a|", "1:2: error: '|' has nothing to its right"},
                 {"a{3,2}", "1:2: error: this count runs backwards"},
                 {"[z-a]", "1:2: error: the range 'z-a' runs backwards"},
                 {"\"a", "1:1: error: this quote is never closed"},
                 {"(a)\\1", "1:4: error: back-references"},
                 {"a^b", "1:2: error: '^' must be followed"},
                 {"a{99999999999}", "1:3: error: a count is at most"},
                 {"$\\alpha \\cdot (b$", "1:15: error: this '('"},
                 {"ab\nba", "2:1: error:"},
                 {"alphabet: a\nab", "2:2: error: symbol 'b' is not in the alphabet"}},
                expression_in());
}

TEST(RegexFormat, WarnsOfOperatorsOfOtherNotations) {
  for (const auto& [text, sign] : TextPairs{{"(a U b)*", "U"},
                                            {"(0U1)*", "U"},
                                            {"(a,b)*", ","},
                                            {"a* ∩ b*", "∩"},
                                            {"(a+∈)b", "∈"},
                                            {"r = ar", "="},
                                            {"(a\\|b)*", "\\|"},
                                            {"(a\\+b)\\*", "\\+"},
                                            {"a* - b", "-"}}) {
    EXPECT_NE(test::read_warnings(text, expression_in()).find("'" + sign + "' is read as a symbol"),
              std::string::npos)
        << text;
  }
  expect_readings({{"(U+D)*", "(\"U\"+D)*"}, {"a-b", "a-b"}}, expression_in());
}

TEST(RegexFormat, ShedsCaptionsAndLabels) {
  expect_readings({{"Answer: (a+b)*", "(a+b)*"},
                   {"ER: ab", "ab"},
                   {"Regular expression\nab*", "ab*"},
                   {"abb bab", "abbbab"}},
                  {});
  EXPECT_NE(test::read_warnings("The expression is ab*").find("each letter of these words"),
            std::string::npos);
}

TEST(RegexFormat, ANameOrANumberBeforeItIsALabel) {
  for (const std::string label :
       {"r = ", "r=", "L = ", "L(M) = ", "Respuesta = ", "R: ", "r: ", "r:", "r_1 = ", "1) ", "a) ", "ii) ",
        "2.b) ", "1.- ", "1. r = ", "a) Answer: r = "}) {
    expect_readings({{label + "(0+1)*1", "(0+1)*1"}}, {});
    expect_readings({{label + "(0+1)*1", "(0+1)*1"}}, expression_in());
  }
  expect_readings({{"r = [01]+x", "(0+1)^+x"}, {"L = {0,1}*1", "(0+1)*1"}}, {});
  ReadOptions options;
  options.known_symbols = {"A", "B"};
  expect_readings({{"L = A*B", "A*B"}}, options);
  options.format = "equations";
  EXPECT_EQ(kind_of(read_object("r = ab", options)), Kind::kEquations);
  for (const std::string text : {"r\\:ab", "r\\=ab", "é psilon"}) {
    WriteOptions posix;
    posix.syntax = RegexSyntax::kPosix;
    expect_reads_back(read_object(text, expression_in()), "regex", posix);
  }
}

TEST(RegexFormat, WarnsOfASecondReading) {
  for (const auto& [text, warning] : TextPairs{{"1. (0+1)*1", "'1.' is read as part of the expression"},
                                               {"(a) a*b", "'(a)' is read as part of the expression"},
                                               {"(0+1)*10 ∪ (0+1)*11", "'+' is read as one or more"},
                                               {"(a+[bc])*", "'+' is read as one or more"}}) {
    EXPECT_NE(test::read_warnings(text).find(warning), std::string::npos) << text;
  }
  expect_readings({{"1 . 0", "10"}, {"1.0", "10"}, {"(a) + b", "a+b"}}, expression_in());
}

TEST(RegexFormat, WildcardsCoverTheKnownSymbols) {
  ReadOptions options = expression_in();
  options.known_symbols = {"a", "b", "c"};
  expect_readings({{"[^a]a", "(b+c)a"}}, options);
  EXPECT_EQ(test::read_as<Regex>("Σ*a", options).alphabet.size(), 3U);
  EXPECT_EQ(test::read_as<Regex>("a*", options).alphabet.size(), 1U);
  EXPECT_EQ(test::read_as<Regex>("alphabet: a\nΣ*a", options).alphabet.size(), 1U);
}

TEST(RegexFormat, LongSymbolsOfTheAlphabetNeedNoQuotes) {
  ReadOptions options = expression_in();
  options.alphabet = {"if", "then"};
  expect_readings({{"(if then)*", R"(("if""then")*)"}}, options);
}

TEST(RegexFormat, DoesNotRecurse) {
  constexpr std::size_t kDepth = 100'000;
  std::string text = std::string(kDepth, '(') + "a";
  for (std::size_t depth = 0; depth < kDepth; ++depth) text += ")*";
  const auto regex = test::read_as<Regex>(text, expression_in());
  EXPECT_EQ(regex.nodes.size(), kDepth + 1);
  EXPECT_EQ(regex_text(regex).size(), 3 * kDepth - 1);
}

TEST(RegexFormat, ReadsBackWhatItWrites) {
  Random random(5);
  std::vector<std::string> names = test::awkward_names();
  for (const char c : std::string_view("01ep+*.|()[]{}^$\\\"'`#=:,;&<>_-% XR")) names.emplace_back(1, c);
  names.insert(names.end(), {"Σ", "ε", "∅", "λ", "eps", "a1", "a₁", "²"});
  std::erase(names, "");
  for (std::size_t round = 0; round < 3 * names.size(); ++round) {
    Alphabet alphabet{names[round % names.size()]};
    while (random.chance(60)) alphabet.intern(names[random.below(names.size())]);
    const Regex regex = test::random_regex(random, alphabet, random.between(1, 5));
    WriteOptions options;
    options.epsilon = random.chance(70) ? "" : random.chance(50) ? "eps" : "nil";
    expect_reads_back(regex, "regex", options);
    options.syntax = RegexSyntax::kPosix;
    expect_reads_back(regex, "regex", options);

    Nfa nfa = test::random_nfa(random, 2, alphabet.size());
    nfa.alphabet = alphabet;
    nfa.states = {names[random.below(names.size())]};
    nfa.states.add_fresh(names[round % names.size()]);
    expect_reads_back(nfa, "equations", options);
    expect_reads_back(regex, "equations");
  }
}

TEST(RegexFormat, AWordThatLooksLikeAnotherFormatReadsBack) {
  for (const std::string text : {"1RB1LB", "0", "\\-\\>", "a\\=b", "Table\\:", "e p s", "\\-\\-"}) {
    expect_reads_back(read_object(text, expression_in()), "regex");
  }
}

TEST(EquationsFormat, ReadsSystemsAsTheyAreTyped) {
  for (const std::string text :
       {"X1 = (0+1)X1 + 0X2\nX2 = 1X3\nX3 = ε\n", "x₁ = 0.x₁ + 1.x₁ + 01", "A = 0(A + 1) + 1A\n",
        "Solve this system over Σ = {0, 1}.\nThe equations are X = (0+1)X + 0Y\nY = 1\nThen find the value "
        "of X.\n",
        "1. X = (0+1)X + 0Y   (1)\n2. Y = 1Z   (2)\n3. Z = {ε}\n", "X = 0X + 1X + 0Y; Y = 1\n",
        "X = 0X + 1X\n  + 01\n", "# ends in 01\nS = (0|1)*T\nT = 01\n",
        "$$\\begin{array}{rcl}\n x_1 & = & (0+1) x_1 + 0 \\cdot x_2 \\\\\n x_2 & = & 1\n\\end{array}$$\n"}) {
    ASSERT_EQ(test::read_error(text), "");
    Budget budget;
    EXPECT_FALSE(find_difference(to_nfa(test::read_as<Equations>(text), budget),
                                 to_nfa(read_object("(0+1)*01"), budget), budget))
        << text;
  }
}

TEST(EquationsFormat, PointsAtMistakes) {
  expect_errors({{"X = Xa + b", "1:5: error: an unknown must come last"},
                 {"X = (aX)*", "1:7: error: an unknown must come last"},
                 {"X1 = aX2 + b", "1:7: error: unknown 'X2' has no equation"},
                 {"X = aY + b", "1:6: error: unknown 'Y' has no equation"},
                 {"<A> = a<B> + b", "1:8: error: unknown 'B' has no equation"},
                 {R"(<"A"> = a<"B"> + b)", "1:10: error: unknown 'B' has no equation"},
                 {R"(X = a<"B"> + b)", "1:6: error: unknown 'B' has no equation"},
                 {"X = a\nX = b", "2:1: error: unknown 'X' has two equations"},
                 {"X = aY\nY = b\nc", "3:1: error: this is not an equation"}},
                {});
}

}  // namespace
}  // namespace af
