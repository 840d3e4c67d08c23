#include "libauto/weighted/series.hpp"

#include <algorithm>
#include <variant>

namespace af::semiring {
namespace {

constexpr std::uint64_t kStepsPerTerm = 100;

}  // namespace

Expressions::Expressions(Semiring semiring, std::vector<std::string> symbols, std::string empty_word,
                         Budget& budget)
    : semiring_(semiring),
      zero_(zero_of(semiring)),
      one_(one_of(semiring)),
      leaves_(std::move(symbols)),
      budget_(budget) {
  leaves_.insert(leaves_.begin(), std::move(empty_word));
  for (std::uint32_t leaf = 0; leaf < leaves_.size(); ++leaf) term({kLeaf, leaf}, 1);
}

std::uint32_t Expressions::term(const std::vector<std::uint32_t>& list, std::uint64_t size) {
  budget_.hold(std::max<std::uint64_t>(size, terms_.size()));
  budget_.spend(kStepsPerTerm * list.size());
  const ListIndex::Entry entry = terms_.intern(list);
  if (entry.is_new) sizes_.push_back(size);
  return entry.index;
}

std::uint32_t Expressions::group(Operator op, const Sum& sum) {
  std::vector<std::uint32_t> list{op};
  std::uint64_t size = 0;
  for (const auto& [inner, weight] : sum) {
    list.insert(list.end(), {weights_.intern(weight), inner});
    size += sizes_[inner] + weight.size();
  }
  return term(list, size);
}

std::pair<std::uint32_t, Weight> Expressions::single(const Sum& sum) {
  if (sum.size() == 1) return *sum.begin();
  return {group(kSum, sum), one_};
}

Expressions::Sum Expressions::constant(const Weight& weight) const {
  return weight == zero_ ? Sum{} : Sum{{0, weight}};
}

void Expressions::add(Sum& sum, const Sum& more) {
  budget_.spend(kStepsPerTerm * more.size());
  for (const auto& [inner, weight] : more) {
    const auto [entry, is_new] = sum.emplace(inner, weight);
    if (!is_new) entry->second = add_weights(semiring_, entry->second, weight);
    if (entry->second == zero_) sum.erase(entry);
  }
}

// The semirings are commutative, so the weights of both factors go to the front.
Expressions::Sum Expressions::times(const Sum& first, const Sum& second) {
  if (first.empty() || second.empty()) return {};
  if (first == constant(one_)) return second;
  if (second == constant(one_)) return first;
  const auto [left, left_weight] = single(first);
  const auto [right, right_weight] = single(second);
  const std::size_t digits = left_weight.size() + right_weight.size();
  budget_.spend(kStepsPerTerm + digits + digits * digits / kStepsPerTerm);
  const std::uint32_t both =
      left == 0 || right == 0 ? left + right : term({kConcat, left, right}, sizes_[left] + sizes_[right]);
  return {{both, multiply_weights(semiring_, left_weight, right_weight)}};
}

Expressions::Sum Expressions::star(const Sum& sum) { return {{sum.empty() ? 0 : group(kStar, sum), one_}}; }

std::string Expressions::print(const Sum& sum, std::string_view plus, std::size_t most_bytes) {
  if (sum.empty()) return "∅";
  std::string text;
  // What is left to print, the next piece last: a term, or text.
  std::vector<std::variant<std::uint32_t, std::string>> pending;
  const auto push_sum = [&](Lists::List list) {
    for (std::size_t at = list.size(); at > 1; at -= 2) {
      pending.emplace_back(list[at - 1]);
      if (const Weight weight = weights_[list[at - 2]]; weight != one_)
        pending.emplace_back("<" + weight + ">");
      if (at > 3) pending.emplace_back(std::string(plus));
    }
  };
  const std::uint32_t root = group(kSum, sum);
  push_sum(terms_[root]);
  while (!pending.empty()) {
    if (text.size() > most_bytes) return text + "…";
    const auto piece = std::move(pending.back());
    pending.pop_back();
    if (const auto* literal = std::get_if<std::string>(&piece)) {
      text += *literal;
      continue;
    }
    const Lists::List list = terms_[std::get<std::uint32_t>(piece)];
    if (list[0] == kLeaf) {
      text += leaves_[list[1]];
    } else if (list[0] == kConcat) {
      pending.emplace_back(list[2]);
      pending.emplace_back(list[1]);
    } else {
      const bool bare = list.size() == 3 && list[2] < leaves_.size() && weights_[list[1]] == one_;
      pending.emplace_back(std::string(bare ? "" : ")") + (list[0] == kStar ? "*" : ""));
      push_sum(list);
      if (!bare) text += '(';
    }
  }
  return text;
}

std::string Expressions::print_factor(const Sum& sum, const std::string& unknown, std::size_t most_bytes) {
  if (sum.size() == 1 && sum.begin()->first == 0) {
    return sum.begin()->second == one_ ? unknown : "<" + sum.begin()->second + ">" + unknown;
  }
  const std::string text = print(sum, " + ", most_bytes);
  if (sum.size() > 1) return "(" + text + ")" + unknown;
  // `1X2` would read as one name.
  return text + (text.ends_with(')') || text.ends_with('*') ? "" : " ") + unknown;
}

}  // namespace af::semiring
