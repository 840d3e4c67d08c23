#include "libauto/core/names.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "libauto/core/hash.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr std::size_t kLongestSuggestion = 64;

/// Insertions, deletions, replacements and swaps of neighbours (the optimal string alignment distance).
std::size_t edit_distance(std::string_view first, std::string_view second) {
  using Row = std::array<std::uint8_t, kLongestSuggestion + 1>;
  Row older{};
  Row old{};
  Row row{};
  for (std::size_t j = 0; j <= second.size(); ++j) row[j] = static_cast<std::uint8_t>(j);
  for (std::size_t i = 1; i <= first.size(); ++i) {
    older = old;
    old = row;
    row[0] = static_cast<std::uint8_t>(i);
    for (std::size_t j = 1; j <= second.size(); ++j) {
      int best = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1]) {
        best = std::min(best, older[j - 2] + 1);
      }
      row[j] = static_cast<std::uint8_t>(best);
    }
  }
  return row[second.size()];
}

/// Without the case and the subscript marks, which are the commonest slips.
std::string folded(std::string_view name) {
  std::string plain = ascii_lower(name);
  std::erase_if(plain, [](char c) { return c == '_' || c == ' '; });
  return plain;
}

}  // namespace

Names::Names(std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) intern(name);
}

Names Names::numbered(std::size_t count, std::string_view prefix) {
  Names names;
  names.prefix_ = prefix;
  names.numbered_ = static_cast<std::uint32_t>(count);
  return names;
}

std::string Names::operator[](std::uint32_t index) const {
  return index < numbered_ ? prefix_ + std::to_string(index) : std::string(stored(index));
}

std::vector<std::string> Names::list() const {
  std::vector<std::string> names;
  names.reserve(size());
  for (std::uint32_t index = 0; index < size(); ++index) names.push_back((*this)[index]);
  return names;
}

std::uint32_t Names::number_in(std::string_view name) const {
  if (name.size() <= prefix_.size() || !name.starts_with(prefix_)) return kNone;
  name.remove_prefix(prefix_.size());
  if (name.size() > 1 && name.front() == '0') return kNone;
  std::uint32_t number = 0;
  const auto [end, failure] = std::from_chars(name.data(), name.data() + name.size(), number);
  return failure == std::errc() && end == name.data() + name.size() ? number : kNone;
}

std::size_t Names::slot_of(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  while (slots_[at].index != kNone && (slots_[at].hash != hash || stored(slots_[at].index) != name)) {
    at = (at + 1) & mask;
  }
  return at;
}

std::uint32_t Names::find(std::string_view name) const {
  if (numbered_ > 0) {
    if (const std::uint32_t number = number_in(name); number < numbered_) return number;
  }
  return slots_.empty() ? kNone : slots_[slot_of(name, hash_bytes(name.data(), name.size()))].index;
}

std::uint32_t Names::intern(std::string_view name) {
  if (empty() && name.ends_with('0')) prefix_ = name.substr(0, name.size() - 1);
  const std::uint32_t number = number_in(name);
  if (number < numbered_) return number;
  if (number == numbered_ && ends_.empty()) return numbered_++;

  if (ends_.size() * 2 >= slots_.size()) double_table(slots_);
  const std::uint32_t hash = hash_bytes(name.data(), name.size());
  Slot& slot = slots_[slot_of(name, hash)];
  if (slot.index == kNone) {
    slot = {hash, size()};
    arena_ += name;
    ends_.push_back(arena_.size());
  }
  return slot.index;
}

