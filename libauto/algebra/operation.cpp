#include "libauto/algebra/operation.hpp"

#include <algorithm>

#include "libauto/core/alphabet.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// An element that shows that `e` is not the identity, or kNone.
std::uint32_t element_changed_by(const Operation& operation, std::uint32_t e) {
  for (std::uint32_t a = 0; a < operation.size; ++a) {
    if (operation.apply(e, a) != a || operation.apply(a, e) != a) return a;
  }
  return kNone;
}

class OperationJudge {
 public:
  explicit OperationJudge(const Operation& operation) : op_(operation) {}

  Ruling closed() const {
    const auto outside =
        std::find_if(op_.table.begin(), op_.table.end(), [&](std::uint32_t c) { return c >= op_.size; });
    if (outside == op_.table.end()) return {};
    const auto cell = static_cast<std::uint32_t>(outside - op_.table.begin());
    const std::uint32_t a = cell / op_.size;
    const std::uint32_t b = cell % op_.size;
    return no(tr("{}, which is not in the set", equation(a, b)), {a, b});
  }

  /// Light's test: the b that associate with all a and c are closed under the operation, so it is enough to
  /// try generators.
  Ruling associative(Budget& budget) const {
    for (const std::uint32_t b : generators_of(op_, budget)) {
      for (std::uint32_t a = 0; a < op_.size; ++a) {
        budget.spend(op_.size);
        for (std::uint32_t c = 0; c < op_.size; ++c) {
          const std::uint32_t left = op_.apply(op_.apply(a, b), c);
          const std::uint32_t right = op_.apply(a, op_.apply(b, c));
          if (left == right) continue;
          return no(tr("{}, but {}", filled("({} * {}) * {} = {}", name(a), name(b), name(c), name(left)),
                       filled("{} * ({} * {}) = {}", name(a), name(b), name(c), name(right))),
                    {a, b, c});
        }
      }
    }
    return {};
  }

  Ruling commutative() const {
    for (std::uint32_t a = 0; a < op_.size; ++a) {
      for (std::uint32_t b = a + 1; b < op_.size; ++b) {
        if (op_.apply(a, b) != op_.apply(b, a))
          return no(tr("{}, but {}", equation(a, b), equation(b, a)), {a, b});
      }
    }
    return {};
  }

  /// The witness has, for each element in turn, one that it does not leave alone.
  Ruling without_identity() const {
    constexpr std::size_t kMostShown = 6;
    Word changed;
    std::vector<std::string> reasons;
    for (std::uint32_t e = 0; e < op_.size; ++e) {
      const std::uint32_t a = changed.emplace_back(element_changed_by(op_, e));
      if (e < kMostShown)
        reasons.push_back(
            tr("not '{}', as {}", name(e), op_.apply(e, a) != a ? equation(e, a) : equation(a, e)));
    }
    if (op_.size > kMostShown) reasons.emplace_back("…");
    return no(joined(reasons, "; "), changed);
  }

  Ruling invertible(std::uint32_t identity) const {
    const std::vector<std::uint32_t> inverses = inverses_of(op_, identity);
    const auto a =
        static_cast<std::uint32_t>(std::find(inverses.begin(), inverses.end(), kNone) - inverses.begin());
    return a == op_.size ? Ruling{} : no(tr("'{}' has no inverse", name(a)), {a});
  }

 private:
  std::string name(std::uint32_t element) const { return op_.elements[element]; }
  std::string equation(std::uint32_t a, std::uint32_t b) const {
    return filled("{} * {} = {}", name(a), name(b), name(op_.apply(a, b)));
  }
  Ruling no(std::string reason, const Word& elements) const {
    return {false, std::move(reason), spell(elements, op_.elements)};
  }

  const Operation& op_;
};

}  // namespace

std::uint32_t identity_of(const Operation& operation) {
  for (std::uint32_t e = 0; e < operation.size; ++e) {
    if (element_changed_by(operation, e) == kNone) return e;
  }
  return kNone;
}

std::vector<std::uint32_t> inverses_of(const Operation& operation, std::uint32_t identity) {
  std::vector<std::uint32_t> inverses(operation.size, kNone);
  for (std::uint32_t a = 0; a < operation.size; ++a) {
    for (std::uint32_t b = 0; b < operation.size && inverses[a] == kNone; ++b) {
      if (operation.apply(a, b) == identity && operation.apply(b, a) == identity) inverses[a] = b;
    }
  }
  return inverses;
}

std::vector<std::uint32_t> generators_of(const Operation& operation, Budget& budget) {
  std::vector<std::uint32_t> generators;
  std::vector<std::uint32_t> made;
  std::vector<bool> is_made(operation.size);
  const auto add = [&](std::uint32_t element) {
    if (!is_made[element]) made.push_back(element);
    is_made[element] = true;
  };
  for (std::uint32_t candidate = 0; candidate < operation.size; ++candidate) {
    if (is_made[candidate]) continue;
    generators.push_back(candidate);
    std::size_t next = made.size();
    for (add(candidate); next < made.size(); ++next) {
      budget.spend(2 * next);
      for (std::size_t earlier = 0; earlier <= next; ++earlier) {
        add(operation.apply(made[next], made[earlier]));
        add(operation.apply(made[earlier], made[next]));
      }
    }
  }
  return generators;
}

std::vector<Law> laws_of(const Operation& operation, Budget& budget) {
  const OperationJudge judge(operation);
  const Ruling closed = judge.closed();
  const Ruling associative =
      closed.holds == true ? judge.associative(budget) : Ruling{std::nullopt, tr("it is not closed")};
  const Ruling commutative = judge.commutative();
  const std::uint32_t identity = identity_of(operation);
  const Ruling has_identity = identity != kNone ? Ruling{} : judge.without_identity();
  const Ruling lacks_identity{false, tr("there is no identity"), has_identity.witness};
  const Ruling has_inverses = identity != kNone ? judge.invertible(identity) : lacks_identity;
  const Ruling semigroup =
      operation.size == 0 ? Ruling{false, tr("the set is empty")} : all_of({closed, associative});
  const Ruling monoid = all_of({semigroup, identity != kNone ? Ruling{} : lacks_identity});
  const Ruling group = all_of({monoid, has_inverses});
  return {{"closed", msg("closed"), closed},
          {"associative", msg("associative"), associative},
          {"commutative", msg("commutative"), commutative},
          {"has-identity", msg("has an identity"), has_identity},
          {"has-inverses", msg("has all inverses"), has_inverses},
          {"semigroup", msg("semigroup"), semigroup},
          {"monoid", msg("monoid"), monoid},
          {"group", msg("group"), group},
          {"abelian-group", msg("abelian group"), all_of({group, commutative})}};
}

}  // namespace af
