#include <algorithm>

#include "formats/regex/tokens.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace regex {
namespace {

/// Operator precedence with a stack of open brackets in place of recursion.
class TreeBuilder {
  using Kind = Token::Kind;
  using Op = Regex::Op;

 public:
  TreeBuilder(const Context& context, const Alphabet& alphabet, std::vector<std::string_view>* places)
      : context_(context), alphabet_(alphabet), places_(places) {}

  std::vector<Regex::Node> run(const std::vector<Token>& tokens) {
    for (const Token& token : tokens) {
      where_ = token.where;
      take(token);
    }
    if (groups_.size() > 1) {
      const std::string_view open = groups_.back().open;
      throw context_.error(open, tr("this '{}' is never closed", open), tr("add a '{}'", closing(open)));
    }
    end_alternative();
    return std::move(nodes_);
  }

 private:
  /// What has been read between a pair of brackets: `sum + product factor`.
  struct Group {
    std::string_view open = {};
    std::uint32_t sum = kNone;
    std::uint32_t product = kNone;
    std::uint32_t factor = kNone;
    std::string_view sign = {};  ///< an operator that still waits for its right operand
  };

  static char closing(std::string_view open) {
    return open.back() == '(' ? ')' : open.back() == '[' ? ']' : '}';
  }

  std::uint32_t add(Regex::Node node) {
    constexpr std::size_t kMostNodes = 20'000'000;
    if (nodes_.size() == kMostNodes) {
      throw context_.error(where_, tr("an expression has at most {} symbols and operators", kMostNodes));
    }
    nodes_.push_back(node);
    if (places_ != nullptr) places_->push_back(where_);
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  }
  std::uint32_t join(Op op, std::uint32_t left, std::uint32_t right) {
    return left == kNone ? right : add({op, left, right});
  }

  void take(const Token& token) {
    if (begins_operand(token.kind)) end_factor();
    switch (token.kind) {
      case Kind::kSymbol: return operand(add({Op::kSymbol, alphabet_.find(context_.names[token.value])}));
      case Kind::kUnknown: return operand(add({Op::kSymbol, alphabet_.size() + token.value}));
      case Kind::kEmptyWord: return operand(add({Op::kEmptyWord}));
      case Kind::kEmptySet: return operand(add({Op::kEmptySet}));
      case Kind::kAny: return operand(add({Op::kAny}));
      case Kind::kClass: return operand(add_class(context_.classes[token.value]));
      case Kind::kOpen: return groups_.push_back({token.where});
      case Kind::kClose: return close();
      case Kind::kUnion:
      case Kind::kConcat: return infix(token.kind);
      case Kind::kStar: return postfix({Op::kStar});
      case Kind::kOptional: return postfix({Op::kOptional});
      case Kind::kRepeat: return postfix({Op::kRepeat, kNone, kNone, token.value, token.max});
      default: return postfix({Op::kPlus});
    }
  }

  void operand(std::uint32_t node) {
    groups_.back().factor = node;
    groups_.back().sign = {};
  }

  std::uint32_t add_class(const SymbolClass& symbols) {
    std::vector<Symbol> members;
    for (const Symbol member : symbols.members) members.push_back(alphabet_.find(context_.names[member]));
    std::sort(members.begin(), members.end());
    std::uint32_t sum = kNone;
    const auto include = [&](Symbol symbol) { sum = join(Op::kUnion, sum, add({Op::kSymbol, symbol})); };
    if (!symbols.negated) std::for_each(members.begin(), members.end(), include);
    for (Symbol symbol = 0; symbols.negated && symbol < alphabet_.size(); ++symbol) {
      if (!std::binary_search(members.begin(), members.end(), symbol)) include(symbol);
    }
    if (sum != kNone) return sum;
    context_.warn(where_, tr("this class leaves out every symbol in use"),
                  tr("name the others with '--alphabet'"));
    return add({Op::kEmptySet});
  }

  void postfix(Regex::Node node) {
    Group& group = groups_.back();
    if (group.factor == kNone) {
      if (where_ == "+") throw missing_operand(true, where_);
      throw context_.error(where_, tr("'{}' has nothing to repeat", where_),
                           tr("it goes after the expression that it repeats"));
    }
    if (node.min > node.max) {
      throw context_.error(where_, tr("this count runs backwards"),
                           did_you_mean(filled("{{{},{}}}", node.max, node.min)));
    }
    node.left = group.factor;
    group.factor = add(node);
  }

  void infix(Kind kind) {
    if (groups_.back().factor == kNone && !(kind == Kind::kUnion && allows_empty_alternative())) {
      throw missing_operand(true, where_);
    }
    if (kind == Kind::kUnion) end_alternative();
    end_factor();
    groups_.back().sign = where_;
  }

