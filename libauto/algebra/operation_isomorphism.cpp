// An isomorphism is fixed by the images of generators. The search tries, for each generator in turn, the
// elements that look like it, and follows each choice through the products that it fixes.
#include <algorithm>
#include <array>

#include "libauto/algebra/operation.hpp"
#include "libauto/core/alphabet.hpp"
#include "libauto/core/error.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// Numbers about an element x that every isomorphism keeps, each with how to say it.
constexpr std::array kTraits = {
    msg("the number of different powers of x is {}"),
    msg("the number of powers of x that keep coming back is {}"),
    msg("the number of y with x * y = y * x is {}"),
    msg("the number of y with x * y = x is {}"),
    msg("the number of y with y * x = x is {}"),
    msg("the number of y with x * y = y is {}"),
    msg("the number of y with y * x = y is {}"),
    msg("the number of y with y * y = x is {}"),
    msg("the number of times that x is in the table is {}"),
};
using Traits = std::array<std::uint32_t, kTraits.size()>;

std::vector<Traits> traits_of(const Operation& operation, Budget& budget) {
  std::vector<Traits> traits(operation.size);
  for (std::uint32_t x = 0; x < operation.size; ++x) {
    budget.spend(std::uint64_t{operation.size} * kTraits.size());
    Traits& own = traits[x];
    std::vector<std::uint32_t> exponent(operation.size, 0);
    std::uint32_t power = x;
    for (; exponent[power] == 0; power = operation.apply(power, x)) exponent[power] = ++own[0];
    own[1] = own[0] + 1 - exponent[power];
    for (std::uint32_t y = 0; y < operation.size; ++y) {
      const std::uint32_t xy = operation.apply(x, y);
      const std::uint32_t yx = operation.apply(y, x);
      const std::array counted{xy == yx, xy == x, yx == x, xy == y, yx == y, operation.apply(y, y) == x};
      for (std::size_t at = 0; at < counted.size(); ++at) own[2 + at] += counted[at] ? 1 : 0;
      ++traits[xy].back();
    }
  }
  return traits;
}

Ruling compare_laws(const std::vector<Law>& first, const std::vector<Law>& second) {
  for (std::size_t at = 0; at < first.size(); ++at) {
    if (first[at].ruling.holds == second[at].ruling.holds) continue;
    const bool first_obeys = first[at].ruling.holds == true;
    const Ruling& broken = (first_obeys ? second : first)[at].ruling;
    return {false,
            tr(first_obeys ? msg("only the first has the property '{}'; in the second: {}")
                           : msg("only the second has the property '{}'; in the first: {}"),
               first[at].label, broken.reason),
            broken.witness};
  }
  return {};
}

Ruling compare_traits(const Operation& first, const std::vector<Traits>& ours, const Operation& second,
                      const std::vector<Traits>& theirs) {
  for (std::size_t trait = 0; trait < kTraits.size(); ++trait) {
    const auto having = [&](const Operation& operation, const std::vector<Traits>& traits,
                            std::uint32_t value) {
      Spelling names;
      for (std::uint32_t x = 0; x < operation.size; ++x) {
        if (traits[x][trait] == value) names.push_back(operation.elements[x]);
      }
      return names;
    };
    const auto shown = [](const Spelling& names) {
      return names.empty() ? "∅" : "{" + shortened(joined(names, ", ")) + "}";
    };
    Names tried;
    for (const Traits& own : ours) {
      const std::string value = std::to_string(own[trait]);
      if (tried.contains(value)) continue;
      tried.intern(value);
      const Spelling in_first = having(first, ours, own[trait]);
      const Spelling in_second = having(second, theirs, own[trait]);
      if (in_first.size() == in_second.size()) continue;
      return {false,
              tr("the elements x for which {} are {} in the first, but {} in the second",
                 tr(kTraits[trait], value), shown(in_first), shown(in_second)),
              in_first};
    }
  }
  return {};
}

class ImageSearch {
 public:
  ImageSearch(const Operation& first, const std::vector<Traits>& ours, const Operation& second,
              const std::vector<Traits>& theirs, Budget& budget)
      : image(first.size, kNone),
        first_(first),
        second_(second),
        ours_(ours),
        theirs_(theirs),
        budget_(budget),
        taken_(first.size) {}

  bool run(const std::vector<std::uint32_t>& generators) {
    struct Choice {
      std::size_t mapped_before;
      std::uint32_t next_image;
    };
    for (std::vector<Choice> choices{{0, 0}}; !choices.empty();) {
      if (choices.size() > generators.size()) return true;
      Choice& choice = choices.back();
      undo(choice.mapped_before);
      if (choice.next_image == second_.size) {
        choices.pop_back();
      } else if (assign(generators[choices.size() - 1], choice.next_image++) &&
                 follow(choice.mapped_before)) {
        choices.push_back({mapped_.size(), 0});
      }
    }
    return false;
  }

  std::vector<std::uint32_t> image;

 private:
  bool assign(std::uint32_t from, std::uint32_t to) {
    budget_.spend();
    if (image[from] != kNone || taken_[to]) return image[from] == to;
    if (ours_[from] != theirs_[to]) return false;
    image[from] = to;
    taken_[to] = true;
    mapped_.push_back(from);
    return true;
  }

  /// Maps the products that involve the elements mapped from `next` on; false on a contradiction.
  bool follow(std::size_t next) {
    const auto keeps = [&](std::uint32_t a, std::uint32_t b) {
      return assign(first_.apply(a, b), second_.apply(image[a], image[b]));
    };
    for (; next < mapped_.size(); ++next) {
      for (std::size_t earlier = 0; earlier <= next; ++earlier) {
        if (!keeps(mapped_[next], mapped_[earlier]) || !keeps(mapped_[earlier], mapped_[next])) return false;
      }
    }
    return true;
  }

  void undo(std::size_t keep) {
    for (; mapped_.size() > keep; mapped_.pop_back()) {
      taken_[image[mapped_.back()]] = false;
      image[mapped_.back()] = kNone;
    }
  }

  const Operation& first_;
  const Operation& second_;
  const std::vector<Traits>& ours_;
  const std::vector<Traits>& theirs_;
  Budget& budget_;
  std::vector<bool> taken_;
  std::vector<std::uint32_t> mapped_;
};

}  // namespace

OperationMatch find_isomorphism(const Operation& first, const Operation& second, Budget& budget) {
  const std::vector<Law> our_laws = laws_of(first, budget);
  const std::vector<Law> their_laws = laws_of(second, budget);
  for (const std::vector<Law>* laws : {&our_laws, &their_laws}) {
    if (obeys(*laws, "closed")) continue;
    throw Error(tr("an isomorphism needs closed operations, but {}", laws->front().ruling.reason));
  }
  if (first.size != second.size) {
    return {{false, tr("the sets have different sizes: {} and {}", first.size, second.size)}};
  }
  const std::vector<Traits> ours = traits_of(first, budget);
  const std::vector<Traits> theirs = traits_of(second, budget);
  const Ruling alike =
      all_of({compare_laws(our_laws, their_laws), compare_traits(first, ours, second, theirs)});
  if (alike.holds == false) return {alike};
  const std::vector<std::uint32_t> generators = generators_of(first, budget);
  ImageSearch search(first, ours, second, theirs, budget);
  if (search.run(generators)) return {{}, std::move(search.image)};
  const Spelling names = spell(generators, first.elements);
  return {{false,
           tr("every choice of images for the generators {} contradicts the tables",
              shortened(joined(names, ", "))),
           names}};
}

}  // namespace af