void Names::find_all(std::span<const std::string_view> names, std::vector<std::uint32_t>& append_to) const {
  if (numbered_ > 0 || slots_.empty()) {
    for (const std::string_view name : names) append_to.push_back(find(name));
    return;
  }
  // A look-up reads a slot, then where that name lies, then the name. Each loop asks for what the next reads.
  const std::size_t mask = slots_.size() - 1;
  std::vector<Slot> guesses(names.size());
  for (std::size_t at = 0; at < names.size(); ++at) {
    guesses[at].hash = hash_bytes(names[at].data(), names[at].size());
    __builtin_prefetch(&slots_[guesses[at].hash & mask]);
  }
  for (Slot& guess : guesses) {
    std::size_t at = guess.hash & mask;
    while (slots_[at].index != kNone && slots_[at].hash != guess.hash) at = (at + 1) & mask;
    guess.index = slots_[at].index;
    if (guess.index != kNone) __builtin_prefetch(&ends_[guess.index]);
  }
  for (const Slot& guess : guesses) {
    if (guess.index != kNone) __builtin_prefetch(stored(guess.index).data());
  }
  for (std::size_t at = 0; at < names.size(); ++at) {
    const std::uint32_t index = guesses[at].index;
    append_to.push_back(index == kNone || stored(index) == names[at] ? index : find(names[at]));
  }
}

void Names::intern_all(std::span<const std::string_view> names) {
  if (!slots_.empty()) {
    for (const std::string_view name : names) {
      __builtin_prefetch(&slots_[hash_bytes(name.data(), name.size()) & (slots_.size() - 1)]);
    }
  }
  for (const std::string_view name : names) intern(name);
}

std::uint32_t Names::add_fresh(std::string_view wish) {
  // After a few tries the number jumps to the size, so that many equal wishes do not take quadratic time.
  constexpr std::size_t kPatience = 10;
  std::string name(wish);
  for (std::size_t attempt = 1; contains(name); ++attempt) {
    const std::size_t number = attempt < kPatience ? attempt : attempt + size();
    name = std::string(wish) + (attempt < 3 ? std::string(attempt, '\'') : "_" + std::to_string(number));
  }
  return intern(name);
}

Names Names::select(const std::vector<std::uint32_t>& indices) const {
  Names selected;
  for (const std::uint32_t index : indices) selected.intern((*this)[index]);
  return selected;
}

bool Names::operator==(const Names& other) const {
  if (size() != other.size()) return false;
  const std::uint32_t known_equal = prefix_ == other.prefix_ ? std::min(numbered_, other.numbered_) : 0;
  for (std::uint32_t index = known_equal; index < size(); ++index) {
    if ((*this)[index] != other[index]) return false;
  }
  return true;
}

Naming Naming::parse(std::string_view text) {
  if (text == "sets") return {Style::kSets, "q"};
  if (text == "letters") return {Style::kLetters, "q"};
  return {Style::kNumbered, std::string(text)};
}

Names Naming::make(std::size_t count) const {
  if (style != Style::kLetters) return Names::numbered(count, prefix);
  constexpr std::size_t kLetters = 26;
  Names names;
  for (std::size_t number = 1; number <= count; ++number) {
    std::string name;
    for (std::size_t rest = number; rest > 0; rest = (rest - 1) / kLetters) {
      name.insert(name.begin(), static_cast<char>('A' + (rest - 1) % kLetters));
    }
    names.intern(name);
  }
  return names;
}

std::string nearest_name(std::string_view typed, const Names& names) {
  if (typed.size() > kLongestSuggestion) return "";
  // A suggestion is a courtesy: among very many names it is not worth a wait.
  constexpr std::uint32_t kMostCandidates = 100'000;
  const std::string wanted = folded(typed);
  std::size_t best_distance = (wanted.size() < 2 ? 0 : std::max<std::size_t>(1, wanted.size() / 3)) + 1;
  std::string best;
  for (std::uint32_t index = 0; index < std::min(names.size(), kMostCandidates); ++index) {
    std::string name = names[index];
    if (name.size() > kLongestSuggestion || name == typed) continue;
    if (const std::size_t distance = edit_distance(wanted, folded(name)); distance < best_distance) {
      best_distance = distance;
      best = std::move(name);
    }
  }
  return best;
}

}  // namespace af
