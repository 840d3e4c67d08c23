#pragma once

#include <array>
#include <optional>

#include "libauto/core/random.hpp"
#include "libauto/course/generate.hpp"

// Each function draws one random exercise, and gives nothing unless it is worth doing and of the size that
// its difficulty has. No expression calls the generator twice, since compilers differ in which call comes
// first.
namespace af::generation {

struct Band {
  std::size_t least;
  std::size_t most;
};

struct Draw {
  Random& random;
  const Alphabet& alphabet;
  Difficulty difficulty;
  std::uint32_t slack;  ///< how far every band is widened
  Budget& budget;

  template <class Value>
  Value by_difficulty(Value easy, Value medium, Value hard) const {
    return std::array{easy, medium, hard}.at(static_cast<std::size_t>(difficulty));
  }
  bool within(std::size_t size, Band easy, Band medium, Band hard) const {
    const Band band = by_difficulty(easy, medium, hard);
    return size + slack >= band.least && size <= band.most + slack * (1 + band.most / 8);
  }
  Symbol symbol() const { return random.below(alphabet.size()); }
  /// The first `count` of these one-letter names that are no symbols.
  Names letters(std::string_view names, std::size_t count) const;
};

/// An exercise that asks for `solution`, of its kind.
Exercise asking_for(Object solution, std::string statement, std::vector<Object> given,
                    std::vector<Requirement> require = {});
/// Whether a language is infinite and takes so many states, the dead one not counted.
bool is_rich(const Dfa& dfa, std::size_t states, Budget& budget);

/// The rounds of Moore's method that split some class.
std::size_t splitting_rounds(const Dfa& dfa, Budget& budget);

std::optional<Exercise> draw_determinize(const Draw& draw);
std::optional<Exercise> draw_minimize(const Draw& draw);
std::optional<Exercise> draw_product(const Draw& draw);
std::optional<Exercise> draw_dfa_to_regex(const Draw& draw);
std::optional<Exercise> draw_dfa_to_grammar(const Draw& draw);
std::optional<Exercise> draw_regex_to_dfa(const Draw& draw);
std::optional<Exercise> draw_design(const Draw& draw);
std::optional<Exercise> draw_grammar_to_nfa(const Draw& draw);
std::optional<Exercise> draw_cnf(const Draw& draw);
std::optional<Exercise> draw_gnf(const Draw& draw);

}  // namespace af::generation
