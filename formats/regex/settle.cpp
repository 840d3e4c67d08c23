// Decides what `+`, `.`, `{0,1}` and `\*` mean. The tokens are read once in each syntax; where the expression
// does not show which one its author meant, the error sets the two readings side by side.
#include <algorithm>

#include "formats/regex/tokens.hpp"
#include "libauto/core/text.hpp"

namespace af::regex {
namespace {

class Settler {
  using Kind = Token::Kind;

 public:
  Settler(Context& context, std::vector<Token> tokens) : context_(context), tokens_(std::move(tokens)) {
    settle_escaped_unions(settle_escaped_stars());
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      const Token& token = tokens_[at];
      if (const std::size_t close = count_end(at); close > 0) {
        at = close;
      } else if (token.kind == Kind::kSymbol) {
        in_use_.intern(context_.names[token.value]);
      }
      has_class_ = has_class_ || token.kind == Kind::kClass;
      has_bar_ = has_bar_ || (token.kind == Kind::kUnion && token.where != ",");
      has_dot_for_any_ = has_dot_for_any_ || (token.kind == Kind::kDot && !joins(at) && !is_last(at));
    }
  }

  std::vector<Token> run() {
    for (const Token& token : tokens_) check_power(token);
    const std::optional<RegexSyntax> syntax = context_.syntax();
    if (syntax != RegexSyntax::kPosix) check_plus_signs();
    if (syntax) return read(*syntax);
    std::vector<Token> result = read(std::nullopt);
    if (doubt_.where.empty()) {
      if (has_bar_ || has_class_) warn_of_plus_like_union();
      return result;
    }
    build_tree(context_, result, context_.names);  // a plain mistake is reported first
    throw context_.doubt(doubt_.where, tr(doubt_.question), spelled_out(read(RegexSyntax::kTextbook)),
                         spelled_out(read(RegexSyntax::kPosix)));
  }

 private:
  struct Doubt {
    std::string_view where;
    Message question;
  };

  bool is(std::size_t at, Kind kind) const { return at < tokens_.size() && tokens_[at].kind == kind; }
  bool is_last(std::size_t at) const { return at + 1 == tokens_.size(); }
  bool operand_at(std::size_t at) const { return at < tokens_.size() && begins_operand(tokens_[at].kind); }
  bool operand_before(std::size_t at) const { return at > 0 && ends_operand(tokens_[at - 1].kind); }
  bool joins(std::size_t at) const { return operand_before(at) && operand_at(at + 1); }
  bool uses(char digit) const { return in_use_.contains({&digit, 1}) || context_.knows({&digit, 1}); }
  void doubt(std::string_view where, Message question) {
    if (doubt_.where.empty()) doubt_ = {where, question};
  }
  std::string_view between(std::size_t open, std::size_t close) const {
    const char* const first = tokens_[open].where.data() + tokens_[open].where.size();
    return {first, static_cast<std::size_t>(tokens_[close].where.data() - first)};
  }

  /// Markdown writes `\*` for every star, so an expression with only such stars may be Markdown. Says if it
  /// is.
  bool settle_escaped_stars() {
    bool may_be_markdown = !context_.syntax() && !context_.knows("*");
    bool is_markdown = false;
    std::string_view first;
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (is(at, Kind::kStar)) may_be_markdown = false;
      if (!is(at, Kind::kEscapedStar)) continue;
      if (first.empty()) first = tokens_[at].where;
      if (!operand_before(at) || is(at - 1, Kind::kPlusSign)) may_be_markdown = false;
      if (is(at - 1, Kind::kClose)) is_markdown = true;
    }
    if (first.empty()) return false;
    is_markdown = is_markdown && may_be_markdown;
    if (may_be_markdown && !is_markdown) {
      context_.warn(first, tr("'\\*' is read as the symbol *"),
                    tr("write * to repeat, or \"*\" for the symbol"));
    }
    for (Token& token : tokens_) {
      if (token.kind != Kind::kEscapedStar) continue;
      token = is_markdown ? Token{Kind::kStar, token.where}
                          : Token{Kind::kSymbol, token.where, context_.names.intern("*")};
    }
    return is_markdown;
  }

