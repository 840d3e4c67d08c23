#include "libauto/algebra/relation_laws.hpp"

#include <algorithm>
#include <utility>

#include "libauto/algebra/relation.hpp"
#include "libauto/core/alphabet.hpp"

namespace af {
namespace {

class RelationJudge {
 public:
  explicit RelationJudge(const Relation& relation)
      : relation_(relation), graph_(graph_of(relation)), domain_(domain_of(relation)) {}

  Ruling reflexive(bool wanted) const {
    for (const std::uint32_t a : domain_) {
      if (has(a, a) == wanted) continue;
      return no(wanted ? tr("{} is missing", pair(a, a)) : tr("it has {}", pair(a, a)), {a});
    }
    return {};
  }

  Ruling symmetric(bool wanted) const {
    for (const auto& [a, b] : relation_.pairs) {
      if (a == b || has(b, a) == wanted) continue;
      return no(
          tr(wanted ? msg("it has {} but not {}") : msg("it has both {} and {}"), pair(a, b), pair(b, a)),
          {a, b});
    }
    return {};
  }

  Ruling transitive(Budget& budget) const {
    std::vector<std::uint32_t> last_source(relation_.elements.size(), kNone);
    for (const std::uint32_t a : domain_) {
      for (const Move& b : graph_.from(a)) last_source[b.target] = a;
      for (const Move& b : graph_.from(a)) {
        budget.spend(graph_.from(b.target).size());
        for (const Move& c : graph_.from(b.target)) {
          if (last_source[c.target] == a) continue;
          return no(tr("it has {} and {} but not {}", pair(a, b.target), pair(b.target, c.target),
                       pair(a, c.target)),
                    {a, b.target, c.target});
        }
      }
    }
    return {};
  }

  /// It stops at the first gap, so it looks at no more pairs than the relation has.
  Ruling connected() const {
    for (auto a = domain_.begin(); a != domain_.end(); ++a) {
      for (auto b = a + 1; b != domain_.end(); ++b) {
        if (!has(*a, *b) && !has(*b, *a))
          return no(tr("it has neither {} nor {}", pair(*a, *b), pair(*b, *a)), {*a, *b});
      }
    }
    return {};
  }

  Ruling single_valued() const {
    for (const std::uint32_t a : domain_) {
      const auto images = graph_.from(a);
      if (images.size() < 2) continue;
      return no(tr("it has both {} and {}", pair(a, images[0].target), pair(a, images[1].target)),
                {a, images[0].target, images[1].target});
    }
    return {};
  }

  Ruling defined_everywhere() const {
    for (const std::uint32_t a : domain_) {
      if (graph_.from(a).empty()) return no(tr("'{}' has no image", relation_.elements[a]), {a});
    }
    return {};
  }

  Ruling injective() const {
    std::vector<std::uint32_t> source_of(relation_.elements.size(), kNone);
    for (const auto& [a, image] : relation_.pairs) {
      const std::uint32_t other = std::exchange(source_of[image], a);
      if (other != kNone)
        return no(tr("it has both {} and {}", pair(other, image), pair(a, image)), {other, a, image});
    }
    return {};
  }

  Ruling surjective() const {
    const MoveTable sources = graph_.reversed();
    for (const std::uint32_t b : codomain_of(relation_)) {
      if (sources.from(b).empty()) return no(tr("'{}' is the image of nothing", relation_.elements[b]), {b});
    }
    return {};
  }

 private:
  bool has(std::uint32_t a, std::uint32_t b) const {
    const auto row = graph_.from(a);
    return std::binary_search(row.begin(), row.end(), Move{0, b});
  }
  std::string pair(std::uint32_t a, std::uint32_t b) const {
    return filled("({}, {})", relation_.elements[a], relation_.elements[b]);
  }
  Ruling no(std::string reason, const Word& elements) const {
    return {false, std::move(reason), spell(elements, relation_.elements)};
  }

  const Relation& relation_;
  const MoveTable graph_;
  const std::vector<std::uint32_t> domain_;
};

}  // namespace

std::vector<Law> laws_of(const Relation& relation, Budget& budget) {
  const RelationJudge judge(relation);
  const bool one_set = is_on_one_set(relation);
  const Ruling two_sets{std::nullopt, tr("it relates two different sets")};
  const Ruling reflexive = one_set ? judge.reflexive(true) : two_sets;
  const Ruling symmetric = one_set ? judge.symmetric(true) : two_sets;
  const Ruling antisymmetric = one_set ? judge.symmetric(false) : two_sets;
  const Ruling transitive = one_set ? judge.transitive(budget) : two_sets;
  const Ruling order = all_of({reflexive, antisymmetric, transitive});

  const Ruling single_valued = judge.single_valued();
  const Ruling function = all_of({single_valued, judge.defined_everywhere()});
  const bool maps = single_valued.holds == true;
  const Ruling no_function{std::nullopt, tr("it is not a function")};
  const Ruling injective = maps ? judge.injective() : no_function;
  const Ruling surjective = maps ? judge.surjective() : no_function;
  return {{"reflexive", msg("reflexive"), reflexive},
          {"irreflexive", msg("irreflexive"), one_set ? judge.reflexive(false) : two_sets},
          {"symmetric", msg("symmetric"), symmetric},
          {"antisymmetric", msg("antisymmetric"), antisymmetric},
          {"transitive", msg("transitive"), transitive},
          {"equivalence", msg("equivalence"), all_of({reflexive, symmetric, transitive})},
          {"partial-order", msg("partial order"), order},
          {"total-order", msg("total order"), order.holds == true ? judge.connected() : order},
          {"partial-function", msg("partial function"), single_valued},
          {"function", msg("function"), function},
          {"injective", msg("injective"), injective},
          {"surjective", msg("surjective"), surjective},
          {"bijective", msg("bijective"), maps ? all_of({function, injective, surjective}) : no_function}};
}

}  // namespace af
