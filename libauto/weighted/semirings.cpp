#include "libauto/weighted/semirings.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af::semiring {
namespace {

constexpr std::size_t kMostExponentDigits = 3;

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

/// Boost would take a leading zero for octal.
Integer decimal(std::string_view digits) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  return Integer(std::string(digits));
}

/// Removes a sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  for (const std::string_view sign : {"-", "−", "+"}) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    return sign != "+";
  }
  return false;
}

Fraction power_of_ten(std::size_t exponent) { return {pow(Integer(10), static_cast<unsigned>(exponent))}; }

std::optional<Fraction> parse_decimal(std::string_view text) {
  Fraction scale = 1;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    std::string_view exponent = text.substr(e + 1);
    const bool negative = take_sign(exponent);
    if (!is_digits(exponent) || exponent.size() > kMostExponentDigits) return std::nullopt;
    scale = power_of_ten(std::stoul(std::string(exponent)));
    if (negative) scale = 1 / scale;
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = text.find('.'); point != std::string_view::npos) {
    digits.erase(point, 1);
    scale /= power_of_ten(digits.size() - point);
  }
  if (!is_digits(digits)) return std::nullopt;
  return scale * decimal(digits);
}

}  // namespace

std::optional<Fraction> parse_fraction(std::string_view typed) {
  typed = trimmed(typed);
  const bool negative = take_sign(typed);
  std::optional<Fraction> value;
  if (is_digits(typed)) {
    value = Fraction(decimal(typed));
  } else if (const std::size_t slash = typed.find('/'); slash != std::string_view::npos) {
    const std::string_view above = trimmed(typed.substr(0, slash));
    const std::string_view below = trimmed(typed.substr(slash + 1));
    if (is_digits(above) && is_digits(below) && decimal(below) != 0) {
      value = Fraction(decimal(above), decimal(below));
    }
  } else {
    value = parse_decimal(typed);
  }
  if (value && negative) value = -*value;
  return value;
}

std::size_t cost(const Integer& number) { return number.backend().size(); }

// Reducing a fraction takes quadratic time.
std::size_t cost(const Fraction& number) {
  const std::size_t below = cost(denominator(number));
  return (cost(numerator(number)) + below) * (4 + below / 8);
}

std::optional<bool> Boolean::parse(std::string_view typed) {
  const std::string word = ascii_lower(trimmed(typed));
  if (word == "1" || word == "true") return true;
  if (word == "0" || word == "false") return false;
  return std::nullopt;
}

std::optional<Integer> Natural::parse(std::string_view typed) {
  if (is_digits(typed)) return decimal(typed);
  const std::optional<Fraction> value = parse_fraction(typed);
  if (!value || *value < 0 || denominator(*value) != 1) return std::nullopt;
  return numerator(*value);
}

std::optional<Tropical::Element> Tropical::parse(std::string_view typed) {
  std::string word = ascii_lower(trimmed(typed));
  if (word.starts_with('+')) word.erase(0, 1);
  for (const std::string_view infinity : {"inf", ".inf", "infinity", "∞", "\\infty"}) {
    if (word == infinity) return std::make_optional(zero());
  }
  const Element value = parse_fraction(typed);
  return value ? std::make_optional(value) : std::nullopt;
}

}  // namespace af::semiring

namespace af {

std::string_view semiring_name(Semiring semiring) {
  return semiring::with_type(semiring, [](auto k) { return decltype(k)::kName; });
}

std::optional<Semiring> semiring_named(std::string_view name) {
  for (std::size_t index = 0; index < std::tuple_size_v<semiring::All>; ++index) {
    if (semiring_name(static_cast<Semiring>(index)) == name) return static_cast<Semiring>(index);
  }
  return std::nullopt;
}

Weight zero_of(Semiring semiring) {
  return semiring::with_type(semiring, []<class K>(K) { return K::show(K::zero()); });
}

Weight one_of(Semiring semiring) {
  return semiring::with_type(semiring, []<class K>(K) { return K::show(K::one()); });
}

std::optional<Weight> parse_weight(Semiring semiring, std::string_view typed) {
  return semiring::with_type(semiring, [&]<class K>(K) {
    const auto value = K::parse(typed);
    return value ? std::optional<Weight>(K::show(*value)) : std::nullopt;
  });
}

Weight add_weights(Semiring semiring, const Weight& a, const Weight& b) {
  return semiring::with_type(semiring, [&]<class K>(K) {
    return K::show(K::add(semiring::element<K>(a), semiring::element<K>(b)));
  });
}

Weight multiply_weights(Semiring semiring, const Weight& a, const Weight& b) {
  return semiring::with_type(semiring, [&]<class K>(K) {
    return K::show(K::multiply(semiring::element<K>(a), semiring::element<K>(b)));
  });
}

}  // namespace af
