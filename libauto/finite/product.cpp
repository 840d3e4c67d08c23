#include "libauto/finite/product.hpp"

#include <algorithm>

#include "libauto/finite/explore.hpp"

namespace af {
namespace {

class Product {
 public:
  Product(const std::vector<Dfa>& operands, ProductOp op, Budget& budget)
      : operands_(operands), op_(op), explorer_(budget), rows_(operands.size()), target_(operands.size()) {}

  void explore() {
    std::ranges::transform(operands_, target_.begin(),
                           [](const Dfa& operand) { return operand.states.size(); });
    explorer_.bound_tuples(target_);
    std::ranges::transform(operands_, target_.begin(), &Dfa::start);
    explorer_.seed(target_);
    explorer_.run([&](Lists::List tuple) { expand(tuple); });
  }

  /// In dictionary order.
  void add_all_tuples() {
    std::vector<State> tuple(operands_.size(), 0);
    for (std::size_t changed = 1; changed > 0;) {
      explorer_.seed(tuple);
      for (changed = tuple.size();
           changed > 0 && ++tuple[changed - 1] == operands_[changed - 1].states.size(); --changed) {
        tuple[changed - 1] = 0;
      }
    }
    explorer_.run([&](Lists::List each) { expand(each); });
  }

  const Lists& tuples() const { return explorer_.keys(); }

  Dfa take(const Naming& naming) {
    Dfa dfa{operands_.front().alphabet, {}, 0, {}, explorer_.take_moves()};
    for (State state = 0; state < tuples().size(); ++state) {
      dfa.accepting.push_back(accepts(tuples()[state]));
      if (naming.wants_sets()) dfa.states.add_fresh(name_of(tuples()[state]));
    }
    if (!naming.wants_sets()) dfa.states = naming.make(tuples().size());
    return dfa;
  }

 private:
  /// Walks the operands' rows together, so that only symbols with a move cost anything.
  void expand(Lists::List tuple) {
    for (std::size_t at = 0; at < rows_.size(); ++at) {
      rows_[at] = tuple[at] == kNone ? std::span<const Move>() : operands_[at].moves.from(tuple[at]);
    }
    while (true) {
      Symbol symbol = kNone;
      for (const auto row : rows_) symbol = row.empty() ? symbol : std::min(symbol, row.front().symbol);
      if (symbol == kNone) return;
      bool all_move = true;
      for (std::size_t at = 0; at < rows_.size(); ++at) {
        const bool moves = !rows_[at].empty() && rows_[at].front().symbol == symbol;
        target_[at] = moves ? rows_[at].front().target : kNone;
        rows_[at] = rows_[at].subspan(moves ? 1 : 0);
        all_move = all_move && moves;
      }
      const bool hopeless =
          op_ == ProductOp::kAnd ? !all_move : op_ == ProductOp::kDiff && target_.front() == kNone;
      if (!hopeless) explorer_.add(symbol, target_);
    }
  }

  bool accepts(Lists::List tuple) const {
    const auto operand_accepts = [&](std::size_t at) {
      return tuple[at] != kNone && operands_[at].accepting[tuple[at]];
    };
    std::size_t count = 0;
    for (std::size_t at = 0; at < tuple.size(); ++at) count += operand_accepts(at) ? 1 : 0;
    switch (op_) {
      case ProductOp::kAnd: return count == tuple.size();
      case ProductOp::kOr: return count > 0;
      case ProductOp::kDiff: return count == 1 && operand_accepts(0);
      case ProductOp::kXor: break;
    }
    return count % 2 == 1;
  }

  std::string name_of(Lists::List tuple) const {
    std::string name;
    for (std::size_t at = 0; at < tuple.size(); ++at) {
      name += (at == 0 ? "(" : ",") + (tuple[at] == kNone ? "∅" : operands_[at].states[tuple[at]]);
    }
    return name + ")";
  }

  const std::vector<Dfa>& operands_;
  ProductOp op_;
  Explorer explorer_;
  std::vector<std::span<const Move>> rows_;
  std::vector<State> target_;
};

}  // namespace

Dfa product(const std::vector<Dfa>& operands, const ProductOptions& options, Budget& budget, Lists* tuples) {
  Alphabet alphabet;
  for (const Dfa& operand : operands) alphabet = merged(alphabet, operand.alphabet);
  if (std::ranges::any_of(operands, [&](const Dfa& operand) { return operand.alphabet != alphabet; })) {
    std::vector<Dfa> aligned;
    aligned.reserve(operands.size());
    for (const Dfa& operand : operands) aligned.push_back(with_alphabet(operand, alphabet));
    return product(aligned, options, budget, tuples);
  }
  if (options.all_pairs) {
    std::uint64_t count = 1;
    for (const Dfa& operand : operands) budget.hold(count *= operand.states.size());
  }
  Product built(operands, options.op, budget);
  built.explore();
  if (options.all_pairs) built.add_all_tuples();
  if (tuples != nullptr) *tuples = built.tuples();
  return built.take(options.naming);
}

}  // namespace af