  bool allows_empty_alternative() const {
    return context_.syntax() == RegexSyntax::kPosix && groups_.back().product == kNone;
  }

  Error missing_operand(bool on_the_left, std::string_view sign) const {
    return context_.error(
        sign,
        on_the_left ? tr("'{}' has nothing to its left", sign) : tr("'{}' has nothing to its right", sign),
        tr("write 'ε' for the empty word, or \"{}\" for the symbol", sign));
  }

  void end_factor() {
    Group& group = groups_.back();
    if (group.factor != kNone) group.product = join(Op::kConcat, group.product, group.factor);
    group.factor = kNone;
  }

  void end_alternative() {
    Group& group = groups_.back();
    if (group.factor == kNone) {
      if (!group.sign.empty() && !allows_empty_alternative()) throw missing_operand(false, group.sign);
      const bool is_set = group.sum == kNone && group.open.ends_with('{');
      group.factor = add({is_set ? Op::kEmptySet : Op::kEmptyWord});
    }
    end_factor();
    group.sum = join(Op::kUnion, group.sum, group.product);
    group.product = kNone;
  }

  void close() {
    const std::string_view open = groups_.back().open;
    if (open.empty()) {
      throw context_.error(where_, tr("this '{}' closes nothing", where_),
                           tr("write '\\{}' for the symbol itself", where_.back()));
    }
    if (closing(open) != where_.back()) {
      throw context_.error(where_, tr("this '{}' does not match the '{}' before it", where_, open),
                           did_you_mean(std::string(1, closing(open))));
    }
    end_alternative();
    const std::uint32_t sum = groups_.back().sum;
    groups_.pop_back();
    operand(sum);
  }

  const Context& context_;
  const Alphabet& alphabet_;
  std::vector<std::string_view>* places_;
  std::vector<Regex::Node> nodes_;
  std::vector<Group> groups_{Group{}};
  std::string_view where_;
};

}  // namespace

std::vector<Regex::Node> build_tree(const Context& context, const std::vector<Token>& tokens,
                                    const Alphabet& alphabet, std::vector<std::string_view>* places) {
  return TreeBuilder(context, alphabet, places).run(tokens);
}

void note_symbols(const Context& context, const std::vector<Token>& tokens, Alphabet& used) {
  const Alphabet& declared = context.reading.alphabet;
  bool has_wildcard = false;
  for (const Token& token : tokens) {
    const auto note = [&](Symbol symbol) {
      const std::string name = context.names[symbol];
      if (!declared.empty() && !declared.contains(name) && !context.input.options.alphabet.contains(name)) {
        throw context.error(token.where, tr("symbol '{}' is not in the alphabet", name),
                            tr("add it to 'alphabet'"));
      }
      used.intern(name);
    };
    if (token.kind == Token::Kind::kSymbol) note(token.value);
    has_wildcard = has_wildcard || token.kind == Token::Kind::kAny;
    if (token.kind != Token::Kind::kClass) continue;
    has_wildcard = has_wildcard || context.classes[token.value].negated;
    for (const Symbol member : context.classes[token.value].members) note(member);
  }
  // Where nothing names the alphabet, `Σ` and `[^a]` cover the other operand's or the exercise's symbols too.
  if (has_wildcard && declared.empty() && context.input.options.alphabet.empty())
    used = merged(used, context.input.options.known_symbols);
}

Alphabet final_alphabet(const Context& context, const Alphabet& used) {
  return merged(context.reading.alphabet, sorted(merged(used, context.input.options.alphabet)));
}

Regex parse_expression(Context& context, std::string_view text) {
  const std::vector<Token> tokens = tokens_of(context, text);
  Alphabet used;
  note_symbols(context, tokens, used);
  Regex result{final_alphabet(context, used), {}};
  result.nodes = build_tree(context, tokens, result.alphabet);

  const auto any = std::find_if(tokens.begin(), tokens.end(),
                                [](const Token& token) { return token.kind == Token::Kind::kAny; });
  if (any != tokens.end() && result.alphabet.empty()) {
    context.warn(any->where, tr("the alphabet is empty, so this matches nothing"),
                 tr("name the symbols with '--alphabet'"));
  }
  return result;
}

}  // namespace regex

Regex parse_regex(const Input& input, std::string_view text, const RegexReading& reading) {
  const text::Plain plain(text, text::Dialect::kRegex);
  regex::Context context(input, reading.jflap ? nullptr : &plain, reading);
  return parse_expression(context, reading.jflap ? text : plain.text());
}

}  // namespace af
