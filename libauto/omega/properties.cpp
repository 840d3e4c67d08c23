#include "libauto/omega/properties.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/omega/compare.hpp"
#include "libauto/omega/product.hpp"
#include "libauto/omega/run.hpp"

namespace af {
namespace {

Finding check_all_live(const Buchi& buchi) {
  const std::vector<bool> live = live_states(buchi);
  const auto dead = std::find(live.begin(), live.end(), false);
  if (dead == live.end() || (live.size() == 1 && buchi.moves.size() == 0)) return Finding::yes();
  return Finding::no(
      tr("no accepting run goes through state '{}'", buchi.states[static_cast<State>(dead - live.begin())]));
}

Finding check_accepts_all(const Buchi& buchi, Budget& budget) {
  Buchi everything{buchi.alphabet, Names::numbered(1), {0}, {true}, {}};
  for (Symbol symbol = 0; symbol < buchi.alphabet.size(); ++symbol) everything.moves.add(symbol, 0);
  everything.moves.end_row();
  const BuchiVerdict verdict = check_inclusion(std::move(everything), buchi, std::nullopt, budget);
  if (verdict.exhausted) throw Error::undecided(verdict.exhausted->message, verdict.exhausted->hint);
  if (verdict.holds == true) return Finding::yes();
  return Finding::no(tr("it rejects {}", shortened(show_lasso(verdict.witness, buchi.alphabet))));
}

}  // namespace

Finding check(const Buchi& buchi, Property property, Budget& budget) {
  switch (property) {
    case Property::kDeterministic:
    case Property::kComplete:
    case Property::kNoEpsilon: return check(graph_of(buchi), property, budget);
    case Property::kTrim: return check_all_live(buchi);
    case Property::kUniversal: return check_accepts_all(buchi, budget);
    case Property::kEmpty: {
      const auto run = accepting_run(buchi);
      if (!run) return Finding::yes();
      return Finding::no(
          tr("it accepts {}", shortened(show_lasso(word_of(*run, buchi.alphabet), buchi.alphabet))));
    }
    case Property::kMinimal:
      if (!is_deterministic(buchi)) return check(graph_of(buchi), Property::kDeterministic, budget);
      break;
    case Property::kFinite:
      if (!accepting_run(buchi)) return Finding::yes();
      break;
    default: break;
  }
  return Finding::unknown(tr("this is not decided for a Büchi automaton"));
}

}  // namespace af
