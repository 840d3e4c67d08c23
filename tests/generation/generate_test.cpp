#include "libauto/course/generate.hpp"

#include <algorithm>
#include <gtest/gtest.h>

#include "formats/course/exercise_file.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/sheet.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "libauto/object/properties.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/automata.hpp"

namespace af {
namespace {

/// The cells, lines and paragraphs of the worked solution.
std::size_t worked_size(const Exercise& exercise) {
  Budget budget;
  Document worked;
  explain_solution(worked, exercise, budget);
  std::size_t size = worked.blocks.size();
  for (const Document::Block& block : worked.blocks) {
    if (const auto* table = std::get_if<Document::Table>(&block))
      size += table->rows.size() * table->heading.size();
    if (const auto* formulas = std::get_if<Document::Formulas>(&block)) size += formulas->lines.size();
    if (const auto* list = std::get_if<Document::List>(&block)) size += list->items.size();
  }
  return size;
}

bool has_form_asked_for(const Exercise& exercise, const Object& object) {
  Budget budget;
  const Kind asked = exercise.answer.front();
  const bool kind_fits = kind_of(object) == asked || (asked == Kind::kNfa && kind_of(object) == Kind::kDfa);
  return kind_fits && std::ranges::all_of(exercise.require, [&](const Requirement& requirement) {
           return check(object, requirement, budget).holds == true;
         });
}

class EveryType : public testing::TestWithParam<std::string> {};

TEST_P(EveryType, GivesFairExercisesThatGrowWithTheDifficulty) {
  Budget budget;
  std::size_t easier_total = 0;
  for (const Difficulty difficulty : {Difficulty::kEasy, Difficulty::kMedium, Difficulty::kHard}) {
    ExerciseGenerator generator(GetParam(), difficulty);
    std::vector<std::size_t> sizes;
    std::size_t total = 0;
    for (int seed = 0; seed < 3; ++seed) {
      const Exercise exercise = generator.next(std::to_string(seed), budget);
      const Object solution = exercise.solution.value_or(Object());
      EXPECT_TRUE(has_form_asked_for(exercise, solution));
      for (const Object& given : exercise.given) {
        const bool same_language = !is_regular(given) || !is_regular(solution) ||
                                   !find_difference(to_nfa(given, budget), to_nfa(solution, budget), budget);
        EXPECT_EQ(same_language, GetParam() != "product");
        EXPECT_FALSE(same_language && has_form_asked_for(exercise, given));
      }
      std::vector<Diagnostic> warnings;
      const std::string text = write_exercise(exercise);
      EXPECT_EQ(write_exercise(read_exercise(Source("exercise", text), {}, warnings)), text);
      EXPECT_TRUE(warnings.empty());
      total += sizes.emplace_back(worked_size(exercise));
    }
    EXPECT_LE(*std::ranges::max_element(sizes), *std::ranges::min_element(sizes) * 3 / 2);
    EXPECT_GT(total, easier_total);
    easier_total = total;
  }
}

INSTANTIATE_TEST_SUITE_P(Generate, EveryType, testing::ValuesIn(exercise_types()));

TEST(Generate, NoTwoOfAClassAreRenamingsOfEachOther) {
  Budget budget;
  ExerciseGenerator generator("dfa-to-grammar", Difficulty::kEasy);
  std::vector<Nfa> earlier;
  for (int student = 0; student < 30; ++student) {
    // One seed for all, so that every one of them collides with the ones before.
    Nfa given = to_nfa(generator.next("same", budget).given.front(), budget);
    for (const Nfa& other : earlier) ASSERT_FALSE(find_isomorphism(given, other, budget));
    earlier.push_back(given);
    given.alphabet = {"b", "a"};
    earlier.push_back(given);
  }
}

/// What a condition of a `design` statement says of a word, worked out from its English alone.
bool meets(const std::string& clause, const std::string& word) {
  const auto says = [&](std::string_view phrase) { return clause.find(phrase) != std::string::npos; };
  const auto after = [&](std::string_view phrase) {
    const std::size_t begin = clause.find(phrase) + phrase.size();
    return clause.substr(begin, clause.find(' ', begin) - begin);
  };
  const std::string last = clause.substr(clause.rfind(' ') + 1);
  const bool negated = says(" not ") || says("fewer");
  if (says("contain")) return (word.find(last) != std::string::npos) != negated;
  if (says(" end")) return word.ends_with(last) != negated;
  if (says("begin")) return word.starts_with(last) != negated;
  std::size_t value = word.size();
  if (says("binary")) value = std::stoul("0" + word, nullptr, 2);
  if (says(" occurs ")) value = std::ranges::count(word, after("times that ").front());
  if (says(" has ") || says(" have "))
    value = std::ranges::count(word, after(says(" has ") ? " has " : " have ").front());
  if (says("exactly")) return (value == std::stoul(after("exactly "))) != negated;
  if (says("least") || says("fewer"))
    return (value >= std::stoul(after(negated ? "than " : "least "))) != negated;
  if (last == "even" || last == "odd") return (value % 2 == 0) == (last == "even");
  return (value % std::stoul(last) == (says("remainder") ? std::stoul(after("remainder ")) : 0)) != negated;
}

TEST(Generate, ADesignSolutionIsWhatItsStatementSays) {
  Budget budget;
  for (int seed = 0; seed < 60; ++seed) {
    const Exercise exercise =
        ExerciseGenerator("design", static_cast<Difficulty>(seed % 3)).next(std::to_string(seed), budget);
    std::string_view list = exercise.statement;
    list.remove_suffix(1);
    std::vector<std::string> clauses;
    for (const std::string_view clause : split(list.substr(list.find(':') + 1), ';'))
      clauses.emplace_back(clause);
    const bool needs_all = exercise.statement.find("all of") != std::string::npos;
    const Dfa dfa = to_dfa(exercise.solution.value_or(Object()), budget);
    for (const Spelling& word : test::all_words(dfa.alphabet, 7)) {
      const auto met = static_cast<std::size_t>(std::ranges::count_if(
          clauses, [&](const std::string& clause) { return meets(clause, joined(word, "")); }));
      ASSERT_EQ(test::plainly_accepts(dfa, word), needs_all ? met == clauses.size() : met > 0)
          << exercise.statement << ' ' << joined(word, "");
    }
  }
}

}  // namespace
}  // namespace af
