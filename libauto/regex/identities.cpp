// The identities of `Algebra`. None makes an expression longer:
//
//   sums      ∅ + r = r    r + s = s if r ⊆ s    ε + r(sr)*s = (rs)*    rs + rt = r(s + t) where that is
//   shorter products  ∅r = ∅    εr = r    sr* = r* if ε ∈ s ⊆ r*    r*(sr*)* = (r*s)*r* = (r + s)* stars ∅* =
//   ε* = ε    (ε + r)* = (r*)* = (rr*)* = r*    (r*s*)* = (r* + s)* = (r + sr*)* = (r + s)*
//
// Inclusion is judged by form alone, so a "no" means only that it was not seen.
#include <algorithm>
#include <iterator>
#include <tuple>

#include "libauto/regex/algebra.hpp"

namespace af::regex {

Term Algebra::sum(Term first, Term second, int depth) {
  if (first == kZero || first == second) return second;
  if (second == kZero) return first;
  const auto known = depth == kDepth ? sums_.find({first, second}) : sums_.end();
  if (known != sums_.end()) return known->second;

  Terms terms = alternatives(first);
  const bool has_several = terms.size() > 1 || alternatives(second).size() > 1;
  for (const Term term : alternatives(second)) add_alternative(terms, term, depth);
  const auto rank = [&](Term term) {
    return std::tuple(letters(term), term != kOne, is(term, Regex::Op::kSymbol) ? terms_[term][1] : kNone,
                      term);
  };
  std::sort(terms.begin(), terms.end(), [&](Term left, Term right) { return rank(left) < rank(right); });
  Term result = make(Regex::Op::kUnion, terms);
  // A whole sum may be a factor of the other operand: (r + s) + (r + s)tt* = (r + s)t*.
  const Term whole = has_several ? merged_alternatives(first, second, depth) : kNone;
  if (whole != kNone && cost(whole) < cost(result)) result = whole;
  constexpr std::size_t kMostRemembered = 1 << 16;
  if (sums_.size() == kMostRemembered) sums_.clear();
  if (depth == kDepth) sums_[{first, second}] = result;
  return result;
}

/// Joins `term` with the alternative that saves the most, and again with the outcome, while any does.
void Algebra::add_alternative(Terms& sum, Term term, int depth) {
  while (true) {
    std::size_t best_at = sum.size();
    Term best = kNone;
    std::uint64_t best_saving = 0;
    budget_.spend(4 * sum.size());
    for (std::size_t at = 0; at < sum.size(); ++at) {
      const Term merged = merged_alternatives(sum[at], term, depth);
      const std::uint64_t apart = cost(sum[at]) + cost(term);
      if (merged == kNone || cost(merged) + best_saving >= apart) continue;
      best_saving = apart - cost(merged);
      best = merged;
      best_at = at;
    }
    if (best == kNone) return sum.push_back(term);
    sum.erase(sum.begin() + best_at);
    term = best;
  }
}

/// One alternative for two, or kNone.
Term Algebra::merged_alternatives(Term first, Term second, int depth) {
  if (first == second) return first;
  if (is(first, Regex::Op::kSymbol) && is(second, Regex::Op::kSymbol)) return kNone;
  if (includes(first, second, 3)) return first;
  if (includes(second, first, 3)) return second;
  if (first == kOne || second == kOne) return star_of_plus(first == kOne ? second : first);
  if (depth == 0) return kNone;

  const Terms left = factors(first);
  const Terms right = factors(second);
  const auto rests = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  const auto ends = std::mismatch(left.rbegin(), std::make_reverse_iterator(rests.first), right.rbegin(),
                                  std::make_reverse_iterator(rests.second));
  if (rests.first == left.begin() && ends.first == left.rbegin()) return kNone;
  const Term left_middle = make(Regex::Op::kConcat, {rests.first, ends.first.base()});
  const Term right_middle = make(Regex::Op::kConcat, {rests.second, ends.second.base()});
  Terms whole(left.begin(), rests.first);
  whole.push_back(sum(left_middle, right_middle, depth - 1));
  whole.insert(whole.end(), ends.first.base(), left.end());
  return product(whole, depth - 1);
}

/// (rs)* for r(sr)*s, where r or s may be ε; else kNone.
Term Algebra::star_of_plus(Term term) {
  const Terms all = factors(term);
  for (auto star = all.begin(); all.size() > 1 && star != all.end(); ++star) {
    if (!is(*star, Regex::Op::kStar)) continue;
    Terms around(star + 1, all.end());
    around.insert(around.end(), all.begin(), star);
    if (factors(body(*star)) != around) continue;
    std::rotate(around.begin(), around.begin() + (all.end() - star - 1), around.end());
    return make(Regex::Op::kStar, {make(Regex::Op::kConcat, around)});
  }
  return kNone;
}

Term Algebra::product(const Terms& terms, int depth) {
  if (std::find(terms.begin(), terms.end(), kZero) != terms.end()) return kZero;
  Terms result;
  for (const Term term : terms) {
    for (const Term factor : factors(term)) {
      result.push_back(factor);
      // The first operand is simplified already.
      if (&term == terms.data()) continue;
      for (std::size_t round = 0; round < kWidth && simplify_end(result, depth);) ++round;
    }
  }
  return make(Regex::Op::kConcat, result);
}

/// Applies one identity that the last factor makes possible.
bool Algebra::simplify_end(Terms& product, int depth) {
  if (product.size() < 2) return false;
  const Term last = product.back();
  const Term before = product[product.size() - 2];
  const auto absorbs = [&](Term star, Term other) {
    return is(star, Regex::Op::kStar) && is_nullable(other) && includes(star, other, 3);
  };
  if (absorbs(before, last) || absorbs(last, before)) {
    product.erase(product.end() - (absorbs(before, last) ? 1 : 2));
    return true;
  }
  constexpr std::size_t kReach = 12;
  for (std::size_t back = 1; depth > 0 && back <= std::min(kReach, product.size()); ++back) {
    if (is(product[product.size() - back], Regex::Op::kStar) &&
        denest(product, product.size() - back, depth)) {
      return true;
    }
  }
  return false;
}

/// Removes the inner star of (r*s)* or (sr*)* where the factors around it allow.
bool Algebra::denest(Terms& product, std::size_t star_at, int depth) {
  const Terms inner = factors(body(product[star_at]));
  if (inner.size() < 2) return false;
  const auto star = product.begin() + star_at;
  const Terms after(star + 1, product.end());
  const auto is_preceded_by = [&](const Terms& terms) {
    return after.empty() && star_at >= terms.size() &&
           std::equal(terms.begin(), terms.end(), star - terms.size());
  };
  const auto replace = [&](std::size_t from, Term r_star, const Terms& s, bool s_before, bool s_after) {
    const Term either = this->star(sum(body(r_star), make(Regex::Op::kConcat, s), depth - 1), depth - 1);
    product.resize(from);
    if (s_before) product.insert(product.end(), s.begin(), s.end());
    product.push_back(either);
    if (s_after) product.insert(product.end(), s.begin(), s.end());
    return true;
  };
  if (is(inner.front(), Regex::Op::kStar)) {
    const Terms s(inner.begin() + 1, inner.end());
    if (after == Terms{inner.front()}) return replace(star_at, inner.front(), s, false, false);
    if (is_preceded_by(inner)) return replace(star_at - inner.size(), inner.front(), s, false, true);
  }
  if (is(inner.back(), Regex::Op::kStar)) {
    const Terms s(inner.begin(), inner.end() - 1);
    if (is_preceded_by({inner.back()})) return replace(star_at - 1, inner.back(), s, false, false);
    if (after == inner) return replace(star_at, inner.back(), s, true, false);
  }
  return false;
}

Term Algebra::star(Term term, int depth) {
  if (is(term, Regex::Op::kStar)) return term;
  Terms kept;
  Terms pending = alternatives(term);
  for (std::size_t opened = 0; !pending.empty(); ++opened) {
    const Term next = pending.back();
    pending.pop_back();
    const Term as_star = is(next, Regex::Op::kStar) ? next : star_of_plus(next);
    Terms parts = as_star != kNone ? alternatives(body(as_star)) : alternatives(next);
    if (is(next, Regex::Op::kConcat) && is_nullable(next)) parts = factors(next);
    if (parts != Terms{next} && opened < kWidth) {
      pending.insert(pending.end(), parts.begin(), parts.end());
    } else if (next != kOne) {
      kept.push_back(next);
    }
  }

  // What the other alternatives can spell is dropped: a whole alternative, or an optional end of one.
  for (std::size_t at = 0; at < kept.size(); ++at) {
    if (is(kept[at], Regex::Op::kSymbol)) continue;
    Terms others = kept;
    others.erase(others.begin() + at);
    const auto is_spare = [&](Term end) { return is_nullable(end) && star_includes(others, end, 3); };
    Terms parts = factors(kept[at]);
    while (!parts.empty() && is_spare(parts.back())) parts.pop_back();
    parts.erase(parts.begin(), std::find_if_not(parts.begin(), parts.end(), is_spare));
    kept[at] = parts.empty() || star_includes(others, kept[at], 3) ? kZero : make(Regex::Op::kConcat, parts);
  }
  Term inside = kZero;
  for (const Term alternative : kept) inside = sum(inside, alternative, std::max(depth - 1, 0));
  return inside == kZero ? kOne : make(Regex::Op::kStar, {inside});
}

bool Algebra::includes(Term large, Term small, int depth) const {
  if (large == small) return true;
  if (small == kOne) return is_nullable(large);
  if (depth == 0 || is(large, Regex::Op::kSymbol) || (is_nullable(small) && !is_nullable(large)))
    return false;
  budget_.spend(8);
  if (is(large, Regex::Op::kStar)) return star_includes(alternatives(body(large)), small, depth);
  if (const Terms parts = alternatives(small); parts.size() > 1) {
    return std::all_of(parts.begin(), parts.end(),
                       [&](Term part) { return includes(large, part, depth - 1); });
  }
  if (const Terms parts = alternatives(large); parts.size() > 1) {
    return std::any_of(parts.begin(), parts.end(),
                       [&](Term part) { return includes(part, small, depth - 1); });
  }
  // Factor by factor: one of `large` takes the next of `small` (a star takes several), or is left out.
  const Terms wanted = factors(small);
  std::size_t matched = 0;
  for (const Term factor : factors(large)) {
    const std::size_t before = matched;
    while (matched < wanted.size() && (matched == before || is(factor, Regex::Op::kStar)) &&
           includes(factor, wanted[matched], depth - 1)) {
      ++matched;
    }
    if (matched == before && !is_nullable(factor)) return false;
  }
  return matched == wanted.size();
}

/// Whether `small` lies within the star of the sum of `alternatives`.
bool Algebra::star_includes(const Terms& alternatives, Term small, int depth) const {
  if (small == kOne || std::find(alternatives.begin(), alternatives.end(), small) != alternatives.end())
    return true;
  if (depth == 0 || is(small, Regex::Op::kSymbol) || terms_[small].size() > kWidth) return false;
  budget_.spend(8);
  const Lists::List parts = terms_[small].subspan(1);
  return std::all_of(parts.begin(), parts.end(),
                     [&](Term part) { return star_includes(alternatives, part, depth - 1); });
}

}  // namespace af::regex
