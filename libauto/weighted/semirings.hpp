#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/weighted/automaton.hpp"

// The semirings as types, for the files that calculate; it is slow to compile, so no other header has it.
// A new semiring is a type like these, its entry in `All`, and its enumerator in `Semiring`.
namespace af::semiring {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Fraction =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

/// `3`, `-1/2`, `0.25` or `1e-3`, exactly.
std::optional<Fraction> parse_fraction(std::string_view typed);
/// About what calculating with a number costs, in steps.
std::size_t cost(const Integer& number);
std::size_t cost(const Fraction& number);

struct Boolean {
  using Element = bool;
  static constexpr std::string_view kName = "boolean";
  static Element zero() { return false; }
  static Element one() { return true; }
  static Element add(Element a, Element b) { return a || b; }
  static Element multiply(Element a, Element b) { return a && b; }
  static std::size_t effort(Element /*a*/) { return 1; }
  static std::string show(Element a) { return a ? "1" : "0"; }
  static std::optional<Element> parse(std::string_view typed);
};

struct Natural {
  using Element = Integer;
  static constexpr std::string_view kName = "natural";
  static Element zero() { return 0; }
  static Element one() { return 1; }
  static Element add(const Element& a, const Element& b) { return a + b; }
  static Element multiply(const Element& a, const Element& b) { return a * b; }
  static std::size_t effort(const Element& a) { return cost(a); }
  static std::string show(const Element& a) { return a.str(); }
  static std::optional<Element> parse(std::string_view typed);
};

/// (min, +) on the rationals and infinity, which is the empty optional.
struct Tropical {
  using Element = std::optional<Fraction>;
  static constexpr std::string_view kName = "tropical";
  static Element zero() { return std::nullopt; }
  static Element one() { return Fraction(0); }
  static Element add(const Element& a, const Element& b) { return !b || (a && *a < *b) ? a : b; }
  static Element multiply(const Element& a, const Element& b) { return a && b ? Element(*a + *b) : zero(); }
  /// Optional: it lets a comparison see that two vectors differ only by a factor. Neither is zero.
  static Element divide(const Element& a, const Element& b) { return a && b ? Element(*a - *b) : zero(); }
  static std::size_t effort(const Element& a) { return a ? cost(*a) : 1; }
  static std::string show(const Element& a) { return a ? a->str() : "inf"; }
  static std::optional<Element> parse(std::string_view typed);
};

struct Rational {
  using Element = Fraction;
  static constexpr std::string_view kName = "rational";
  static Element zero() { return 0; }
  static Element one() { return 1; }
  static Element add(const Element& a, const Element& b) { return a + b; }
  static Element multiply(const Element& a, const Element& b) { return a * b; }
  static std::size_t effort(const Element& a) { return cost(a); }
  static std::string show(const Element& a) { return a.str(); }
  static std::optional<Element> parse(std::string_view typed) { return parse_fraction(typed); }
};

/// In the order of `Semiring`.
using All = std::tuple<Boolean, Natural, Tropical, Rational>;

/// Calls `use` with a value of the type that `which` stands for.
template <std::size_t Index = 0, class Use>
auto with_type(Semiring which, Use use) {
  if constexpr (Index + 1 < std::tuple_size_v<All>) {
    if (static_cast<std::size_t>(which) != Index) return with_type<Index + 1>(which, use);
  }
  return use(std::tuple_element_t<Index, All>{});
}

/// The element that a weight stands for. Throws if there is none.
template <class K>
typename K::Element element(const Weight& weight) {
  auto parsed = K::parse(weight);
  if (!parsed) throw Error(tr("'{}' is not a weight of the semiring '{}'", weight, K::kName));
  return std::move(*parsed);
}

}  // namespace af::semiring