  /// A cell of a Markdown table has `\|` for every bar.
  void settle_escaped_unions(bool is_markdown) {
    if (context_.syntax()) return;
    const bool has_bare_bar =
        std::ranges::any_of(tokens_, [](const Token& token) { return token.where == "|"; });
    std::string_view literal;
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      Token& token = tokens_[at];
      const bool may_be_bar = token.where == "\\|" && !has_bare_bar;
      const bool is_doubtful = may_be_bar || (is_markdown && (token.where == "\\|" || token.where == "\\+"));
      if (!is_doubtful || !joins(at) || context_.knows(token.where.substr(1))) continue;
      if (may_be_bar && is_markdown) {
        token.kind = Kind::kUnion;
      } else if (literal.empty()) {
        literal = token.where;
      }
    }
    if (literal.empty()) return;
    context_.warn(literal, tr("'{}' is read as a symbol", literal),
                  tr("union is '+' or '|', and the empty word 'ε'; put quotes around it if it is a symbol"));
  }

  /// A `+` between operands in brackets that hold no bar, as in `(0+1)*0 | 1`; or "". One after a class is
  /// none.
  std::string_view plus_like_union() const {
    struct Brackets {
      std::string_view plus = {};
      bool has_bar = false;
    };
    std::vector<Brackets> open(1);
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (is(at, Kind::kOpen)) {
        open.emplace_back();
      } else if (is(at, Kind::kClose) && open.size() > 1) {
        const Brackets closed = open.back();
        open.pop_back();
        if (!closed.has_bar && !closed.plus.empty()) return closed.plus;
        open.back().has_bar = open.back().has_bar || closed.has_bar;
      } else if (is(at, Kind::kUnion) && tokens_[at].where != ",") {
        open.back().has_bar = true;
      } else if (is(at, Kind::kPlusSign) && joins(at) && !is(at - 1, Kind::kClass) &&
                 open.back().plus.empty()) {
        open.back().plus = tokens_[at].where;
      }
    }
    return {};
  }

  void warn_of_plus_like_union() {
    doubt_.where = plus_like_union();
    if (doubt_.where.empty()) return;
    context_.warn(doubt_.where, tr("this '+' is read as one or more, not as a union"),
                  tr("'--syntax textbook' reads {} and '--syntax posix' reads {}",
                     spelled_out(read(RegexSyntax::kTextbook)), spelled_out(read(RegexSyntax::kPosix))));
  }

  /// In LaTeX, 0^21 is 0² followed by 1.
  void check_power(const Token& token) const {
    if (token.kind != Kind::kRepeat || token.where[0] != '^' || token.where.back() == '}') return;
    const std::string_view digits = trimmed(token.where.substr(1));
    const bool is_binary = uses('0') || uses('1');
    if (digits.size() < 2 || !(uses(digits.back()) || (is_binary && digits.back() <= '1'))) return;
    throw context_.error(token.where, tr("where does this exponent end?"),
                         tr("write '^{{{}}}' or '^{{{}}}{}'", digits, digits[0], digits.substr(1)));
  }

  void check_plus_signs() const {
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (!is(at, Kind::kPlusSign) || !(is(at + 1, Kind::kStar) || is(at + 1, Kind::kOptional))) continue;
      const std::string_view sign = tokens_[at + 1].where;
      throw context_.error(sign, tr("'{}' has nothing to repeat", sign),
                           tr("put an expression between '+' and '{}'", sign));
    }
  }

  /// The closing brace, if the tokens from `at` on have the form of a count; else 0.
  std::size_t count_end(std::size_t at) const {
    if (!is(at, Kind::kOpen) || tokens_[at].where.back() != '{' || !operand_before(at)) return 0;
    std::size_t close = at + 1;
    while (is(close, Kind::kSymbol) || is(close, Kind::kUnion)) ++close;
    if (!is(close, Kind::kClose) || tokens_[close].where.back() != '}') return 0;
    for (const std::string_view part : split(between(at, close), ',')) {
      if (trimmed(part).size() > 1 && trimmed(part)[0] == '0') return 0;
    }
    return read_count(context_, between(at, close)) ? close : 0;
  }

  /// Whether a count could as well be a set of the digits in use.
  bool could_be_set(std::size_t open, std::size_t close, Count count) const {
    const std::string_view inner = trimmed(between(open, close));
    if (inner.starts_with(',') || inner.ends_with(',')) return false;
    std::string digits;
    std::copy_if(inner.begin(), inner.end(), std::back_inserter(digits), [](char c) { return c >= '0'; });
    const auto used = [&](char digit) { return uses(digit); };
    if (count.min == 0 && count.max == 1 && is(close + 1, Kind::kStar)) return true;
    if (count.max < 10 && count.min < 10) return std::any_of(digits.begin(), digits.end(), used);
    return count.min != count.max && std::all_of(digits.begin(), digits.end(), used);
  }

  Kind plus_sign(std::size_t at, std::optional<RegexSyntax> syntax) {
    if (syntax == RegexSyntax::kPosix || (!syntax && (has_bar_ || has_class_))) return Kind::kPlus;
    const bool is_union = operand_at(at + 1) && !(is(at + 1, Kind::kDot) && operand_at(at + 2));
    (is_union ? union_sign_ : repeating_sign_) = tokens_[at].where;
    if (!union_sign_.empty() && (!repeating_sign_.empty() || has_dot_for_any_)) {
      doubt(union_sign_, msg("is this '+' a union, or one or more?"));
    }
    return is_union ? Kind::kUnion : Kind::kPlus;
  }

  /// Nothing for a full stop.
  std::optional<Kind> dot(std::size_t at, bool after_operand, std::optional<RegexSyntax> syntax) {
    if (syntax == RegexSyntax::kPosix || !after_operand) return Kind::kAny;
    if (is_last(at)) {
      doubt(tokens_[at].where, msg("is this '.' a full stop, or any symbol?"));
      return std::nullopt;
    }
    if (!operand_at(at + 1)) return Kind::kAny;
    if (has_class_ || has_dot_for_any_ || is(at - 1, Kind::kPlusSign) || is(at + 1, Kind::kDot)) {
      doubt(tokens_[at].where, msg("is this '.' a concatenation, or any symbol?"));
    }
    return Kind::kConcat;
  }

  /// The repetition that braces stand for; nothing if they are a set.
  std::optional<Token> braces(std::size_t open, std::size_t close, std::optional<RegexSyntax> syntax) {
    const std::string_view inner = between(open, close);
    const Count count = read_count(context_, inner).value_or(Count{});
    const std::string_view where(tokens_[open].where.data(),
                                 tokens_[open].where.size() + inner.size() + tokens_[close].where.size());
    if (syntax != RegexSyntax::kPosix && (syntax || !has_class_) && could_be_set(open, close, count)) {
      if (count.min <= count.max) doubt(where, msg("are these braces a set of symbols, or a count?"));
      return std::nullopt;
    }
    if (context_.typed(tokens_[open].where).size() > 1) return std::nullopt;  // LaTeX's \{
    return Token{Kind::kRepeat, where, count.min, count.max};
  }

  std::vector<Token> read(std::optional<RegexSyntax> syntax) {
    std::vector<Token> result;
    result.reserve(tokens_.size());
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      Token token = tokens_[at];
      const bool after_operand = !result.empty() && ends_operand(result.back().kind);
      if (token.kind == Kind::kPlusSign) {
        token.kind = plus_sign(at, syntax);
      } else if (token.kind == Kind::kDot) {
        const std::optional<Kind> kind = dot(at, after_operand, syntax);
        if (!kind) continue;
        token.kind = *kind;
      } else if (const std::size_t close = after_operand ? count_end(at) : 0; close > 0) {
        if (const std::optional<Token> repeat = braces(at, close, syntax)) {
          token = *repeat;
          at = close;
        }
      }
      result.push_back(token);
    }
    return result;
  }

  /// The tokens near the doubt, in signs that have one meaning.
  std::string spelled_out(const std::vector<Token>& tokens) const {
    constexpr std::ptrdiff_t kReach = 16;
    const auto centre = std::find_if(tokens.begin(), tokens.end(), [&](const Token& token) {
      return token.where.data() >= doubt_.where.data();
    });
    const auto first = centre - std::min(kReach, centre - tokens.begin());
    const auto last = centre + std::min(kReach, tokens.end() - centre);
    std::string text = first == tokens.begin() ? "" : "…";
    for (auto token = first; token != last; ++token) {
      if (token->kind == Kind::kUnion) {
        text += "∪";
      } else if (token->kind == Kind::kPlus) {
        text += "⁺";
      } else if (token->kind == Kind::kConcat) {
        text += "·";
      } else if (token->kind == Kind::kAny) {
        text += "Σ";
      } else if (token->where == "{" || token->where == "}") {
        text += token->kind == Kind::kOpen ? "(" : ")";
      } else {
        text +=
            (token->kind == Kind::kRepeat && token->where[0] == '{' ? "^" : "") + shortened(token->where, 20);
      }
    }
    return last == tokens.end() ? text : text + "…";
  }

  Context& context_;
  std::vector<Token> tokens_;
  Alphabet in_use_;  ///< outside counts
  bool has_class_ = false;
  bool has_bar_ = false;
  bool has_dot_for_any_ = false;
  std::string_view union_sign_;
  std::string_view repeating_sign_;
  Doubt doubt_;
};

}  // namespace

std::vector<Token> settle(Context& context, const std::vector<Token>& tokens) {
  return Settler(context, tokens).run();
}

}  // namespace af::regex
